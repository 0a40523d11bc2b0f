id: no-console-log
valid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.fn("ship")(function* (sku: string) {
      yield* Effect.log("Shipping", sku)
    })
invalid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.fn("ship")(function* (sku: string) {
      console.log("Shipping", sku)
    })
marked:
  - |
    import { Console, Effect } from "effect"
    console.table(rows) // flagged
    console?.warn?.("low") // flagged
    console["error"]("low") // flagged
    globalThis.console.info("low") // flagged
    export const cast = () => (console as any).log("low") // flagged
    export const wrapped = Effect.sync(() => console.log("low")) // flagged
    export const task = console.createTask("ship")
    export const own = [Console.log("low"), logger.console.log("low"), "console.log(1)", promise.catch(console.error)]
    export function parameter(console) { console.log("mine") }
    export function destructured({ console }) { console.log("mine") }
    export function hoisted() { console.log("mine"); { var console = logger } }
    export function caught() { try {} catch (console) { console.log("mine") } }
    export function loop() { for (const console of all) console.log("mine") }
    export function sibling() { { const console = logger } console.log("low") } // flagged
    export const service = Effect.gen(function* () { const console = yield* Effect.console; yield* console.log("mine") })
    export const keyed = ({ console: other }) => console.log(other) // flagged
    export const typed = (sink: { console: Logger }) => console.log(sink) // flagged
  - |
    // scripts/seed.mjs
    import { Effect } from "effect"
    console.log("starting")
    export const seed = Effect.gen(function* () {
      console.log("seeding") // flagged
      rows.forEach((row) => console.log(row))
    })
  - |
    // src/Page.tsx, misparsed
    import { Effect } from "effect"
    export const Page = () => <a href="?a=1&b=2" onClick={() => console.log("click")}>Terms & conditions</a>
    export const load = Effect.gen(function* () {
      console.log("loading") // flagged
    })
  - |
    import { Effect, Logger } from "effect"
    export const plain = Logger.make(({ message }) => globalThis.console.log(message))
    export const json = Logger.jsonLogger.pipe(Logger.map((line) => console.error(line)))
    if (import.meta.main) {
      Effect.runPromise(program).catch((error) => console.error(error))
      Effect.runFork(Effect.gen(function* () { console.log("started") })) // flagged
    } else {
      console.log("loaded") // flagged
    }
    if (!import.meta.main) console.log("loaded") // flagged
