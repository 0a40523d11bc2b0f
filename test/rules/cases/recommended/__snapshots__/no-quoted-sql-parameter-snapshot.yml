id: no-quoted-sql-parameter
snapshots:
  "import { SqlClient } from \"@effect/sql\"\nimport { Effect } from \"effect\"\nexport const findUser = Effect.fn(\"findUser\")(function* (email: string) {\n  const sql = yield* SqlClient.SqlClient\n  return yield* sql`SELECT * FROM users WHERE email = '${email}'`\n})\n":
    labels:
    - source: sql`SELECT * FROM users WHERE email = '${email}'`
      style: primary
      start: 203
      end: 252
    - source: "'"
      style: secondary
      start: 250
      end: 251
    - source: SELECT * FROM users WHERE email = '
      style: secondary
      start: 207
      end: 242
    - source: ${email}
      style: secondary
      start: 242
      end: 250
    - source: "`SELECT * FROM users WHERE email = '${email}'`"
      style: secondary
      start: 206
      end: 252
    - source: sql
      style: secondary
      start: 154
      end: 157
    - source: SqlClient
      style: secondary
      start: 167
      end: 176
    - source: SqlClient.SqlClient
      style: secondary
      start: 167
      end: 186
    - source: yield* SqlClient.SqlClient
      style: secondary
      start: 160
      end: 186
    - source: sql = yield* SqlClient.SqlClient
      style: secondary
      start: 154
      end: 186
    - source: const sql = yield* SqlClient.SqlClient
      style: secondary
      start: 148
      end: 186
    - source: const sql = yield* SqlClient.SqlClient
      style: secondary
      start: 148
      end: 186
    - source: sql
      style: secondary
      start: 203
      end: 206
