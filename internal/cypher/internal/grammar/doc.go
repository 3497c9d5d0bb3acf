// Package grammar is the parser that ANTLR generates from Cypher.g4, which is the file to read.
// After a change to it, run go generate here; that needs Java and Maven.
package grammar

//go:generate go run generate.go
