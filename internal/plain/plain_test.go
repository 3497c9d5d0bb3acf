package plain

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestControlsBecomeVisible(t *testing.T) {
	const text = "é\t\x1b[2J\u009b\u202e\xff\r\n"
	require.Equal(t, `é\t\u001B[2J\u009B\u202E�\u000D\n`, Line(text))
	require.Equal(t, "é\t"+`\u001B[2J\u009B\u202E�`+"\n", Block(text))
}

func TestCutAndCount(t *testing.T) {
	require.Equal(t, []string{"ééé", "éé…"}, []string{Cut("ééé", 3), Cut("éééé", 3)})
	require.Equal(t, []string{"999", "-100", "-1,234,567"}, []string{Number(999), Number(-100), Number(-1234567)})
	require.Equal(t, []string{"0 rows", "1 row", "1,000 rows"}, []string{Count(0, "row"), Count(1, "row"), Count(1000, "row")})
}
