package mutate

import "cydiff/internal/cypher"

// These rules trade single hops, variable lengths and quantifiers for one another. Each form has operators of its own.

var hopAsRepeat = rule(familyPattern, "hop-as-repeat",
	"Writes one hop as a repeat of exactly one. Its name would become a list, so nothing may read it.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		_, bound := at.Scope.Lookup(r.Var)
		if repeats(r) || bound || !at.holds(at.unread(r.Var)) {
			return nil
		}
		return at.Replace(edited(r, func(r *cypher.RelPat) {
			if once := (&cypher.Range{Min: 1, Max: 1}); at.coin() {
				r.Length = once
			} else {
				r.Quant = once
			}
		}))
	}).weighs(2).withNearMiss()

var swapRepeatForm = rule(familyPattern, "swap-repeat-form",
	"Writes a variable length as a quantifier, and the other way round.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if !repeats(r) || !hasFixedFilter(r) {
			return nil
		}
		return at.Replace(edited(r, func(r *cypher.RelPat) { r.Length, r.Quant = r.Quant, r.Length }))
	}).weighs(2)

// hasFixedFilter reports whether the properties of r mean the same wherever, and however often, they are evaluated.
func hasFixedFilter(r *cypher.RelPat) bool {
	return r.Props == nil || len(cypher.FreeVars(r.Props)) == 0 && repeatable(r.Props)
}

var repeatAsGroup = rule(familyPattern, "repeat-as-group",
	"Writes a repeated relationship as a quantified path pattern.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if at.owner() == nil || !repeats(r) || !hasFixedFilter(r) {
			return nil
		}
		return at.up(2).Replace(at.replacing(&cypher.Group{Pattern: pattern(&cypher.NodePat{}, once(r), &cypher.NodePat{}), Quant: rangeOf(r)}))
	}).weighs(2)

func rangeOf(r *cypher.RelPat) cypher.Range {
	if r.Length != nil {
		return *r.Length
	}
	return *r.Quant
}

func once(r *cypher.RelPat) *cypher.RelPat {
	return edited(r, func(r *cypher.RelPat) { r.Length, r.Quant = nil, nil })
}

// repeated returns r with other bounds, in the form that it has.
func repeated(r *cypher.RelPat, low, high int) *cypher.RelPat {
	return edited(r, func(r *cypher.RelPat) {
		if bounds := (&cypher.Range{Min: low, Max: high}); r.Length != nil {
			r.Length = bounds
		} else {
			r.Quant = bounds
		}
	})
}

var unrollRepeat = rule(familyPattern, "unroll-repeat",
	"Takes the first or the last hop out of a repeat, or writes a short fixed one as single hops.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if _, inGroup := at.up(1).Parent().(*cypher.Group); inGroup || !repeats(r) || r.Where != nil || !hasFixedFilter(r) || !at.unread(r.Var) {
			return nil
		}
		r = edited(r, func(r *cypher.RelPat) { r.Var = "" })
		bounds := rangeOf(r)
		if bounds.Max != cypher.Unbounded && bounds.Max < max(bounds.Min, 1) || !at.holds(bounds.Min > 0) {
			return nil
		}
		elems := []cypher.Element{once(r)}
		if bounds.Min == bounds.Max && bounds.Max <= 3 {
			for range bounds.Max - 1 {
				elems = append(elems, &cypher.NodePat{}, once(r))
			}
		} else {
			rest := repeated(r, max(bounds.Min-1, 0), max(bounds.Max-1, cypher.Unbounded))
			elems = pick(at, []cypher.Element{once(r), &cypher.NodePat{}, rest}, []cypher.Element{rest, &cypher.NodePat{}, once(r)})
		}
		return at.up(1).Replace(edited(at.Parent().(*cypher.Pattern), func(p *cypher.Pattern) { p.Elems = replaced(p.Elems, at.Position(), elems...) }))
	}).weighs(2).withNearMiss()

var lengthsAsUnion = rule(familyPattern, "lengths-as-union",
	"Matches the shortest length of a repeat apart from the longer ones.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		m := at.owner()
		if m == nil || !repeats(r) || !at.holds(!m.Optional) {
			return nil
		}
		bounds := rangeOf(r)
		if bounds.Max != cypher.Unbounded && bounds.Max <= bounds.Min {
			return nil
		}
		longer := bounds.Min + 1
		if at.forgets() {
			longer--
		}
		return at.up(2).union(at.replacing(repeated(r, bounds.Min, bounds.Min)), at.replacing(repeated(r, longer, bounds.Max)))
	}).withNearMiss()

var boundAsPredicate = elementRule(familyPattern, "bound-as-predicate",
	"Lowers the least length of a repeat, and tests the length in WHERE.",
	func(at *site, e element) (cypher.Element, cypher.Expr) {
		if !e.repeats || rangeOf(e.rel).Min == 0 {
			return nil, nil
		}
		bounds, r := rangeOf(e.rel), at.namedRel(e.rel)
		return repeated(r, bounds.Min-1, bounds.Max), binary(call("size", variable(r.Var)), cypher.Ge, integer(bounds.Min))
	})
