package generate

// A choice is something that the generator may write. In a menu its weight counts against those of
// the other entries; on its own, as an option, the weight is the odds of taking it.
type choice struct {
	name   string
	weight float64
	core   bool // every World has it, at this weight
}

func core(name string, weight float64) choice  { return choice{name, weight, true} }
func extra(name string, weight float64) choice { return choice{name, weight, false} }

// The options of clauses and patterns.
var (
	optSweep          = extra("sweep", 0.07)
	optUnion          = extra("union", 0.06)
	optAggregate      = core("aggregate", 0.27)
	optDistinct       = extra("distinct", 0.2)
	optStar           = extra("star", 0.12)
	optOrder          = extra("order by", 0.14)
	optCut            = extra("skip or limit", 0.11)
	optComputedCut    = extra("computed skip or limit", 0.06)
	optMatchWhere     = core("match where", 0.45)
	optWithWhere      = core("with where", 0.35)
	optSecondPattern  = extra("second pattern", 0.16)
	optNamedPath      = extra("named path", 0.11)
	optShortest       = extra("shortest path", 0.025)
	optLabel          = core("label", 0.33)
	optType           = core("type", 0.42)
	optLabelExpr      = extra("label expression", 0.16)
	optPatternProps   = extra("pattern properties", 0.08)
	optInlineWhere    = extra("inline where", 0.03)
	optCycle          = extra("cycle", 0.12)
	optRebindRel      = extra("rebound relationship", 0.3)
	optVarLength      = extra("variable length", 0.15)
	optQuantifier     = extra("quantified relationship", 0.05)
	optGroup          = extra("quantified path", 0.06)
	optOptionalCall   = extra("optional call", 0.12)
	optReuseName      = extra("reused name", 0.3)
	optParam          = extra("parameter", 0.05)
	optEcho           = extra("repeated expression", 0.1)
	optNull           = extra("null", 0.035)
	optEdgeValue      = extra("edge value", 0.06)
	optLongList       = extra("long list", 0.1)
	optDistinctInside = extra("distinct aggregate", 0.22)
)

// weight returns the choice's weight in this World: for four in ten extras none, and for one in
// seven several times the usual.
func (w *World) weight(c choice) float64 {
	if c.core {
		return c.weight
	}
	h := w.swarm
	for _, b := range []byte(c.name) {
		h = (h ^ uint64(b)) * 0x9e3779b97f4a7c15
		h ^= h >> 29
	}
	switch taste := h % 100; {
	case taste < 40:
		return 0
	case taste < 86:
		return c.weight
	}
	return 3 * c.weight
}

// A menu holds the rules that one World uses, with their weights there.
type menu[R any] struct {
	rules   []R
	weights []float64
}

func (c choice) self() choice { return c }

func menuOf[R interface{ self() choice }](w *World, rules []R) (m menu[R]) {
	for _, r := range rules {
		if weight := w.weight(r.self()); weight > 0 {
			m.rules, m.weights = append(m.rules, r), append(m.weights, weight)
		}
	}
	return m
}

// choose picks one of the rules that suit, by weight.
func (m menu[R]) choose(d dice, suits func(*R) bool) (chosen *R) {
	total := 0.0
	for i := range m.rules {
		if suits(&m.rules[i]) {
			if total += m.weights[i]; d.Float64()*total < m.weights[i] {
				chosen = &m.rules[i]
			}
		}
	}
	return chosen
}
