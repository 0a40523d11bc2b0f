import { Path } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { LibsqlClient, LibsqlMigrator } from "@effect/sql-libsql"
import { Effect, Layer, String } from "effect"
import { dataFile } from "../data-directory.ts"
import { migrations } from "./migrations.ts"

const connect = Effect.gen(function* () {
  const path = yield* Path.Path
  const url = yield* path.toFileUrl(yield* dataFile("users.db"))
  return LibsqlClient.layer({
    url,
    transformQueryNames: String.camelToSnake,
    transformResultNames: String.snakeToCamel
  })
})

const prepare = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  // make-admin writes from a second process. libsql opens a new connection after a transaction, so this is set twice.
  const waitForLocks = sql`PRAGMA busy_timeout = 5000`
  yield* waitForLocks
  yield* sql`PRAGMA journal_mode = WAL`
  const applied = yield* LibsqlMigrator.run({ loader: migrations })
  yield* waitForLocks
  for (const [number, name] of applied) {
    yield* Effect.logInfo("Migration applied").pipe(Effect.annotateLogs({ number, name }))
  }
})

/** A `SqlClient` on the SQLite file, with every migration applied. */
export const DatabaseLive = Layer.effectDiscard(prepare).pipe(Layer.provideMerge(Layer.unwrapEffect(connect)))
