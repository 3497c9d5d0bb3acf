version: "2"

run:
  timeout: 10m

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bidichk
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - misspell
    - nilnesserr
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars
    - wastedassign

  exclusions:
    generated: strict
    presets: [std-error-handling]

  settings:
    errorlint:
      errorf: false # %v is how we keep a cause out of the chain
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
          arguments: [{allowTypesBefore: "*testing.T,*testing.B,testing.TB,*rapid.T"}]
        - name: error-return
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: var-declaration

    # Imports point up this list, never down: helpers, graph, cypher, eval, corpus, prover, mutate,
    # runner, oracle, campaign, reports, cmd. Each rule names a layer and the code that may not use it.
    depguard:
      rules:
        graph:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{graph,cypher,eval,corpus,prover,mutate,runner,oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/graph, desc: "only graph and the layers after it may import it"}]
        cypher:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{cypher,eval,corpus,prover,mutate,runner,oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/cypher, desc: "only cypher and the layers after it may import it"}]
        eval:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{eval,corpus,prover,mutate,runner,oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/eval, desc: "only eval and the layers after it may import it"}]
        corpus:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{corpus,prover,mutate,runner,oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/corpus, desc: "only corpus and the layers after it may import it"}]
        prover:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{prover,mutate,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/prover, desc: "only prover and the layers after it may import it, and never runner or oracle"}]
        mutate:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{mutate,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/mutate, desc: "only mutate and the layers after it may import it, and never runner or oracle"}]
        runner:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{runner,oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/runner, desc: "only runner and the layers after it may import it"}]
        oracle:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{oracle,campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/oracle, desc: "only oracle and the layers after it may import it"}]
        campaign:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/{campaign,reports}/**"]
          deny: [{pkg: cydiff/internal/campaign, desc: "only campaign and the layers after it may import it"}]
        reports:
          files: ["${config-path}/internal/**", "!$test", "!**/internal/reports/**"]
          deny: [{pkg: cydiff/internal/reports, desc: "only reports and the layers after it may import it"}]
        seeded-random:
          files: ["$all"]
          deny: [{pkg: math/rand$, desc: "pass a *rand.Rand from math/rand/v2 down, so that one seed decides a run"}]
