package store

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/plain"
)

// commentRows bounds the rows that a reproducer quotes of one result.
const commentRows = 8

// A step is one statement of a reproducer.
type step struct {
	comments  []string
	params    string // goes before even the comments, or FalkorDB does not see it
	statement string
	isIndex   bool
}

// A Run is one side of a finding with the query that it ran.
type Run struct {
	Side
	Name  string // for a person: "Query 1", "With the index"
	Query string // without the Prefix
	Wrong bool
}

// Runs returns the one or two sides of the finding.
func (f *Finding) Runs() []Run {
	first := Run{f.Results.Q1, "Query 1", f.Q1, f.Wrong == "q1" || f.Wrong == "both"}
	second := Run{f.Results.Q2, "Query 2", f.Q2, f.Wrong == "q2" || f.Wrong == "both"}
	switch {
	case f.Q2 != "":
		return []Run{first, second}
	case f.comparesIndex():
		first.Name, second.Name, second.Query = "Without the index", "With the index", f.Q1
	case second.Prefix != first.Prefix && second.ran():
		second.Query = f.Q1
	default:
		first.Name, first.Wrong = "Query", true
		return []Run{first}
	}
	// f.Wrong names the one query, not one of its two runs.
	first.Wrong, second.Wrong = first.refuted(), second.refuted()
	return []Run{first, second}
}

// refuted reports whether what was saved of a run shows it to be wrong.
func (s Side) refuted() bool {
	return s.Error != "" || len(s.WrongRows) > 0 || s.Got != nil && s.Expected != nil && !s.Open && s.Got.Len() != s.Expected.Len()
}

// IndexStatements returns the statements that create the case's indexes on its engine.
func (f *Finding) IndexStatements() []string {
	if len(f.EngineIndex) > 0 {
		return f.EngineIndex
	}
	return f.Index
}

func (s Side) ran() bool { return s.Got != nil || s.Error != "" }

func (f *Finding) comparesIndex() bool {
	return f.Q2 == "" && len(f.Index) > 0 && (f.Kind == KindIndex || f.Results.Q2.ran())
}

// Repro returns the text of repro.cypher: statements that show the fault when they are run in
// order on an empty database.
func (f *Finding) Repro() string {
	var out strings.Builder
	for i, s := range f.steps() {
		if i > 0 && len(s.comments) > 0 {
			out.WriteString("\n")
		}
		if s.params != "" {
			out.WriteString(s.params + "\n")
		}
		for _, c := range s.comments {
			out.WriteString(strings.TrimRight("// "+commentText(c), " ") + "\n")
		}
		statement := strings.TrimRight(s.statement, "; \t\r\n")
		if strings.Contains(statement[strings.LastIndex(statement, "\n")+1:], "//") && !strings.HasPrefix(statement, ":") {
			statement += "\n" // a comment would swallow the semicolon
		}
		out.WriteString(statement + ";\n")
	}
	return out.String()
}

// ReproRedis returns the same steps as commands for redis-cli, since FalkorDB has no shell that
// reads Cypher. It returns "" for other engines.
func (f *Finding) ReproRedis() string {
	if f.Engine != "falkordb" {
		return ""
	}
	key := "cydiff-" + f.ID
	var out strings.Builder
	for _, s := range f.steps() {
		fmt.Fprintf(&out, "GRAPH.QUERY %s %s\n", key, redisQuote(strings.TrimSpace(s.params+" "+s.statement)))
		if s.isIndex {
			// Indexes are built in the background, and redis-cli can wait only by blocking.
			fmt.Fprintf(&out, "BLPOP %s-wait 1\n", key)
		}
	}
	fmt.Fprintf(&out, "GRAPH.DELETE %s\n", key)
	return out.String()
}

func (f *Finding) steps() []step {
	sh := shellOf(f.Engine)
	var steps []step
	add := func(comment string, statements ...string) {
		for _, s := range statements {
			if strings.TrimSpace(s) == "" {
				continue
			}
			steps = append(steps, step{statement: sh.spell(s)})
			if comment != "" {
				steps[len(steps)-1].comments, comment = []string{comment}, ""
			}
		}
	}
	indexes := func() {
		if statements := f.IndexStatements(); len(statements) > 0 {
			add("Indexes", statements...)
			steps[len(steps)-1].isIndex = true
			add("", sh.awaitIndex)
		}
	}
	runs := f.Runs()
	if sh.declare != nil {
		add("Parameters", sh.declare(graph.Map(f.Params))...)
	}
	late := f.comparesIndex() && len(f.Earlier) == 0
	if len(f.Earlier) > 0 {
		add("The fault needs plans that were made for an earlier graph.", f.Earlier...)
		indexes()
		for _, r := range runs {
			steps = append(steps, f.query(sh, r, nil))
		}
		add("", "MATCH (n) DETACH DELETE n")
	}
	add("The graph", f.Setup...)
	if !late && len(f.Earlier) == 0 {
		indexes()
	}
	for i, r := range runs {
		if late && i == 1 {
			indexes()
		}
		steps = append(steps, f.query(sh, r, r.comments()))
	}
	steps[0].comments = slices.Concat(f.heading(sh), steps[0].comments)
	return steps
}

func (f *Finding) heading(sh shell) []string {
	lines := []string{f.Title, fmt.Sprintf("Finding %s of cydiff, on %s %s.", f.ID, f.Engine, f.Version), "Run on an empty database: " + sh.command}
	if f.Q2 != "" && f.Proof.Verdict == "equivalent" {
		lines = append(lines, "The two queries are proved equivalent.")
	}
	return append(lines, "")
}

func (f *Finding) query(sh shell, r Run, comments []string) step {
	s, params := step{comments: comments}, graph.Map(f.Params)
	switch {
	case len(params) == 0:
	case sh.prefix != nil:
		s.params = sh.spell(sh.prefix(params))
	case sh.inline != nil:
		r.Query = sh.inline(r.Query, params)
	}
	s.statement = sh.spell(strings.TrimSpace(strings.TrimSpace(r.Prefix) + " " + r.Query))
	return s
}

func (r Run) comments() []string {
	lines := []string{r.Name}
	if r.Wrong {
		lines[0] += " (wrong)"
	}
	if r.Error != "" {
		lines = append(lines, "fails with: "+plain.Cut(r.Error, 300))
	}
	lines = append(lines, tableComments("returns", r.Got)...)
	if r.Wrong && r.Open {
		return append(lines, tableComments("one right answer is", r.Expected)...)
	} else if r.Wrong {
		return append(lines, tableComments("should return", r.Expected)...)
	}
	return lines
}

func tableComments(verb string, t *Table) []string {
	if t == nil {
		return nil
	}
	lines := []string{verb + " " + plain.Count(t.Len(), "row")}
	for _, row := range t.Rows[:min(len(t.Rows), commentRows)] {
		lines = append(lines, "  "+plain.Cut(strings.Join(row, " | "), 200))
	}
	if t.Len() > commentRows {
		lines = append(lines, "  ...")
	}
	return lines
}

// Len returns the number of rows that the result had.
func (t *Table) Len() int { return len(t.Rows) + t.Omitted }

// commentText keeps text inside a line comment. Neo4j expands \u escapes even there, so that
// \u000A would end the comment.
func commentText(text string) string {
	text = strings.TrimRight(text, "; ") // a shell that reads by lines would end the statement here
	escape := regexp.MustCompile(`\\u([0-9A-Fa-f]{4})`)
	return strings.ReplaceAll(escape.ReplaceAllString(plain.Line(text), "<U+$1>"), `\u`, `\ u`)
}
