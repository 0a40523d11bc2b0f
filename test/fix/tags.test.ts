import { describeCodemods, gen } from "./support.ts"

const SHAPES = `type Shape = { _tag: "Dot" } | { _tag: "Line"; length: number } | { _tag: "Box"; side: number }
const shapes: Array<Shape> = [{ _tag: "Dot" }, { _tag: "Line", length: 2 }, { _tag: "Box", side: 3 }]`
const each = (fn) => gen(`return shapes.map((shape) => measure(shape))`, `${SHAPES}\nconst measure = ${fn}`)
const ERRORS = `class A extends Data.TaggedError("A")<{ n: number }> {}
class B extends Data.TaggedError("B")<{}> {}
const failures: Array<Effect.Effect<never, A | B>> = [Effect.fail(new A({ n: 1 })), Effect.fail(new B())]`
const recovering = (step) =>
  gen(
    `return yield* Effect.forEach(failures, (failure) => failure.pipe(${step}, Effect.orElseSucceed(() => "passed on")))`,
    ERRORS,
    "Data, Effect"
  )
const catchAll = (handler, has) => ({
  [`${has}, in 3`]: { versions: ["3"], code: recovering(`Effect.catchAll(${handler})`), has },
  [`${has}, in 4`]: { versions: ["4"], code: recovering(`Effect.catch(${handler})`), has }
})

