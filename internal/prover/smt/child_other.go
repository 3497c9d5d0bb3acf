//go:build !linux

package smt

import "syscall"

// childAttributes cannot tie Z3's life to ours here. If we are killed, Z3 spends its rlimit, reads
// the end of its input and exits.
func childAttributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }
