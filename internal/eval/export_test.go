package eval

// Variant runs the query again with other open choices.
func (r *Result) Variant(n int) *Result { return r.rerun(n, false) }

// Implements reports whether the interpreter has a function or an aggregate.
func Implements(name string) bool { return functions[name].run != nil || aggregates[name] != nil }
