# A nightly campaign for GitHub Actions. Copy this file to .github/workflows/ in your clone of cydiff.
# It goes red only for a finding that no earlier night had.
name: cydiff nightly

on:
  schedule:
    - cron: "17 1 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency: cydiff-nightly

env:
  TIME: 1h

jobs:
  hunt:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        engine: [neo4j, memgraph, falkordb]
        shard: [1, 2]
    env:
      ENGINE: ${{ matrix.engine }}
      SHARD: ${{ matrix.shard }}/2
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: make build && scripts/need z3
      - name: Fetch what earlier nights found
        uses: actions/cache/restore@v5
        with:
          path: known
          key: known-${{ matrix.engine }}-${{ github.run_id }}
          restore-keys: known-${{ matrix.engine }}-
      - name: Hunt
        # All shards need one seed. Exit code 1 is a finding, which the merge reports.
        run: |
          known=()
          if [ -d known ]; then known=(--known known); fi
          bin/cydiff hunt --engine "$ENGINE" --time "$TIME" --seed "$GITHUB_RUN_ID" --shard "$SHARD" \
            "${known[@]}" --out shard || [ $? = 1 ]
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.engine }}-${{ matrix.shard }}
          path: shard
          overwrite: true
          retention-days: 1

  merge:
    needs: hunt
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        engine: [neo4j, memgraph, falkordb]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: make build
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-${{ matrix.engine }}-*
          path: shards
      - name: Merge the shards, and fail on a new finding
        run: bin/cydiff merge --out known shards/*
      - name: Keep the report
        uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: report-${{ matrix.engine }}
          path: known
          overwrite: true
      - name: Remember the findings for tomorrow
        uses: actions/cache/save@v5
        if: ${{ !cancelled() && hashFiles('known/campaign.json') != '' }}
        with:
          path: known
          key: known-${{ matrix.engine }}-${{ github.run_id }}-${{ github.run_attempt }}

  memgraph-integration:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: go test -count=1 -v -run RealMemgraph ./internal/runner
        env:
          CYDIFF_TEST_MEMGRAPH: "1"
