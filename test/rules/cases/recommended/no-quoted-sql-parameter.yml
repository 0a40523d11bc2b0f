id: no-quoted-sql-parameter
valid:
  - |
    import { SqlClient } from "@effect/sql"
    import { Effect } from "effect"
    export const findUser = Effect.fn("findUser")(function* (email: string) {
      const sql = yield* SqlClient.SqlClient
      return yield* sql`SELECT * FROM users WHERE email = ${email}`
    })
invalid:
  - |
    import { SqlClient } from "@effect/sql"
    import { Effect } from "effect"
    export const findUser = Effect.fn("findUser")(function* (email: string) {
      const sql = yield* SqlClient.SqlClient
      return yield* sql`SELECT * FROM users WHERE email = '${email}'`
    })
