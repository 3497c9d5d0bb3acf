package campaign

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"cydiff/internal/campaign/store"
)

// FreshSeed returns a seed that is short enough to type, and that every reader of JSON keeps exactly.
func FreshSeed() uint64 { return rand.Uint64N(1e9) }

// IsLong reports whether a campaign may last long enough for an engine to gain by warming up fully.
func IsLong(s store.Settings) bool {
	const seconds, pairs = 5 * 60, 2000
	return (s.Seconds == 0 || s.Seconds >= seconds) && (s.Pairs == 0 || s.Pairs >= pairs)
}

// maxShards keeps batch numbers far from overflow.
const maxShards = 100_000

// ParseShard reads I/N. Shards count from 1, but 0 stands for N, so a matrix may count from 0 too.
func ParseShard(text string) (shard, shards int, err error) {
	i, n, _ := strings.Cut(text, "/")
	shard, badShard := strconv.Atoi(i)
	shards, badShards := strconv.Atoi(n)
	if badShard != nil || badShards != nil || shards < 1 || shards > maxShards || shard < 0 || shard > shards {
		return 0, 0, fmt.Errorf("--shard %q is not I/N with I from 1 to N, such as 2/4", text)
	}
	if shard == 0 {
		shard = shards
	}
	return shard, shards, nil
}
