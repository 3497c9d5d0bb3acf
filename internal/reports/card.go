package reports

import (
	"encoding/json"
	"html/template"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/plain"
	"cydiff/internal/reports/draw"
)

// A card is one finding on the page.
type card struct {
	*store.Finding
	Hits                  int
	Summary, Reproduced   string
	Queries               []queryPane
	Picture               template.HTML
	Size                  string // of the graph
	Statements, Arguments string // that build the graph, and the parameters
	Answers               []answer
	Plans                 []store.Run
	Copies                []copyButton
}

type queryPane struct {
	Name  string
	Wrong bool
	Code  template.HTML
}

// A copyButton holds its text as JSON, since HTML cannot carry every character.
type copyButton struct{ Label, JSON string }

func newCard(f *store.Finding, hits int) card {
	c := card{
		Finding: f, Hits: hits, Summary: strings.TrimSpace(symptom(f) + " " + blame(f)), Reproduced: reproduction(f),
		Queries: queryPanes(f), Answers: answers(f),
		Statements: strings.Join(append(append([]string{}, f.Setup...), f.IndexStatements()...), "\n"),
	}
	if g, err := eval.Build(f.Setup); err == nil {
		c.Picture, c.Size = draw.Graph(g), plain.Count(len(g.Nodes), "node")+", "+plain.Count(len(g.Rels), "relationship")
	}
	params := graph.Map(f.Params)
	for _, name := range params.Keys() {
		c.Arguments += "$" + graph.Name(name) + " = " + graph.Literal(params[name]) + "\n"
	}
	for _, r := range f.Runs() {
		if r.Plan != "" {
			c.Plans = append(c.Plans, r)
		}
	}
	for _, b := range [][2]string{{"Copy reproducer", f.Repro()}, {"Copy for redis-cli", f.ReproRedis()}, {"Copy bug report", findingMarkdown(f)}} {
		if text, err := json.Marshal(b[1]); err == nil && b[1] != "" {
			c.Copies = append(c.Copies, copyButton{b[0], plain.Line(string(text))})
		}
	}
	return c
}

func queryPanes(f *store.Finding) []queryPane {
	runs := f.Runs()
	tokens := make([][]token, len(runs))
	for i, r := range runs {
		text := r.Query
		if q, err := cypher.Parse(text); err == nil {
			text = cypher.Pretty(q)
		}
		tokens[i] = tokenize(strings.TrimSpace(r.Prefix + "\n" + text))
	}
	if len(runs) == 2 {
		markChanges(tokens[0], tokens[1])
	}
	panes := make([]queryPane, len(runs))
	for i, r := range runs {
		panes[i] = queryPane{r.Name, r.Wrong, tokensHTML(tokens[i])}
	}
	return panes
}
