package cypher

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
)

// This file reads and writes the names of types.

type kindName struct {
	kind Kinds
	name string
}

var kindNames = [...]kindName{
	{KBool, "BOOLEAN"}, {KString, "STRING"}, {KInt, "INTEGER"}, {KFloat, "FLOAT"}, {KDate, "DATE"},
	{KLocalTime, "LOCAL TIME"}, {KTime, "ZONED TIME"}, {KLocalDateTime, "LOCAL DATETIME"}, {KDateTime, "ZONED DATETIME"},
	{KDuration, "DURATION"}, {KPoint, "POINT"}, {KNode, "NODE"}, {KRel, "RELATIONSHIP"}, {KMap, "MAP"}, {KPath, "PATH"},
}

// String returns the type as Cypher writes it.
func (t Type) String() string {
	suffix := ""
	if t.Kinds&KNull == 0 {
		suffix = " NOT NULL"
	}
	switch {
	case t.Kinds == 0:
		return "NOTHING"
	case t.Kinds == KNull:
		return "NULL"
	case t.Kinds|KNull == KAny && len(t.Lists) == 0:
		return "ANY" + suffix
	}
	var names []string
	for _, k := range &kindNames {
		if t.Kinds&k.kind != 0 {
			names = append(names, k.name+suffix)
		}
	}
	if t.Kinds&KList != 0 {
		for _, item := range t.lists() {
			names = append(names, "LIST<"+item.String()+">"+suffix)
		}
	}
	return strings.Join(names, " | ")
}

func buildType(c g.IValueTypeContext) Type {
	parts := buildAll(c.AllTypePart(), buildTypePart)
	var t Type
	for _, part := range parts {
		if part.Kinds&^KNull != 0 && t.Kinds&^KNull != 0 && part.Kinds&KNull != t.Kinds&KNull {
			fail(rulePos(c), "some of these types allow null and some do not", "write NOT NULL after all of them or none")
		}
		t = t.Union(part)
	}
	return t
}

func buildTypePart(c g.ITypePartContext) Type {
	name := c.GetStart().GetText()
	t, suffixes := namedType(name), c.GetChildren()[1:]
	if c.ValueType() != nil {
		if t, suffixes = buildType(c.ValueType()), suffixes[3:]; name == "LIST" {
			t = nullable(ListOf(t))
		}
	}
	if len(suffixes) > maxTypeDepth {
		fail(rulePos(c), fmt.Sprintf("this type is nested past the limit of %d", maxTypeDepth), "use LIST<ANY> for the inner part")
	}
	return applyTypeSuffixes(t, suffixes)
}

func applyTypeSuffixes(t Type, suffixes []antlr.Tree) Type {
	for _, suffix := range suffixes {
		switch token := symbol(suffix); token.GetText() {
		case "NOT NULL":
			t.Kinds &^= KNull
		case "LIST":
			t = nullable(ListOf(t))
		default:
			fail(tokenPos(token), "two types stand side by side", "put | between them")
		}
	}
	return t
}

func namedType(name string) Type {
	switch name {
	case "NOTHING":
		return Type{}
	case "NULL":
		return Type{Kinds: KNull}
	case "ANY":
		return anyType
	case "LIST":
		return Type{Kinds: KList | KNull}
	case "PROPERTY VALUE":
		t := Type{Kinds: kStorable | KList | KNull}
		for _, k := range &kindNames {
			if k.kind&kStorable != 0 {
				t.Lists = append(t.Lists, Type{Kinds: k.kind})
			}
		}
		return t
	}
	i := slices.IndexFunc(kindNames[:], func(k kindName) bool { return k.name == name })
	return Type{Kinds: kindNames[i].kind | KNull}
}
