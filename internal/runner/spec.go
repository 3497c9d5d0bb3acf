package runner

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"net"
	"net/url"
	"os"
	"regexp"
	"strings"

	"cydiff/internal/runner/wire"
)

// The variables that hold the login for a running server.
const (
	userVariable     = "CYDIFF_USER"
	PasswordVariable = "CYDIFF_PASSWORD"
)

// A Spec names an engine to start, or a server that is running.
type Spec struct {
	Name    string // neo4j, memgraph or falkordb; empty if there is a URI
	Version string // empty for the default
	URI     string // holds no password
}

// ParseSpec reads NAME, NAME:VERSION or a URI.
func ParseSpec(text string) (Spec, error) {
	if strings.ContainsAny(text, "/@") {
		_, _, err := parseURI(text)
		return Spec{URI: text}, err
	}
	name, version, versioned := strings.Cut(text, ":")
	spec := Spec{Name: strings.ToLower(name), Version: version}
	if productNamed(spec.Name) == nil {
		return Spec{}, usage("unknown engine %q; use %s, each with an optional :VERSION, or a URI such as bolt://localhost:7687",
			name, strings.Join(Names(), ", "))
	}
	// The version becomes part of a path, an image tag and a Maven project.
	if versioned && !regexp.MustCompile(`^\w[\w.-]{0,63}$`).MatchString(version) {
		return Spec{}, usage("%q is not a version; write it as in %s:%s", version, spec.Name, productNamed(spec.Name).version)
	}
	return spec, nil
}

// String returns what ParseSpec reads, with the default version filled in.
func (s Spec) String() string {
	if p := productNamed(s.Name); p != nil {
		return s.Name + ":" + cmp.Or(s.Version, p.version)
	}
	return s.URI
}

// A scheme is how a URI starts.
type scheme struct {
	protocol                *protocol
	routed, secure, anyCert bool
}

var schemes = map[string]scheme{
	"bolt":      {protocol: boltProtocol},
	"bolt+s":    {protocol: boltProtocol, secure: true},
	"bolt+ssc":  {protocol: boltProtocol, secure: true, anyCert: true},
	"neo4j":     {protocol: boltProtocol, routed: true},
	"neo4j+s":   {protocol: boltProtocol, routed: true, secure: true},
	"neo4j+ssc": {protocol: boltProtocol, routed: true, secure: true, anyCert: true},
	"redis":     {protocol: redisProtocol},
	"rediss":    {protocol: redisProtocol, secure: true},
}

// parseURI never quotes its text in an error, since that may hold a password.
func parseURI(text string) (*url.URL, scheme, error) {
	u, err := url.Parse(text)
	if err != nil || u.Hostname() == "" {
		return nil, scheme{}, usage("the engine's URI is malformed; write it as in bolt://localhost:7687, with any password in %s", PasswordVariable)
	}
	s, known := schemes[u.Scheme]
	_, hasPassword := u.User.Password()
	switch {
	case !known:
		err = usage("unknown scheme %q; use bolt://, bolt+s://, bolt+ssc://, their neo4j:// forms, redis:// or rediss://", u.Scheme)
	case hasPassword:
		err = usage("the engine's URI holds a password, which other users of this machine can see; put it in %s instead", PasswordVariable)
	case strings.Trim(u.Path, "/") != "" || u.RawQuery != "" || u.Fragment != "":
		err = usage("the engine's URI must end after the port; name a database with --database, and put a password in %s", PasswordVariable)
	}
	return u, s, err
}

// targetOf says how to reach a running server.
func targetOf(uri string, options Options) (*protocol, wire.Target, error) {
	u, s, err := parseURI(uri)
	if err != nil {
		return nil, wire.Target{}, err
	}
	target := wire.Target{
		Address: net.JoinHostPort(u.Hostname(), cmp.Or(u.Port(), s.protocol.port)), Routed: s.routed, Database: options.Database,
		User: cmp.Or(u.User.Username(), os.Getenv(userVariable)), Password: os.Getenv(PasswordVariable),
	}
	if target.Password != "" {
		target.User = cmp.Or(target.User, s.protocol.user)
	}
	if s.secure {
		target.TLS = &tls.Config{MinVersion: tls.VersionTLS12, InsecureSkipVerify: s.anyCert}
	}
	if options.CAFile == "" {
		return s.protocol, target, nil
	}
	if !s.secure {
		return nil, wire.Target{}, usage("--ca-file needs a URI with TLS, such as bolt+s:// or rediss://")
	}
	pem, err := os.ReadFile(options.CAFile)
	if err != nil {
		return nil, wire.Target{}, usage("--ca-file: %v", err)
	}
	if target.TLS.RootCAs = x509.NewCertPool(); !target.TLS.RootCAs.AppendCertsFromPEM(pem) {
		return nil, wire.Target{}, usage("--ca-file: %s holds no certificate in PEM form", options.CAFile)
	}
	return s.protocol, target, nil
}
