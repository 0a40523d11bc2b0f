id: no-any-in-service
valid:
  - |
    import { Context, Effect } from "effect"
    export class Mailer extends Context.Tag("Mailer")<Mailer, { send<A extends Array<any>>(letter: A): Effect.Effect<unknown> }>() {}
    export const log = (value: any) => Effect.log(value)
    interface Letter { body: any }
    type AnyQueue = Queue<any>
    export const Jobs = Context.GenericTag<AnyQueue>("Jobs")
    export interface PrintService {
      readonly name: string
      // eslint-disable-next-line @typescript-eslint/no-explicit-any
      readonly driver: any
    }
  - |
    import { Effect } from "effect"
    export class Mailer extends Effect.Service<Mailer>()("Mailer", {
      effect: Effect.gen(function* () {
        const hidden = (value: any) => value
        const send = (letter: string) => Effect.sync(() => hidden(letter as any)).pipe(Effect.map((reply: any) => String(reply)))
        return { send }
      })
    }) {}
invalid:
  - |
    import { Context } from "effect"
    export class Mailer extends Context.Tag("Mailer")<Mailer, { send(letter: any): void }>() {}
marked:
  - |
    import { Context as Ctx, Effect } from "effect"
    interface Post {
      readonly send: (letter: string) => Effect.Effect<void, any> // flagged
      readonly sort: () => Effect.Effect<any, any, any> // flagged
      readonly stamps: [any, number] // flagged
    }
    export const Post = Ctx.GenericTag<Post>("Post")
    export interface BillingService {
      charge(amount: any): void // flagged
    }
  - |
    import { Effect } from "effect"
    export class Mailer extends Effect.Service<Mailer>()("Mailer", {
      effect: Effect.gen(function* () {
        const send = Effect.fn("send")(function* (letter: any) {}) // flagged
        return {
          send,
          read: (): Effect.Effect<any> => Effect.void // flagged
        }
      })
    }) {}
  - |
    // Effect 4
    import { Context, Effect } from "effect"
    export class Mailer extends Context.Service<Mailer>()("Mailer", {
      make: Effect.succeed({ send: (letter: any) => Effect.log(letter) }) // flagged
    }) {}
  - |
    import type { Context } from "effect"
    export type PlainService<T> = Omit<T, keyof Context.Tag<any, any>>
