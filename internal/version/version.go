// Package version names the build of cydiff that is running. Start at String.
package version

import "runtime/debug"

// release is set by the linker in a release archive.
var release string

// String returns the release, or else the tag or commit that Go recorded in the program, or else "devel".
func String() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
