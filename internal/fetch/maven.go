package fetch

import (
	"bufio"
	"cmp"
	"context"
	"crypto/sha512"
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"cydiff/internal/guard"
)

const (
	mavenVersion = "3.9.9"
	mavenSHA512  = "8beac8d11ef208f1e2a8df0682b9448a9a363d2ad13ca74af43705549e72e74c9378823bf689287801cbbfc2f6ea9596201d19ccacfdfb682ee8a2ff4c4418ba"
	copyJars     = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"
)

const pom = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>cydiff</groupId><artifactId>engine</artifactId><version>1</version>
  <repositories><repository><id>central</id><url>%[2]s</url></repository></repositories>
  <pluginRepositories><pluginRepository><id>central</id><url>%[2]s</url></pluginRepository></pluginRepositories>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>%[1]s</version></dependency>
  </dependencies>
</project>
`

// Neo4j returns a folder in the cache that holds the jars of a Community server.
func Neo4j(ctx context.Context, version string, progress io.Writer) (string, error) {
	dir, err := install(ctx, "neo4j-"+version, progress, func(dir string) error {
		repository, err := mavenRepository()
		if err != nil {
			return err
		}
		project := fmt.Sprintf(pom, html.EscapeString(version), html.EscapeString(repository.String()))
		if err := os.WriteFile(filepath.Join(dir, "pom.xml"), []byte(project), 0o600); err != nil {
			return err
		}
		if err := runMaven(ctx, dir, progress); err != nil {
			return err
		}
		return os.Remove(filepath.Join(dir, "pom.xml")) // the mirror's address may hold a token
	})
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, "lib"), nil
}

// Neo4jReleases lists the final releases that the Maven repository has, in its own order.
func Neo4jReleases(ctx context.Context) ([]string, error) {
	repository, err := mavenRepository()
	if err != nil {
		return nil, err
	}
	body, err := get(ctx, repository.JoinPath("org/neo4j/neo4j/maven-metadata.xml"), nil)
	if err != nil {
		return nil, fmt.Errorf("cannot list the releases of Neo4j: %w", err)
	}
	var metadata struct {
		Versions []string `xml:"versioning>versions>version"`
	}
	if err := xml.Unmarshal(body, &metadata); err != nil {
		return nil, fmt.Errorf("cannot read the list of Neo4j's releases: %w", err)
	}
	final := regexp.MustCompile(`^\d+(\.\d+)*$`)
	return slices.DeleteFunc(metadata.Versions, func(v string) bool { return !final.MatchString(v) }), nil
}

// runMaven copies the dependencies of dir/pom.xml to dir/lib. It keeps its own local repository,
// so that it needs no home folder and a killed run cannot spoil the user's builds.
func runMaven(ctx context.Context, dir string, progress io.Writer) error {
	java, err := FindJava(ctx, 8)
	if err != nil {
		return err
	}
	mvn, err := maven(ctx, progress)
	if err != nil {
		return err
	}
	unlock, err := lock(ctx, "maven", progress) // two Mavens must not share a local repository
	if err != nil {
		return err
	}
	defer unlock()
	args := []string{"--batch-mode", "--strict-checksums", "--update-snapshots", copyJars,
		"-DoutputDirectory=lib", "-DincludeScope=runtime", "-Dmdep.prependGroupId=true",
		"-Dmaven.repo.local=" + filepath.Join(filepath.Dir(dir), ".maven")}
	if settings := mavenSettings(); exists(settings) {
		args = append(args, "--settings", settings)
	}
	cmd := exec.CommandContext(ctx, mvn, args...)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "MAVEN_OPTS=-XX:TieredStopAtLevel=1 "+os.Getenv("MAVEN_OPTS"))
	if _, err := exec.LookPath("java"); err != nil && os.Getenv("JAVA_HOME") == "" {
		cmd.Env = append(cmd.Env, "JAVA_HOME="+java.Home)
	}
	killer, err := guard.Over(cmd) // an orphan would go on writing after the lock is free
	if err != nil {
		return err
	}
	defer killer.Fire()
	output, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	cmd.Stderr = cmd.Stdout
	if err := cmd.Start(); err != nil {
		return err
	}
	complaint := followMaven(output, progress)
	if err := cmd.Wait(); err != nil {
		return cmp.Or(ctx.Err(), mavenError(complaint))
	}
	return nil
}

// followMaven reports Maven's downloads, and returns its first error or else its last line.
func followMaven(output io.Reader, progress io.Writer) string {
	var first, last string
	files, said, pause := 0, time.Now(), reportEvery
	for lines := bufio.NewScanner(output); lines.Scan(); {
		last = lines.Text()
		if text, ok := strings.CutPrefix(last, "[ERROR] "); ok && first == "" {
			first = text
		}
		if strings.Contains(last, "Downloaded from") {
			if files++; time.Since(said) >= pause {
				said, pause = time.Now(), min(2*pause, 10*reportEvery)
				say(progress, "  files fetched by Maven: %d", files)
			}
		}
	}
	_, _ = io.Copy(io.Discard, output) // after a line too long to scan
	return cmp.Or(first, last)
}

func mavenError(complaint string) error {
	complaint = regexp.MustCompile(`//[^/@\s]*@| -> \[Help \d+\]`).ReplaceAllString(complaint, "")
	switch {
	case strings.Contains(complaint, "Could not transfer"):
		return fmt.Errorf("the Maven repository did not answer; are you offline? Check the network and the mirror and proxy in ~/.m2/settings.xml. Maven said: %s", complaint)
	case strings.Contains(complaint, "Could not find artifact org.neo4j:neo4j:"):
		return errors.New("the Maven repository has no such release")
	}
	return fmt.Errorf("mvn failed: %s", complaint)
}

