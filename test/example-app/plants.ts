// For each recommended rule, the edits that make the example app break it once. The finding is on the line with `/*!*/`.

const USERS = "src/users/users.ts"
const ERRORS = "src/errors.ts"
const REPOSITORY = "src/users/repository.ts"

const swap = (from, to, file = USERS) => [{ file, from, to }]
const inList = (code) =>
  swap("      return yield* repository.list(page)", `      ${code}\n      return yield* repository.list(page)`)
const atTop = (code) => swap("/** What can be done to users", `${code}\n\n/** What can be done to users`)

export const plants = {
  "no-try-catch": inList("/*!*/ try { yield* requireAdmin(actor) } catch { yield* Effect.logWarning('refused') }"),
  "no-throw-in-effect": swap("return yield* new EmptyPatchError()", "/*!*/ throw new EmptyPatchError()"),
  "no-bare-new-error": swap(
    "return yield* new EmptyPatchError()",
    "return yield* Effect.fail(/*!*/ new Error('empty patch'))"
  ),
  "use-tagged-error": atTop("/*!*/ class QuotaExceeded extends Error {}"),
  "no-runpromise-in-effect": swap("yield* DateTime.now", "/*!*/ Effect.runSync(DateTime.now)"),
  "no-direct-fs": atTop('/*!*/ import { readFileSync } from "node:fs"'),
  "no-fetch-in-effect": inList("yield* Effect.promise(() => /*!*/ fetch('http://127.0.0.1/audit'))"),
  "no-manual-json-decode": inList("const filter = yield* /*!*/ Effect.try(() => JSON.parse(actor.name))"),
  "no-unsafe-typecast-at-boundary": inList("const filter = /*!*/ JSON.parse(actor.name) as PageRequest"),
  "no-typed-boundary-assignment": inList("/*!*/ const filter: PageRequest = JSON.parse(actor.name)"),
  "no-json-parse-without-schema": inList("const filter = /*!*/ JSON.parse(actor.name)"),
  "no-interface-in-models": swap(
    "export class UserPage",
    "/*!*/ export interface Cursor { id: string }\nexport class UserPage",
    "src/domain/page.ts"
  ),
  "no-manual-tag-check": swap("Option.isNone(account)", '/*!*/ account._tag === "None"'),
  "no-return-effect-in-gen": swap(
    "return yield* new EmptyPatchError()",
    "/*!*/ return Effect.fail(new EmptyPatchError())"
  ),
  "no-finally-in-effect": inList(
    "/*!*/ try { yield* requireAdmin(actor) } finally { yield* Effect.logInfo('listed') }"
  ),
  "no-promise-in-sync": inList("yield* /*!*/ Effect.sync(async () => page.limit)"),
  "class-self-mismatch": swap(
    "export class Users extends Effect.Service<Users>",
    "/*!*/ export class Users extends Effect.Service<Welcome>"
  ),
  "no-quoted-sql-parameter": swap(
    "sql`DELETE FROM users WHERE id = ${id}",
    "/*!*/ sql`DELETE FROM users WHERE id = '${id}'",
    REPOSITORY
  ),
  "no-chained-provide": swap(
    "const announce =",
    "export const twice = Effect.void.pipe(Effect.provide(Users.Default), /*!*/ Effect.provide(Sessions.Default))\nconst announce =",
    "src/app.ts"
  ),
  "no-duplicate-service-key": [
    ...swap("export class Welcome", "/*!*/ export class Welcome", "src/notifications/welcome.ts"),
    ...swap(
      'export class Users extends Effect.Service<Users>()("Users"',
      '/*!*/ export class Users extends Effect.Service<Users>()("Welcome"'
    )
  ],
  "no-effect-as-value": swap(
    "given !== undefined && (yield* passwords.verify(given, passwordHash))",
    "given !== undefined && !/*!*/ passwords.verify(given, passwordHash)"
  ),
  "no-effect-in-plain-test": swap(
    "async function setUp",
    'import { requireAdmin } from "../src/users/policy.ts"\n/*!*/ test("is refused", () => requireAdmin(nobody))\nasync function setUp',
    "test/users.test.ts"
  ),
  "no-effect-in-sync": inList("yield* /*!*/ Effect.sync(() => requireAdmin(actor))"),
  "no-fork-in-layer": swap(
    "    const welcome = yield* Welcome\n",
    "    const welcome = yield* Welcome\n    yield* /*!*/ Effect.fork(Effect.never)\n"
  ),
  "no-promise-in-succeed": inList("yield* /*!*/ Effect.succeed(Promise.resolve(page))"),
  "no-schema-class-constructor": swap(
    'reply(400, "The patch changes nothing")\n) {}',
    'reply(400, "The patch changes nothing")\n) {\n  /*!*/ constructor(message: string) { super({ message }) }\n}',
    ERRORS
  ),
  "no-shadowed-error-field": swap(
    '{ message: message("The body is not valid JSON.") }',
    "{ /*!*/ name: Schema.String }",
    ERRORS
  ),
  "no-sync-decode-in-effect": [
    ...swap("type Redacted }", "type Redacted, Schema }"),
    ...swap("UserId.make(yield* randomUuid)", "/*!*/ Schema.decodeUnknownSync(UserId)(yield* randomUuid)")
  ],
  "no-throw-in-catch": inList(
    "yield* Effect.try({ try: () => page.limit, catch: () => { /*!*/ throw new EmptyPatchError() } })"
  ),
  "no-unreachable-catch": inList("yield* /*!*/ Effect.promise(() => flush()).pipe(Effect.retry({ times: 2 }))"),
  "require-scoped-layer": swap(
    "  effect: Effect.gen(function* () {\n",
    "  /*!*/ effect: Effect.gen(function* () {\n    yield* Effect.addFinalizer(() => Effect.void)\n"
  ),
  "no-console-log": swap(
    "      return user\n    })\n\n    const get ",
    '      /*!*/ console.log("registered")\n      return user\n    })\n\n    const get '
  ),
  "no-silent-catch": swap(
    "const items = yield* selectPage(page)",
    "const items = yield* selectPage(page).pipe(/*!*/ Effect.catchAll(() => Effect.succeed([])))",
    REPOSITORY
  ),

  // The rest have safe fixes. They touch different places, so that they can all be planted at once.
  "tagged-error-location": [
    ...swap("import { Effect }", "import { Data, Effect }", "src/users/policy.ts"),
    ...swap(
      "export const requireAdmin",
      '/*!*/ export class SuspendedError extends Data.TaggedError("SuspendedError") {}\n\nexport const requireAdmin',
      "src/users/policy.ts"
    )
  ],
  "require-yield-star": swap("yield* repository.remove(id)", "/*!*/ yield repository.remove(id)"),
  "require-return-yield": swap("if (Option.isNone(account)) return yield*", "if (Option.isNone(account)) /*!*/ yield*"),
  "no-floating-effect": swap('yield* Effect.logInfo("User deleted")', '/*!*/ Effect.logInfo("User deleted")'),
  "no-gen-adapter": [
    ...swap("effect: Effect.gen(function* () {", "effect: /*!*/ Effect.gen(function* (_) {"),
    ...swap("yield* Passwords\n", "yield* _(Passwords)\n")
  ],
  "no-outdated-api": swap(
    'import { Schema } from "effect"',
    '/*!*/ import { Schema } from "@effect/schema"',
    "src/domain/page.ts"
  )
}
