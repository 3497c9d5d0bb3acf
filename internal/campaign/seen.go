package campaign

// seenSlots fixes the memory of a seenSet at 16 MB, of which a short campaign touches little.
const (
	seenSlots = 1 << 22
	seenWays  = 8
)

// A seenSet counts distinct texts by their hashes, in memory that does not grow. It is exact until
// it holds about a million; later it may forget a text and count it again.
type seenSet struct{ slots [seenSlots]uint32 }

// add returns how many of the hashes are new.
func (s *seenSet) add(hashes []uint64) (fresh int) {
	for _, h := range hashes {
		if s.insert(h) {
			fresh++
		}
	}
	return fresh
}

func (s *seenSet) insert(h uint64) bool {
	mark, first := uint32(h>>32)|1, h%(seenSlots-seenWays)
	ways := s.slots[first : first+seenWays]
	for i, old := range ways {
		if old == mark {
			return false
		}
		if old == 0 {
			ways[i] = mark
			return true
		}
	}
	ways[mark>>1%seenWays] = mark
	return true
}
