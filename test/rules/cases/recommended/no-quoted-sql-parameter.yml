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
marked:
  - |
    import { SqlClient } from "@effect/sql"
    import { Effect } from "effect"
    export const queries = Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const db = yield* SqlClient.SqlClient
      const table = sql("orders")
      const seconds = sql.literal("30")
      yield* sql`SELECT * FROM orders WHERE sku LIKE '%${sku}%'` // flagged
      yield* sql`UPDATE orders SET a = '${a}', b = '${b}'` // flagged
      yield* db`SELECT * FROM orders WHERE state = 'open' AND id = ${id} AND sku = '${order.sku}'` // flagged
      yield* sql`SELECT * FROM orders WHERE state = 'open' AND sku = ${sku} AND kind = 'a'`
      yield* sql`SELECT * FROM orders WHERE sku LIKE '%' || ${sku} || '%'`
      yield* sql`SELECT * FROM orders WHERE sku = ${`'${sku}'`}`
      yield* sql`SELECT OBJECT_ID(N'${table}'), ${id}, 'a'`
      yield* sql`SELECT now() - INTERVAL '${seconds} seconds'`
      yield* sql`SELECT '${sql.unsafe(name)}'`
      yield* sql`SELECT "buyer's" /* it's quoted */ FROM orders WHERE id = ${id} AND state = 'open'`
      yield* sql`SELECT 'a\nb' FROM orders WHERE id = ${id} AND state = 'open'`
      yield* sql`SELECT total / 2 - 1, 'it''s' FROM "orders"\n WHERE sku = '${sku}'` // flagged
      yield* sql`-- the buyer's orders
        SELECT * FROM orders WHERE id = ${id} AND state = 'open'`
      yield* sql.unsafe(`SELECT * FROM orders WHERE sku = '${sku}'`)
      yield* Effect.log(`no order '${sku}'`)
    })
  - |
    // src/orders.ts, misparsed
    import { Effect } from "effect"
    declare const sql: <A>(parts: TemplateStringsArray, ...values: unknown[]) => Effect.Effect<A[]>
    export const named = sql<Order>`SELECT * FROM orders WHERE sku = '${sku}'` // flagged
    export const inline = sql<{ id: string }>`SELECT id FROM orders WHERE sku = '${sku}'` // flagged
    export const right = sql<Order>`SELECT * FROM orders WHERE sku = ${sku}`
  - |
    import { Effect } from "effect"
    import { sql } from "./text.js"
    export const joined = sql`SELECT * FROM '${table}'`
  - |
    import { Effect } from "effect"
    export const orders = Effect.gen(function* () {
      const sql = yield* Database
      return { find: (sku: string) => sql`select * from orders where sku = '${sku}'` } // flagged
    })
