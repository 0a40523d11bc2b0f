import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { makeSettingsLookup, resolveRule } from "../../check/settings.ts"
import { makeOwnRulesLookup } from "../../custom-rules/load.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { explanation } from "../../report/explanation.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { argument, text } from "../parameters.ts"
import { config } from "./flags.ts"

const id = argument(text("id"), "A rule's id.")

export const explain = Command.make("explain", { id, config }, (flags) =>
  Effect.gen(function* () {
    const ownRulesIn = makeOwnRulesLookup()
    const rule = yield* resolveRule(flags.id, ownRulesIn)
    const settingsOf = yield* makeSettingsLookup({}, ownRulesIn)
    const { version } = yield* settingsOf(path.resolve("index.ts"))
    yield* (yield* Stdio).out(explanation(rule, version))
  }).pipe(Effect.provide(projectsLayer(flags.config && path.resolve(flags.config))))
).pipe(Command.withDescription("Say what a rule flags, why, and what to write instead."))
