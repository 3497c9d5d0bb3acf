//go:build ignore

// This program writes parser.go from Cypher.g4.
package main

import (
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

func main() {
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, "cannot generate the parser:", err)
		os.Exit(1)
	}
}

func generate() error {
	dir, err := os.MkdirTemp("", "cydiff-grammar")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	list := filepath.Join(dir, "classpath")
	if err := run("mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile="+list); err != nil {
		return err
	}
	classpath, err := os.ReadFile(list)
	if err != nil {
		return err
	}
	err = run("java", "-cp", string(classpath), "org.antlr.v4.Tool",
		"-Dlanguage=Go", "-Werror", "-no-listener", "-package", "grammar", "-o", dir, "Cypher.g4")
	if err != nil {
		return err
	}
	code, err := os.ReadFile(filepath.Join(dir, "cypher_parser.go"))
	if err != nil {
		return err
	}
	code, err = format.Source([]byte(withoutUnreachableCode(string(code))))
	if err != nil {
		return err
	}
	return os.WriteFile("parser.go", code, 0o644)
}

// withoutUnreachableCode satisfies go vet. ANTLR ends each rule with a goto after the return, in case
// nothing else uses the label. It goes before the label instead, where it does nothing.
func withoutUnreachableCode(code string) string {
	code = regexp.MustCompile(`(?m)^.*goto errorExit // Trick.*\n`).ReplaceAllString(code, "")
	return strings.ReplaceAll(code, "\nerrorExit:\n", "\ngoto errorExit\nerrorExit:\n")
}

func run(program string, args ...string) error {
	if _, err := exec.LookPath(program); err != nil {
		return fmt.Errorf("%s is not on PATH; install Java and Maven", program)
	}
	cmd := exec.Command(program, args...)
	cmd.Stdout, cmd.Stderr = os.Stderr, os.Stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w", program, err)
	}
	return nil
}
