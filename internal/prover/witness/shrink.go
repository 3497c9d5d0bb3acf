package witness

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"cydiff/internal/graph"
)

// shrinkWork bounds the shrinking of a witness. Only one with thousands of nodes comes near it.
const shrinkWork = 6000

// A shrinker keeps each simplification after which the witness still stands, as certain as it was.
type shrinker struct {
	*Search
	ctx     context.Context
	witness *Witness
	end     int // of the work
	gains   int
}

func (s *Search) shrink(ctx context.Context, w *Witness) *Witness {
	k := &shrinker{Search: s, ctx: ctx, witness: w, end: s.work + shrinkWork}
	for before := -1; before != k.gains; {
		before = k.gains
		k.dropEverywhere()
		k.dropRuns(func(g guess) int { return len(g.Nodes) }, func(g guess, keep func(int) bool) guess { return g.keeping(keep, always) })
		k.dropRuns(func(g guess) int { return len(g.Rels) }, func(g guess, keep func(int) bool) guess { return g.keeping(always, keep) })
		k.simplifyParams()
		if k.large() {
			k.simplifyClasses()
			break // a second round would cost as much and gain little
		}
		k.dropLabels()
		k.simplifyProps()
	}
	return k.witness
}

func (k *shrinker) current() guess { return guess{k.witness.Graph, k.witness.Params} }

func (k *shrinker) large() bool { return k.current().size() > maxKeptSize }

func (k *shrinker) spent() bool { return k.work >= k.end || k.ctx.Err() != nil }

func (k *shrinker) accept(g guess) bool {
	if k.spent() {
		return false
	}
	k.work += 1 + g.size()/100
	r1, r2, ok := k.evaluate(g)
	// Comparing long results is dear, and a large witness is nearly always about their lengths.
	if !ok || k.large() && len(r1.Rows) == len(r2.Rows) && len(k.witness.R1.Rows) != len(k.witness.R2.Rows) {
		return false
	}
	w := k.judge(g, r1, r2)
	if w == nil || k.witness.Certain && !w.Certain {
		return false
	}
	k.witness = w
	k.gains++
	return true
}

// change tries an edit, which reports whether it did anything.
func (k *shrinker) change(edit func(g guess) bool) bool {
	if k.spent() {
		return false
	}
	g := k.current().clone()
	return edit(g) && k.accept(g)
}

// dropRuns removes runs of nodes or relationships, halving their length. In a large graph the copies
// are alike, so it tries the two ends only.
func (k *shrinker) dropRuns(count func(guess) int, keeping func(guess, func(int) bool) guess) {
	const ends = 2
	for run := count(k.current()); run > 0; run /= 2 {
		for start := 0; start < count(k.current()) && !k.spent(); {
			n := count(k.current())
			middle := n > maxKeptSize && start >= ends*run && start < n-ends*run
			if middle || !k.accept(keeping(k.current(), func(id int) bool { return id < start || id >= start+run })) {
				start += run
			}
		}
	}
}

// dropEverywhere removes a label or a key from the whole graph at once.
func (k *shrinker) dropEverywhere() {
	g := k.current()
	for _, key := range keysOf(g) {
		k.repaint(key, always, func(int) graph.Value { return nil })
	}
	labels := map[string]bool{}
	for _, n := range g.Nodes {
		for _, label := range n.Labels {
			labels[label] = true
		}
	}
	for _, label := range slices.Sorted(maps.Keys(labels)) {
		k.change(func(g guess) bool {
			for _, n := range g.Nodes {
				n.Labels = slices.DeleteFunc(n.Labels, func(l string) bool { return l == label })
			}
			return true
		})
	}
}

func keysOf(g guess) []string {
	keys := graph.Map{}
	for i := range g.size() {
		maps.Copy(keys, g.props(i))
	}
	return keys.Keys()
}

// simplifyClasses does for a large graph what simplifyProps does for a small one, to all the entities
// with the same labels or type at once: a key goes, or becomes 1, or counts from 1.
func (k *shrinker) simplifyClasses() {
	g := k.current()
	var classes []string
	for _, n := range g.Nodes {
		classes = append(classes, fmt.Sprint(n.Labels))
	}
	for _, r := range g.Rels {
		classes = append(classes, r.Type)
	}
	for _, class := range slices.Compact(slices.Sorted(slices.Values(classes))) {
		member := func(i int) bool { return classes[i] == class }
		for _, key := range keysOf(g) {
			_ = k.repaint(key, member, func(int) graph.Value { return nil }) ||
				k.repaint(key, member, func(int) graph.Value { return graph.Int(1) }) ||
				k.repaint(key, member, func(n int) graph.Value { return graph.Int(n) })
		}
	}
}

// repaint tries value(n) on the n-th of the chosen entities that have the key, counted from 1.
func (k *shrinker) repaint(key string, chosen func(int) bool, value func(n int) graph.Value) bool {
	return k.allows(key, value(1)) && k.change(func(g guess) bool {
		n := 0
		for i := range g.size() {
			if props := g.props(i); chosen(i) && props[key] != nil {
				n++
				set(props, key, value(n))
			}
		}
		return n > 0
	})
}

func (k *shrinker) dropLabels() {
	for i, n := range k.current().Nodes {
		for _, label := range n.Labels {
			k.change(func(g guess) bool {
				toggle(g.Nodes[i], label)
				return true
			})
		}
	}
}

func (k *shrinker) simplifyProps() {
	for i := range k.current().size() {
		props := k.current().props(i)
		for _, key := range props.Keys() {
			for _, v := range append(graph.List{nil}, k.simpler(props[key])...) {
				if k.allows(key, v) && k.replace(v, func(g guess) { set(g.props(i), key, v) }) {
					break
				}
			}
		}
	}
}

func (k *shrinker) simplifyParams() {
	for _, name := range k.clues.params {
		for _, v := range k.simpler(k.witness.Params[name]) {
			if k.replace(v, func(g guess) { g.params[name] = v }) {
				break
			}
		}
	}
}

// replace tries an edit that puts v somewhere. It refuses a value that makes the witness lean on one
// more behaviour on which engines differ, as 1 in place of [1] would.
func (k *shrinker) replace(v graph.Value, edit func(g guess)) bool {
	old, gains := k.witness, k.gains
	if !k.change(func(g guess) bool { edit(g); return true }) {
		return false
	}
	if w := k.witness; v != nil && len(w.R1.Traits)+len(w.R2.Traits) > len(old.R1.Traits)+len(old.R2.Traits) {
		k.witness, k.gains = old, gains
	}
	return k.witness != old
}

// simpler lists the values to try in place of v, best first. Each is plainer than v, so shrinking ends.
func (k *shrinker) simpler(v graph.Value) (out []graph.Value) {
	out = graph.List{graph.Int(1), graph.Int(2), graph.Int(0), graph.Int(3), graph.Int(-1)}
	switch v := v.(type) {
	case nil, graph.Bool:
		return nil
	case graph.Int:
		if v < -1 || v > 3 {
			return append(out, v/2)
		}
	case graph.Float:
		if math.Abs(float64(v)) < 1<<53 {
			out = append(out, whole(v))
		}
		out = append(out, graph.Float(1), graph.Float(0.5), graph.Float(0))
	case graph.String:
		out = append(out, graph.String("a"), graph.String("b"))
	case graph.List:
		for i := range min(len(v), 8) {
			out = append(out, slices.Delete(slices.Clone(v), i, i+1))
		}
	}
	if i := slices.IndexFunc(out, func(w graph.Value) bool { return graph.Same(v, w) }); i >= 0 {
		return out[:i]
	}
	return out
}
