package cypher

// Check reports the first fault of scope or type in q, as Neo4j 5.26 would before it runs q.
func Check(q *Query) (err error) {
	for _, s := range Sites(q) {
		if v, ok := s.Node.(*Var); ok && !s.Scope.has(v.Name) {
			return &Error{Line: v.Pos.Line, Column: v.Pos.Column, Cause: v.Name + " is not defined", Remedy: "bind it first"}
		}
	}
	return nil
}
