# goreleaser release --snapshot --clean writes the archives to dist/ and publishes nothing.
version: 2
project_name: cydiff

builds:
  - main: ./cmd/cydiff
    env: [CGO_ENABLED=0]
    goos: [linux, darwin]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X cydiff/internal/version.release=v{{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - formats: [tar.gz]
    name_template: "cydiff_{{ .Version }}_{{ .Os }}_{{ .Arch }}"
    wrap_in_directory: true
    files: [README.md, docs/**, docker/**, LICENSE*]

checksum:
  name_template: checksums.txt

changelog:
  sort: asc

# Publishing needs a hosted remote, without which goreleaser check fails.
release:
  disable: true
