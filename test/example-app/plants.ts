// For each recommended rule, the edits that make the example app break it once. The finding is on the line with `/*!*/`.

const USERS = "src/users/users.ts"
const REPOSITORY = "src/users/repository.ts"

const swap = (from, to, file = USERS) => [{ file, from, to }]
const inList = (code) => swap("      return yield* repository.list(page)", `      ${code}\n      return yield* repository.list(page)`)
const atTop = (code) => swap("/** What can be done to users", `${code}\n\n/** What can be done to users`)

export const plants = {
  "no-try-catch": inList("/*!*/ try { yield* requireAdmin(actor) } catch { yield* Effect.logWarning('refused') }"),
  "no-throw-in-effect": swap("return yield* new EmptyPatchError()", "/*!*/ throw new EmptyPatchError()"),
  "no-bare-new-error": swap("return yield* new EmptyPatchError()", "return yield* Effect.fail(/*!*/ new Error('empty patch'))"),
  "use-tagged-error": atTop("/*!*/ class QuotaExceeded extends Error {}"),
  "no-runpromise-in-effect": swap("yield* DateTime.now", "/*!*/ Effect.runSync(DateTime.now)"),
  "no-direct-fs": atTop('/*!*/ import { readFileSync } from "node:fs"'),
  "no-fetch-in-effect": inList("yield* Effect.promise(() => /*!*/ fetch('http://127.0.0.1/audit'))"),
  "no-manual-json-decode": inList("const filter = yield* /*!*/ Effect.try(() => JSON.parse(actor.name))"),
  "no-unsafe-typecast-at-boundary": inList("const filter = /*!*/ JSON.parse(actor.name) as PageRequest"),
  "no-typed-boundary-assignment": inList("/*!*/ const filter: PageRequest = JSON.parse(actor.name)"),
  "no-json-parse-without-schema": inList("const filter = /*!*/ JSON.parse(actor.name)"),
  "no-interface-in-models": swap("export class UserPage", "/*!*/ export interface Cursor { id: string }\nexport class UserPage", "src/domain/page.ts"),
  "no-manual-tag-check": swap("Option.isNone(account)", '/*!*/ account._tag === "None"'),
  "no-return-effect-in-gen": swap("return yield* new EmptyPatchError()", "/*!*/ return Effect.fail(new EmptyPatchError())"),
  "no-finally-in-effect": inList("/*!*/ try { yield* requireAdmin(actor) } finally { yield* Effect.logInfo('listed') }"),
  "no-promise-in-sync": inList("yield* /*!*/ Effect.sync(async () => page.limit)"),
  "class-self-mismatch": swap("export class Users extends Effect.Service<Users>", "/*!*/ export class Users extends Effect.Service<Welcome>"),
  "no-quoted-sql-parameter": swap("sql`DELETE FROM users WHERE id = ${id}", "/*!*/ sql`DELETE FROM users WHERE id = '${id}'", REPOSITORY),

  // The rest have safe fixes. They touch different places, so that they can all be planted at once.
  "no-console-log": swap("      return user\n    })\n\n    const get ", '      /*!*/ console.log("registered")\n      return user\n    })\n\n    const get '),
  "no-silent-catch": swap("const items = yield* selectPage(page)", "const items = yield* selectPage(page).pipe(/*!*/ Effect.catchAll(() => Effect.succeed([])))", REPOSITORY),
  "tagged-error-location": [
    ...swap("import { Effect }", "import { Data, Effect }", "src/users/policy.ts"),
    ...swap("export const requireAdmin", '/*!*/ export class SuspendedError extends Data.TaggedError("SuspendedError") {}\n\nexport const requireAdmin', "src/users/policy.ts")
  ],
  "require-yield-star": swap("yield* repository.remove(id)", "/*!*/ yield repository.remove(id)"),
  "require-return-yield": swap("if (Option.isNone(account)) return yield*", "if (Option.isNone(account)) /*!*/ yield*"),
  "no-floating-effect": swap('yield* Effect.logInfo("User deleted")', '/*!*/ Effect.logInfo("User deleted")'),
  "no-gen-adapter": [...swap("effect: Effect.gen(function* () {", "effect: /*!*/ Effect.gen(function* (_) {"), ...swap("yield* Passwords\n", "yield* _(Passwords)\n")],
  "no-outdated-api": swap('import { Schema } from "effect"', '/*!*/ import { Schema } from "@effect/schema"', "src/domain/page.ts")
}
