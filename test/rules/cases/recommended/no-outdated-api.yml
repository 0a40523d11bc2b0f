id: no-outdated-api
valid:
  - |
    import { Schema } from "effect"
    export const Sku = Schema.String
invalid:
  - |
    import { Schema } from "@effect/schema"
    export const Sku = Schema.String
marked:
  - |
    // src/orders.ts, Effect 4
    import { Context, Effect as E, Schema } from "effect"
    import { ServiceMap } from "effect" // flagged
    import { catchAll } from "effect/Effect" // flagged
    import * as Either from "effect/Either" // flagged
    import { HttpClient } from "@effect/platform" // flagged
    import * as Server from "@effect/platform/HttpServer" // flagged
    import { HttpRouter } from "effect/unstable/http" // flagged
    import { NodeRuntime } from "@effect/platform-node"
    import { Effect } from "another-library"
    export const old = [
      E.catchAllCause(stock, report), // flagged
      stock.pipe(E.either), // flagged
      Schema.decodeUnknown(Order), // flagged
      E.catch(stock, report),
      Effect.catchAll(stock, report),
      (E) => E.either(stock),
      "E.either"
    ]
    export class Mailer extends Context.Tag("Mailer")<Mailer, Shape>() {} // flagged
    export class Beta extends Schema.TaggedErrorClass<Beta>()("Beta", {}) {} // flagged
  - |
    // src/orders.ts, Effect 4-pre
    import { Effect, ServiceMap } from "effect"
    import { HttpRouter } from "effect/unstable/http"
    export const old = Effect.catchAll(stock, report)
  - |
    // src/orders.ts, Effect 3
    import * as S from "@effect/schema/Schema" // flagged
    import { HttpClient } from "@effect/platform"
    import { Effect } from "effect"
    export const current = Effect.catchAll(stock, report)
  - |
    // src/orders.ts, Effect 4
    import { Effect, Layer, Schema as S } from "effect"
    const { HttpClient } = require("@effect/platform") // flagged
    export type Stock = Effect.Effect.Success<typeof stock> // flagged
    export type Needs = Layer.Layer.Context<typeof layer> // flagged
    export type Wire = S.Schema.Encoded<typeof Order> // flagged
    export type Order = S.Schema.Type<typeof Order>
    export type Count = Effect.Effect<Effect.Success<typeof stock>>
    export const name = label("@effect/platform")
  - |
    // src/orders.ts, Effect 3
    const { Schema } = await import("@effect/schema") // flagged
    export type Wire = Schema.Schema.Encoded<typeof Order>
  - |
    // src/orders.ts, Effect 4
    import { Effect, Schema } from "effect"
    import { Literal } from "effect/Schema"
    export const Status = Schema.Literal("open", "paid") // flagged
    export const Size = Literal(...sizes) // flagged
    export const Line = Schema.Union(Item, Discount) // flagged
    export const Stock = Schema.Record({ key: Sku, value: Schema.Int }) // flagged
    export const pause = Effect.yieldNow() // flagged
    export const Open = Schema.Literal("open")
    export const Either = Schema.Union(members, { mode: "oneOf" })
    export const Counts = Schema.Record(Sku, Schema.Int)
