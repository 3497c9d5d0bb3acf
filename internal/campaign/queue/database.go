package queue

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
)

// schema holds River's tables and ours, apart from whatever else is in the database.
const schema = "cydiff"

// tablesLock is the advisory lock under which the tables, or the campaign in them, are replaced.
const tablesLock = 0x637964696666 // "cydiff"

// migrations[i] takes our tables from version i to version i+1. Append; never edit.
// Bodies are bytea, since jsonb refuses \u0000 and rewrites numbers.
var migrations = []string{`
	CREATE TABLE cydiff.campaign (
		id      bigserial PRIMARY KEY,
		release text NOT NULL,
		body    bytea NOT NULL,
		engines text, -- what the first worker runs, and so all must
		causes  bytea NOT NULL DEFAULT '',
		seen_at timestamptz NOT NULL DEFAULT now());
	CREATE TABLE cydiff.worker (
		name     text PRIMARY KEY,
		campaign bigint NOT NULL REFERENCES cydiff.campaign ON DELETE CASCADE,
		job      bigint, -- the row of river_job that it is working on
		seen_at  timestamptz NOT NULL DEFAULT now());
	CREATE TABLE cydiff.message (
		id       bigserial PRIMARY KEY,
		campaign bigint NOT NULL REFERENCES cydiff.campaign ON DELETE CASCADE,
		ticket   bigint NOT NULL,
		body     bytea NOT NULL)`,
}

// ErrAddress is the error for a queue's address that cannot be understood. It quotes nothing of the
// address, since a password may be anywhere in one that is malformed.
var ErrAddress = errors.New("the queue's address must look like postgres://USER:PASSWORD@HOST:PORT/DATABASE; " +
	"percent-encode any @ / ? # % or space in the password, or put the password in PGPASSWORD")

func parseAddress(address string) (*pgxpool.Config, error) {
	scheme, rest, _ := strings.Cut(address, "://")
	user, _, hasUser := strings.Cut(rest, "@")
	// Otherwise part of the password would be taken for the host or database, and be shown as such.
	ambiguous := strings.Count(rest, "@") > 1 || hasUser && strings.ContainsAny(user, "/?#")
	if scheme != "postgres" && scheme != "postgresql" || ambiguous {
		return nil, ErrAddress
	}
	config, err := pgxpool.ParseConfig(address)
	if err != nil {
		return nil, fmt.Errorf("%w; check its options too, such as sslmode and the files that they name", ErrAddress)
	}
	config.MaxConns = 2 // connections, not statements, are what a large fleet runs out of
	c := config.ConnConfig
	c.ConnectTimeout = cmp.Or(c.ConnectTimeout, 10*time.Second)
	c.RuntimeParams["application_name"] = cmp.Or(c.RuntimeParams["application_name"], "cydiff")
	return config, nil
}

// connect returns connections to a database whose tables are of this release's version.
func connect(ctx context.Context, address string) (*pgxpool.Pool, error) {
	config, err := parseAddress(address)
	if err != nil {
		return nil, err
	}
	db, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, err
	}
	if err := migrate(ctx, db); err != nil {
		db.Close()
		c := config.ConnConfig
		return nil, fmt.Errorf("cannot use the queue at %s: %w", net.JoinHostPort(c.Host, strconv.Itoa(int(c.Port))), err)
	}
	return db, nil
}

// locked runs f in a transaction that has the tables to itself.
func locked(ctx context.Context, db *pgxpool.Pool, f func(pgx.Tx) error) error {
	return pgx.BeginFunc(ctx, db, func(tx pgx.Tx) error {
		if _, err := tx.Exec(ctx, `SELECT pg_advisory_xact_lock($1)`, tablesLock); err != nil {
			return err
		}
		return f(tx)
	})
}

func migrate(ctx context.Context, db *pgxpool.Pool) error {
	return locked(ctx, db, func(tx pgx.Tx) error {
		// River commits each of its migrations, so it works beside the transaction, on a schema that is committed.
		if err := createSchema(ctx, db); err != nil {
			return err
		}
		var have int
		if err := tx.QueryRow(ctx, `SELECT coalesce(max(version), 0) FROM cydiff.version`).Scan(&have); err != nil {
			return err
		}
		if have > len(migrations) {
			return fmt.Errorf("its tables are of version %d, and this cydiff knows only up to %d; upgrade cydiff, or use another database", have, len(migrations))
		}
		migrator, err := rivermigrate.New(riverpgxv5.New(db), &rivermigrate.Config{Schema: schema, Logger: slog.New(slog.DiscardHandler)})
		if err != nil {
			return err
		}
		if _, err := migrator.Migrate(ctx, rivermigrate.DirectionUp, nil); err != nil {
			return err
		}
		for ; have < len(migrations); have++ {
			if _, err := tx.Exec(ctx, fmt.Sprintf("%s; INSERT INTO cydiff.version VALUES (%d)", migrations[have], have+1)); err != nil {
				return err
			}
		}
		return nil
	})
}

// createSchema looks first, as even IF NOT EXISTS needs a right that a user who was given the schema may lack.
func createSchema(ctx context.Context, db *pgxpool.Pool) error {
	_, err := db.Exec(ctx, `DO $$ BEGIN
		IF to_regnamespace('cydiff') IS NULL THEN CREATE SCHEMA cydiff; END IF;
		IF to_regclass('cydiff.version') IS NULL THEN CREATE TABLE cydiff.version (version int PRIMARY KEY); END IF;
		END $$`)
	return err
}
