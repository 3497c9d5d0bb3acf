# cydiff with Z3. Build it from the top of the checkout:
#   docker build -f docker/Dockerfile -t cydiff .
# The target with-engines can also start Neo4j and FalkorDB itself, as the workers of a fleet do.

FROM golang:1.26-trixie AS build
ENV CGO_ENABLED=0 GOTOOLCHAIN=auto
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN go build -trimpath -ldflags='-s -w' -o /usr/local/bin/cydiff ./cmd/cydiff

FROM debian:trixie-slim AS base
# Debian keeps only the latest build of a package, so a pinned version would soon stop the build.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates z3 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 1000 --create-home cydiff \
    && install -d -m 1777 /out /cache
COPY --from=build /usr/local/bin/cydiff /usr/local/bin/cydiff
ENV CYDIFF_CACHE=/cache
WORKDIR /out
USER 1000
ENTRYPOINT ["cydiff"]
CMD ["--help"]

FROM base AS with-engines
USER 0
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install -y --no-install-recommends default-jre-headless libgomp1 \
    && rm -rf /var/lib/apt/lists/*
USER 1000

FROM base
