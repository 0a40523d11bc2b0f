id: no-typed-boundary-assignment
valid:
  - |
    import { Effect, Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readTotal = Effect.fn("readTotal")(function* (text: string) {
      const order = yield* Schema.decodeUnknown(Schema.parseJson(Order))(text)
      return order.total
    })
invalid:
  - |
    import { Effect } from "effect"
    export const readTotal = Effect.fn("readTotal")(function* (text: string) {
      const order: { total: number } = JSON.parse(text)
      return order.total
    })
marked:
  - |
    import { Effect, Schema } from "effect"
    export async function read(req, reply, post) {
      let parsed: Order[] = (JSON.parse(text)) // flagged
      const awaited: Order = await reply.json() // flagged
      const pending: Promise<Order> = reply.json() // flagged
      const { id }: Order = req.body // flagged
      var nested: Order = ctx.request?.body // flagged
      const loose: any = JSON.parse(text) // flagged
      const checked: Order = JSON.parse(text) satisfies Order // flagged
      const honest: unknown = JSON.parse(text)
      const inferred = await reply.json()
      const cast: Order = JSON.parse(text) as Order
      const words: string = await reply.text()
      const prose: string = post.body
      const page: HTMLElement = document.body
      const decoded: Order = Schema.decodeUnknownSync(Order)(JSON.parse(text))
    }
    export class Cart { readonly order: Order = JSON.parse(text) } // flagged
    export const relay = (upstream: Response, note: Note) => {
      const order: Order = upstream.body // flagged
      const words: string = note.body
    }
    export const direct = async () => { const order: Order = (await fetch(url)).body } // flagged
    export const yielded = Effect.gen(function* () {
      const order: Order = yield* Effect.promise(() => reply.json()) // flagged
    })
  - |
    import { Effect } from "effect"
    const text: string = message.body
    const raw: string | null = event.body
    const order: Order = message.body // flagged
    const name: string = request.body // flagged
