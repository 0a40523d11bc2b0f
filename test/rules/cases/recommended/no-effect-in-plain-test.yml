id: no-effect-in-plain-test
valid:
  - |
    import { Effect } from "effect"
    import { it } from "./runner.js"
    it("runs", () => Effect.void)
marked:
  - |
    // needs the model
    import { Effect } from "effect"
    import { it as effectful, test } from "@effect/vitest"
    import { describe, it } from "vitest"
    const check = Effect.log("checked")
    it("a", () => check) // flagged
    it.only("b", { retry: 1 }, () => { return check }) // flagged
    it.each([1, 2])("c %i", () => check) // flagged
    it("d", async () => check) // flagged
    test("e", Effect.fnUntraced(function* () {})) // flagged
    effectful("f", () => check) // flagged
    effectful.effect("g", () => check)
    effectful.live.each([1])("h", () => check)
    it("i", () => Effect.runPromise(check))
    effectful.layer(layer)("j", (it) => { it.effect("k", () => check) })
