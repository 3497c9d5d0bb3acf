# make hunt    run a short campaign on Neo4j; ENGINE, TIME and OUT change it
# make test    run all tests
# make build   build bin/cydiff
# make lint    run go vet and golangci-lint, and check that generated code is current
# Each first installs what is missing, and says so.

ENGINE ?= neo4j
TIME ?= 2m
ifndef OUT
OUT := cydiff-out/$(shell date +%Y%m%d-%H%M%S)
endif

GOLANGCI_LINT := 2.15.0
ENV := . scripts/env &&
export CGO_ENABLED := 0

.PHONY: build hunt test lint clean

build:
	@scripts/need go
	$(ENV) go build -o bin/cydiff ./cmd/cydiff

# Exit code 1 means that the campaign found something, which is no failure of the build.
hunt:
	@scripts/need go z3 $(if $(filter neo4j%,$(ENGINE)),java) $(if $(filter falkordb%,$(ENGINE)),openmp)
	@$(MAKE) --no-print-directory build
	$(ENV) bin/cydiff hunt --engine '$(ENGINE)' --time '$(TIME)' --out '$(OUT)' || [ $$? = 1 ]
	@echo 'Open the report: $(abspath $(OUT))/report.html'

test:
	@scripts/need go z3 java openmp chromium postgresql
	$(ENV) go test -timeout 20m ./...
	$(ENV) scripts/test-containers

lint:
	@scripts/need go java maven
	$(ENV) go vet ./...
	$(ENV) scripts/lint $(GOLANGCI_LINT)
	$(ENV) scripts/check-generated

clean:
	rm -rf bin dist