describeCodemods({
  "no-manual-tag-check": {
    unsafe: {
      "a probe of an unknown": {
        code: each(`(s: unknown) => typeof s === "object" && s !== null && "_tag" in s && s._tag === "Dot"`),
        has: `=> Predicate.isTagged(s, "Dot")\n`
      },
      "a negated probe": {
        code: each(`(s: object) => (!("_tag" in s) ? null : s._tag)`),
        has: `!Predicate.hasProperty(s, "_tag") ?`
      },
      "a negated probe of an unknown": {
        code: each(
          `(s: unknown) => {\n  if (typeof s !== "object" || s === null || !("_tag" in s)) return null\n  return s._tag\n}`
        ),
        has: `if (!Predicate.hasProperty(s, "_tag")) return`
      },
      "a Cause": {
        versions: ["3"],
        code: gen(
          `return [Cause.fail(1), Cause.die(2)].map(read)`,
          `const read = (cause: Cause.Cause<number>) => (cause._tag !== "Fail" ? 0 : cause.error)`,
          "Cause, Effect"
        ),
        has: "!Cause.isFailType(cause) ? 0"
      },
      "the Cause of an Exit": {
        versions: ["3"],
        code: gen(
          `const exit = yield* Effect.exit(Effect.fail(1))\nif (!Exit.isFailure(exit)) return 0\nconst { cause } = exit\nreturn cause._tag === "Fail" ? cause.error : 2`,
          "",
          "Effect, Exit"
        ),
        has: "Cause.isFailType(cause) ? cause.error"
      },
      "a cast": { code: each(`(s: unknown) => (s as { _tag?: string })._tag === "Dot"`), has: `isTagged(s, "Dot")` },
      "a declared Option": {
        code: gen(
          `return [Option.some(1), Option.none()].map(read)`,
          `const read = (o: Option.Option<number>) => (o._tag !== "Some" ? 0 : o.value)`,
          "Effect, Option"
        ),
        has: "Option.isNone(o)"
      },
      "an Option imported as a type": {
        code: `import type { Option } from "effect"\n${gen(`return read(yield* Effect.option(Effect.succeed(1)))`, `const read = (o: Option.Option<number>) => o._tag === "Some" && o.value`)}`,
        has: "Option.isSome(o)"
      },
      "a field of a Schema class": {
        code: gen(
          `return new User({ name: Option.some("a") }).label`,
          `class User extends Schema.Class<User>("User")({ name: Schema.Option(Schema.String) }) {
  get label() { return this.name._tag === "Some" ? this.name.value : "" }
}`,
          "Effect, Option, Schema"
        ),
        has: "Option.isSome(this.name)"
      },
      "an Option that only its tag shows": {
        code: gen(
          `const found = yield* (Effect.option(Effect.succeed(1)) as Held<Effect.Effect<Option.Option<number>>>)\nreturn found._tag === "None" ? 0 : found.value`,
          "type Held<A> = A extends never ? never : A",
          "Effect, Option"
        ),
        has: "Option.isNone(found)"
      },
      "an Exit": {
        code: gen(
          `const exit = yield* Effect.succeed(1).pipe(Effect.exit)\nif (exit._tag === "Failure") return exit.cause\nreturn exit.value`
        ),
        has: "Exit.isFailure(exit)"
      },
      "an Either": {
        versions: ["3"],
        code: gen(`const r = yield* Effect.either(Effect.fail(1))\nreturn r._tag === "Left" ? r.left : r.right`),
        has: "Either.isLeft(r)"
      },
      "a Result": {
        versions: ["4"],
        code: gen(
          `const r = yield* Effect.result(Effect.fail(1))\nreturn r._tag === "Failure" ? r.failure : r.success`
        ),
        has: "Result.isFailure(r)"
      },
      catchIf: {
        code: recovering(`Effect.catchIf((e) => e._tag === "A", () => Effect.succeed(1))`),
        has: `Effect.catchTag("A", () =>`
      },
      ...catchAll(
        `(e) => (e._tag === "A" ? Effect.succeed(e.n) : Effect.fail(e))`,
        `catchTag("A", (e) => Effect.succeed(e.n))`
      ),
      ...catchAll(
        `(e) => {\n  if (e._tag !== "B") return Effect.fail(e)\n  return Effect.succeed(0)\n}`,
        `catchTag("B", () => Effect.succeed(0))`
      ),
      "Match.when": {
        code: gen(
          `return shapes.map(Match.type<Shape>().pipe(Match.when({ _tag: "Line" }, (s) => s.length), Match.whenOr({ _tag: "Dot" }, { _tag: "Box" }, () => 0), Match.exhaustive))`,
          SHAPES,
          "Effect, Match"
        ),
        has: `Match.tag("Dot", "Box", () => 0)`
      },
      "a switch of every tag": {
        code: each(`(s: Shape): { kind: "flat" | "wide" } => {
  switch (s._tag) {
    // No area.
    case "Dot":
    case "Line":
      return { kind: "flat" }
    case "Box": {
      const area = s.side ** 2
      return { kind: area > 0 ? "wide" : "flat" }
    }
  }
}`),
        has: [`// No area.\n    Match.tag("Dot", "Line", () => ({ kind: "flat" })),`, "Match.exhaustive"]
      },
      "a switch with a default": {
        code: each(
          `(s: Shape) => {\n  switch (s._tag) {\n    case "Line": return s.length\n    default: return String(s._tag)\n  }\n}`
        ),
        has: "Match.orElse((s) => String(s._tag))"
      }
    },
    declined: {
      "an any": gen(``, `const read = (e: any) => (e._tag === "A" ? e.n : 0)`),
      "a union, whose tags the compiler checks": each(`(s: Shape) => s._tag === "Dot"`),
      "a type that the file does not show": gen(`return shapes.filter((s) => s._tag === "Box")`),
      "a look-alike of Option": gen(`const o = [{ _tag: "Some", n: 1 } as const][0]!\nreturn o._tag === "Some" && o.n`),
      "any tag, with optional fields": gen(
        `const m = data as { _tag?: string; value?: unknown }\nif (m._tag === "A") use(m.value)`
      ),
      "a tag in a variable": each(`(s: Shape, tag: string) => s._tag === tag`),
      "a name that is taken": gen(``, `const Predicate = 1\nconst read = (e: { _tag: string }) => e._tag === "A"`),
      "a pattern with more than a tag": gen(``, `Match.when({ _tag: "Line", length: 1 }, f)`, "Effect, Match"),
      "a switch that breaks": each(`(s: Shape) => { switch (s._tag) { case "Dot": draw(); break } }`),
      "a switch that may miss a tag": each(`(s: Shape) => { switch (s._tag) { case "Dot": return draw() } }`),
      "a switch that yields": gen(`switch (s._tag) { case "Dot": return yield* a; default: return b() }`),
      "a switch on a type parameter": each(
        `<T extends Shape>(s: T): number => { switch (s._tag) { case "Dot": return 1; default: return 2 } }`
      )
    }
  }
})
