import { Migrator, SqlClient } from "@effect/sql"
import { Effect } from "effect"

const createUsers = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`
    CREATE TABLE users (
      id TEXT PRIMARY KEY,
      email TEXT NOT NULL COLLATE NOCASE UNIQUE,
      name TEXT NOT NULL,
      role TEXT NOT NULL CHECK (role IN ('user', 'admin')),
      password_hash TEXT NOT NULL,
      token_version INTEGER NOT NULL DEFAULT 0,
      created_at TEXT NOT NULL,
      updated_at TEXT NOT NULL
    ) STRICT`
  yield* sql`CREATE INDEX users_by_age ON users (created_at)`
})

// In the database, because two admins who step down at the same moment would both pass a check made beforehand.
const keepOneAdmin = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`
    CREATE TRIGGER keep_admin_on_update AFTER UPDATE OF role ON users
    WHEN OLD.role = 'admin' AND NOT EXISTS (SELECT 1 FROM users WHERE role = 'admin')
    BEGIN SELECT RAISE(ABORT, 'last admin'); END`
  yield* sql`
    CREATE TRIGGER keep_admin_on_delete AFTER DELETE ON users
    WHEN OLD.role = 'admin' AND NOT EXISTS (SELECT 1 FROM users WHERE role = 'admin')
    BEGIN SELECT RAISE(ABORT, 'last admin'); END`
})

/** Each runs once, in order. To change the schema, add one: never edit one that has run. */
export const migrations = Migrator.fromRecord({
  "1_create_users": createUsers,
  "2_keep_one_admin": keepOneAdmin
})
