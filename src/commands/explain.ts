import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Stdio } from "../cli/stdio.adapter.ts"
import { makeOwnRulesLookup } from "../own-rules/load.ts"
import { projectsLayer } from "../project/projects.ts"
import { explanation } from "../report/explanation.ts"
import { makeSettingsLookup, resolveRule } from "../scan/settings.ts"
import { config } from "./flags.ts"

const id = Args.text({ name: "id" }).pipe(Args.withDescription("A rule's id."))

export const explain = Command.make("explain", { id, config }, (flags) =>
  Effect.gen(function* () {
    const ownRulesIn = makeOwnRulesLookup()
    const rule = yield* resolveRule(flags.id, ownRulesIn)
    const settingsOf = yield* makeSettingsLookup({}, ownRulesIn)
    const { version } = yield* settingsOf(path.resolve("index.ts"))
    yield* (yield* Stdio).out(explanation(rule, version))
  }).pipe(Effect.provide(projectsLayer(flags.config && path.resolve(flags.config))))
).pipe(Command.withDescription("Say what a rule flags, why, and what to write instead."))
