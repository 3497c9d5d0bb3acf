package runner

import (
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/runner/container"
	"cydiff/internal/runner/local"
	"cydiff/internal/runner/wire"
)

var ProbeGraph = probeGraph

func AddressOf(e Engine) string { return e.(*engine).target.Address }

func PIDOf(e Engine) int {
	e.(*engine).mu.RLock()
	defer e.(*engine).mu.RUnlock()
	return e.(*engine).server.(*local.Server).PID()
}

func RestartsOf(e Engine) int { return e.(*engine).life }

// SetLimits changes the limits of a shared engine, and returns what puts them back.
func SetLimits(e Engine, limit time.Duration, rows int) (undo func()) {
	o := &e.(*engine).options
	before := *o
	o.TimeLimit, o.RowLimit = limit, rows
	return func() { *o = before }
}

func ContainerOf(name, version string) container.Request {
	return productNamed(name).container(version, Options{RowLimit: DefaultRowLimit})
}

func Classify(name, code, message string) Class {
	return AsError(productNamed(name).classify(&wire.ServerError{Code: code, Message: message})).Class
}

// A Probe is a query with Neo4j's answer. Only one of syntax has a Feature.
type Probe struct {
	Feature     cypher.Feature
	Query, Want string
}

func Probes() []Probe {
	var probes []Probe
	for _, p := range syntaxProbes {
		probes = append(probes, Probe{p.feature, p.query, p.want})
	}
	for _, d := range knownDialects {
		for _, p := range d.probes {
			probes = append(probes, Probe{"", p.query, p.want})
		}
	}
	return probes
}

var Rows = rowsText
