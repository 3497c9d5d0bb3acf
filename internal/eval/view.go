package eval

import (
	"slices"

	"cydiff/internal/graph"
)

// A view is a result seen through some doubts, at least as great as its own: each row is a key.
type view struct {
	*Result
	through []doubt
	keys    []string // of all.rows
}

// A bag counts rows by key.
type bag map[string]int

func (r *Result) view(doubts []doubt) view {
	v := view{r, doubts, make([]string, len(r.all.rows))}
	var b []byte
	for i, candidate := range r.all.rows {
		b = b[:0]
		for j, d := range doubts {
			b = blur(b, candidate.cells[j].v, d)
		}
		v.keys[i] = string(b)
	}
	return v
}

// keysOf gives a row of another width a key that no row of the result has.
func (v view) keysOf(rows [][]graph.Value) []string {
	keys := make([]string, len(rows))
	var b []byte
	for i, values := range rows {
		if len(values) != len(v.through) {
			keys[i] = "!" + graph.Key(graph.List(values))
			continue
		}
		b = b[:0]
		for j, d := range v.through {
			b = blur(b, values[j], d)
		}
		keys[i] = string(b)
	}
	return keys
}

// bags returns which of all.rows[from:to] a run must have, and which it may.
func (v view) bags(from, to int) (must, may bag) {
	may = make(bag, to-from)
	for _, key := range v.keys[from:to] {
		may[key]++
	}
	if v.all.certain() {
		return may, may
	}
	must = bag{}
	for i, key := range v.keys[from:to] {
		if !v.all.rows[from+i].maybe {
			must[key]++
		}
	}
	return must, may
}

func bagOf(keys []string) bag {
	b := make(bag, len(keys))
	for _, key := range keys {
		b[key]++
	}
	return b
}

func (b bag) within(other bag) bool {
	for key, n := range b {
		if n > other[key] {
			return false
		}
	}
	return true
}

func (v view) allows(rows [][]graph.Value) bool {
	if len(rows) < v.all.least || len(rows) > v.all.most {
		return false
	} else if v.all.wild {
		return !slices.ContainsFunc(rows, func(values []graph.Value) bool { return len(values) != len(v.through) })
	}
	keys := v.keysOf(rows)
	for i, key := range keys {
		if !v.hasNear(rows[i], key) {
			return false
		}
	}
	if v.all.certain() && slices.Equal(keys, v.keys) {
		return true
	}
	must, may := v.bags(0, len(v.keys))
	got := bagOf(keys)
	return must.within(got) && got.within(may) && (!v.Ordered || v.inOrder(keys))
}

// hasNear checks what keys leave out: that some row with this key has about the same rough floats.
func (v view) hasNear(values []graph.Value, key string) bool {
	isRough := func(d doubt) bool { return d&rough != 0 && d&(anyValue|anyID) == 0 }
	if !slices.ContainsFunc(v.through, isRough) {
		return true
	}
	for i, candidate := range v.all.rows {
		ok := v.keys[i] == key
		for j, d := range v.through {
			ok = ok && (!isRough(d) || !isNumber(values[j]) || near(values[j], candidate.cells[j].v))
		}
		if ok {
			return true
		}
	}
	return false
}

// inOrder reports whether keys can be cut into one piece for each tie, in turn.
func (v view) inOrder(keys []string) bool {
	reached := []int{0} // how many keys the ties so far can account for
	from := 0
	for tie := range v.all.ties() {
		must, may := v.bags(from, from+len(tie))
		sure, live := count(tie)
		var next []int
		for _, start := range reached {
			taken, missing := bag{}, sure
			for end := start; ; end++ {
				if missing == 0 && (!v.all.quota || end-start == live) {
					next = append(next, end)
				}
				if end == len(keys) || taken[keys[end]] == may[keys[end]] {
					break
				}
				if taken[keys[end]]++; taken[keys[end]] <= must[keys[end]] {
					missing--
				}
			}
		}
		slices.Sort(next)
		reached, from = slices.Compact(next), from+len(tie)
	}
	return slices.Contains(reached, len(keys))
}