// maven returns the mvn on PATH, or else one in the cache.
func maven(ctx context.Context, progress io.Writer) (string, error) {
	if mvn, err := exec.LookPath("mvn"); err == nil {
		return mvn, nil
	}
	const name = "apache-maven-" + mavenVersion
	dir, err := install(ctx, name, progress, func(dir string) error {
		repository, err := mavenRepository()
		if err != nil {
			return err
		}
		address := repository.JoinPath("org/apache/maven/apache-maven", mavenVersion, name+"-bin.zip")
		archive, err := getZip(ctx, address, sha512.New(), mavenSHA512, progress)
		if err != nil {
			return err
		}
		return unzip(archive, dir, func(file string) string { return strings.TrimPrefix(file, name+"/") })
	})
	return filepath.Join(dir, "bin", "mvn"), err
}

func mavenSettings() string {
	home, _ := os.UserHomeDir()
	return filepath.Join(home, ".m2", "settings.xml")
}

// mavenRepository returns the address of Maven Central or of the user's mirror of it.
func mavenRepository() (*url.URL, error) {
	address, err := url.Parse(cmp.Or(os.Getenv("MVNW_REPOURL"), mavenMirror(), "https://repo.maven.apache.org/maven2"))
	if err != nil || address.Host == "" {
		return nil, errors.New("the Maven mirror in MVNW_REPOURL or ~/.m2/settings.xml is not an HTTP address")
	}
	return address, nil
}

func mavenMirror() string {
	var settings struct {
		Mirrors []struct {
			Of  string `xml:"mirrorOf"`
			URL string `xml:"url"`
		} `xml:"mirrors>mirror"`
	}
	text, err := os.ReadFile(mavenSettings())
	if err != nil || xml.Unmarshal(text, &settings) != nil {
		return "" // Maven itself will say what is wrong with the file
	}
	for _, mirror := range settings.Mirrors {
		of := strings.Split(strings.Join(strings.Fields(mirror.Of), ""), ",")
		covers := slices.Contains(of, "*") || slices.Contains(of, "external:*") || slices.Contains(of, "central")
		if covers && !slices.Contains(of, "!central") {
			return strings.TrimSpace(mirror.URL)
		}
	}
	return ""
}
