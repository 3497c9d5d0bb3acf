package store

import (
	"slices"
	"sort"
)

// Batches is a set of batch numbers, kept as sorted runs of first and last that do not touch.
type Batches [][2]int

// Has reports whether batch n is in the set.
func (b Batches) Has(n int) bool {
	i := b.firstEndingFrom(n)
	return i < len(b) && b[i][0] <= n
}

// Len returns the number of batches in the set.
func (b Batches) Len() int {
	n := 0
	for _, run := range b {
		n += run[1] - run[0] + 1
	}
	return n
}

func (b Batches) firstEndingFrom(n int) int {
	return sort.Search(len(b), func(i int) bool { return b[i][1] >= n })
}

// with returns a new set that holds n too.
func (b Batches) with(n int) Batches {
	run := [2]int{n, n}
	from := b.firstEndingFrom(n - 1)
	to := from
	for ; to < len(b) && b[to][0] <= n+1; to++ {
		run = [2]int{min(run[0], b[to][0]), max(run[1], b[to][1])}
	}
	return slices.Concat(b[:from], Batches{run}, b[to:])
}

func (b Batches) overlaps(other Batches) bool {
	return slices.ContainsFunc(other, func(run [2]int) bool {
		i := b.firstEndingFrom(run[0])
		return i < len(b) && b[i][0] <= run[1]
	})
}
