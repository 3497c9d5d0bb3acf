package cydiff_test

import (
	"context"
	"fmt"
	"log"

	"cydiff"
)

func ExampleProve() {
	result, err := cydiff.Prove(context.Background(),
		"MATCH (a:Person)-[:KNOWS]->(b) WHERE a.age > 30 RETURN b.name",
		"MATCH (friend)<-[:KNOWS]-(p:Person WHERE 30 < p.age) RETURN friend.name AS name",
		cydiff.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict)
	// Output: equivalent
}

func ExampleProver() {
	var prover cydiff.Prover
	defer prover.Close()

	result, err := prover.Prove(context.Background(),
		"MATCH (p:Person) RETURN count(*)",
		"MATCH (p:Person) RETURN count(p.age)",
		cydiff.Options{})
	if err != nil {
		log.Print(err)
		return
	}
	fmt.Println(result.Verdict, "on", result.Witness.Graph)
	fmt.Println(result.Witness.Result1.Rows, result.Witness.Result2.Rows)
	// Output:
	// different on CREATE (:Person)
	// [[1]] [[0]]
}
