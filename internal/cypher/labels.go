package cypher

// Joined returns the names in l if it is only names joined by op, as A:B is by LabelAnd and A|B by
// LabelOr. No label expression at all is no names.
func (l *Labels) Joined(op LabelOp) (names []string, ok bool) {
	var collect func(*Labels) bool
	collect = func(l *Labels) bool {
		if l.Op == LabelName {
			names = append(names, l.Name)
			return true
		}
		return l.Op == op && collect(l.L) && collect(l.R)
	}
	if l != nil && !collect(l) {
		return nil, false
	}
	return names, true
}

// isClassic reports whether l can be written as before Cypher 5: names joined by op, with no parentheses.
func (l *Labels) isClassic(op LabelOp) bool {
	for ; l != nil && l.Op != LabelName; l = l.L {
		if l.Op != op || l.R.Op != LabelName {
			return false
		}
	}
	return true
}

// hasLabelExpression reports whether n itself has labels that need the operators of Cypher 5.
func hasLabelExpression(n Node) bool {
	switch n := n.(type) {
	case *NodePat:
		return !n.Labels.isClassic(LabelAnd)
	case *RelPat:
		return !n.Types.isClassic(LabelOr)
	case *HasLabels:
		return !n.Labels.isClassic(LabelAnd)
	}
	return false
}

func (l *Labels) equal(m *Labels) bool {
	if l == nil || m == nil {
		return l == m
	}
	return l.Op == m.Op && l.Name == m.Name && l.L.equal(m.L) && l.R.equal(m.R)
}
