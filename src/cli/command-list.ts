import type * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import type { Failure } from "../core/errors.ts"
import type { Services } from "../launch/services.ts"
import { type Signature, signatureOf } from "./signature.ts"

// A command's input type appears in both positions, so only `any` covers them all.
// oxlint-disable-next-line typescript/no-explicit-any
export type AnyCommand = Command.Command<any, Services, Failure, any>

/** Every command, by the words that name it. A run loads only the one that it needs. */
export const commands: Readonly<Record<string, () => Promise<AnyCommand>>> = {
  check: () => import("./commands/check.ts").then(({ check }) => check),
  scan: () => import("./commands/scan.ts").then(({ scan }) => scan),
  fix: () => import("./commands/fix.ts").then(({ fix }) => fix),
  migrate: () => import("./commands/migrate.ts").then(({ migrate }) => migrate),
  rules: () => import("./commands/rules.ts").then(({ rules }) => rules),
  explain: () => import("./commands/explain.ts").then(({ explain }) => explain),
  init: () => import("./commands/init.ts").then(({ init }) => init),
  "new-rule": () => import("./commands/new-rule.ts").then(({ newRule }) => newRule),
  baseline: () => import("./commands/baseline.ts").then(({ baseline }) => baseline),
  hook: () => import("./commands/hook.ts").then(({ hook }) => hook),
  lsp: () => import("./commands/lsp.ts").then(({ lsp }) => lsp),
  "drift lint": () => import("./commands/drift-lint.ts").then(({ lint }) => lint),
  "drift check": () => import("./commands/drift-lint.ts").then(({ check }) => check),
  "drift status": () => import("./commands/drift-status.ts").then(({ status }) => status),
  "drift link": () => import("./commands/drift-link.ts").then(({ link }) => link),
  "drift unlink": () => import("./commands/drift-unlink.ts").then(({ unlink }) => unlink),
  "drift refs": () => import("./commands/drift-refs.ts").then(({ refs }) => refs),
  completions: () => import("./commands/completions.ts").then(({ completions }) => completions)
}

export const DEFAULT_COMMAND = "check"

export const load = (name: string): Effect.Effect<AnyCommand> =>
  Effect.promise(commands[name] as () => Promise<AnyCommand>)

/** Those of the commands whose names start with `prefix`. */
export const signatures = (prefix: string): Effect.Effect<ReadonlyMap<string, Signature>> =>
  Effect.forEach(
    Object.keys(commands).filter((name) => name.startsWith(prefix)),
    (name) => Effect.map(load(name), (command) => [name, signatureOf(command)] as const)
  ).pipe(Effect.map((entries) => new Map(entries)))
