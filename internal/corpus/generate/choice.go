package generate

import "math/rand/v2"

// dice makes the random choices of one graph or query.
type dice struct{ *rand.Rand }

func (d dice) chance(p float64) bool { return d.Float64() < p }

// between returns a number from lo to hi, both included.
func (d dice) between(lo, hi int) int { return lo + d.IntN(hi-lo+1) }

// weighted returns an index with odds in proportion to its weight, or -1 if all weights are 0.
func (d dice) weighted(weights ...float64) int {
	total, last := 0.0, -1
	for i, w := range weights {
		if total += w; w > 0 {
			last = i
		}
	}
	at := d.Float64() * total
	for i, w := range weights {
		if at -= w; at < 0 {
			return i
		}
	}
	return last
}

// pick returns one of xs, or the zero value if there is none.
func pick[T any](d dice, xs []T) (x T) {
	if len(xs) > 0 {
		x = xs[d.IntN(len(xs))]
	}
	return x
}

func oneOf[T any](d dice, xs ...T) T { return pick(d, xs) }

// favourFirst picks early items more often, so that queries and graphs meet on the same few names.
func favourFirst[T any](d dice, xs []T) (x T) {
	if len(xs) > 0 {
		x = xs[min(d.IntN(len(xs)), d.IntN(len(xs)))]
	}
	return x
}

// sample returns up to n of xs, in random order.
func sample[T any](d dice, n int, xs []T) []T {
	var out []T
	for _, i := range d.Perm(len(xs))[:min(n, len(xs))] {
		out = append(out, xs[i])
	}
	return out
}
