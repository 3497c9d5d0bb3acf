package fetch

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A Java is an installed runtime.
type Java struct {
	Home  string
	Major int
}

// Program returns the path of the runtime's java command.
func (j Java) Program() string { return filepath.Join(j.Home, "bin", "java") }

// FindJava returns the oldest installed Java that is at least the given major version: a release
// of Neo4j is tested on the Java of its day, and later ones drop internals that it uses.
func FindJava(ctx context.Context, atLeast int) (Java, error) {
	var found []string
	for _, java := range Javas(ctx) {
		if java.Major >= atLeast {
			return java, nil
		}
		found = append(found, "Java "+strconv.Itoa(java.Major))
	}
	return Java{}, fmt.Errorf("no Java %d or later was found (installed: %s); install one, such as Debian's openjdk-%[3]d-jre-headless "+
		"or Homebrew's openjdk@%[3]d, or point JAVA_HOME at it, or use --via docker",
		atLeast, cmp.Or(strings.Join(slices.Compact(found), ", "), "none"), max(atLeast, 17))
}

// Javas lists the installed runtimes, oldest first. Among equals, JAVA_HOME and PATH come first.
func Javas(ctx context.Context) []Java {
	var javas []Java
	seen := map[string]bool{}
	for _, program := range javaCandidates() {
		program, err := filepath.EvalSymlinks(program)
		if err != nil || seen[program] {
			continue
		}
		seen[program] = true
		if java := identifyJava(ctx, program); java.Major > 0 {
			javas = append(javas, java)
		}
	}
	slices.SortStableFunc(javas, func(a, b Java) int { return a.Major - b.Major })
	return slices.Compact(javas)
}

func javaCandidates() []string {
	var programs []string
	if home := os.Getenv("JAVA_HOME"); home != "" {
		programs = append(programs, Java{Home: home}.Program())
	}
	if program, err := exec.LookPath("java"); err == nil {
		programs = append(programs, program)
	}
	user, _ := os.UserHomeDir()
	for _, homes := range []string{
		"/usr/lib/jvm/*", "/usr/java/*", "/opt/java/*", "/Library/Java/JavaVirtualMachines/*/Contents/Home",
		"/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home", "/usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
		user + "/Library/Java/JavaVirtualMachines/*/Contents/Home", user + "/.sdkman/candidates/java/*", user + "/.jdks/*",
	} {
		matches, _ := filepath.Glob(Java{Home: homes}.Program())
		programs = append(programs, matches...)
	}
	return programs
}

// identifyJava reads the runtime's release file. A launcher such as macOS's has none, and is asked.
func identifyJava(ctx context.Context, program string) Java {
	home := filepath.Dir(filepath.Dir(program))
	if release, err := os.ReadFile(filepath.Join(home, "release")); err == nil {
		return Java{home, javaMajor(release)}
	}
	ctx, cancel := context.WithTimeout(ctx, 20*time.Second)
	defer cancel()
	settings, err := exec.CommandContext(ctx, program, "-XshowSettings:properties", "-version").CombinedOutput()
	match := regexp.MustCompile(`java\.home = (.+)`).FindSubmatch(settings)
	if err != nil || match == nil {
		return Java{}
	}
	return Java{string(match[1]), javaMajor(settings)}
}

func javaMajor(text []byte) int {
	match := regexp.MustCompile(`(?:JAVA_VERSION="|java\.version = )(?:1\.)?(\d+)`).FindSubmatch(text)
	if match == nil {
		return 0
	}
	major, _ := strconv.Atoi(string(match[1]))
	return major
}
