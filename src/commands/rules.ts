import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Stdio } from "../cli/stdio.adapter.ts"
import { makeOwnRulesLookup } from "../own-rules/load.ts"
import { Projects, projectsLayer } from "../project/projects.ts"
import { table } from "../report/layout.ts"
import { printable, printableJson } from "../report/printable.ts"
import { rules as catalog } from "../rules/catalog.ts"
import { checkRuleIds, severitiesOf } from "../scan/settings.ts"
import { config, preset } from "./flags.ts"

const format = Options.choice("format", ["pretty", "compact", "json"]).pipe(
  Options.withDescription("A table, bare ids of the rules that are on, or JSON."),
  Options.withDefault("pretty")
)

export const rules = Command.make("rules", { format, preset, config }, (flags) =>
  Effect.gen(function* () {
    const project = yield* (yield* Projects).of(process.cwd())
    const ownRulesIn = makeOwnRulesLookup()
    yield* checkRuleIds(project, ownRulesIn)
    const own = (yield* ownRulesIn(process.cwd()))?.byId
    const on = severitiesOf([project.config.value], flags, own)
    const ours = catalog.filter(({ id }) => !own?.has(id)).map(({ id, group, message, metadata }) => ({
      id,
      preset: group,
      severity: on[id] ?? "off",
      fix: metadata.fix?.safety ?? null,
      summary: metadata.summary,
      message,
      aliases: metadata.aliases ?? []
    }))
    const theirs = [...(own?.values() ?? [])].map(({ id, fix, message, metadata: { summary } }) => (
      { id, preset: "own", severity: on[id] ?? "off", fix, summary, message, aliases: [] }
    ))
    const listed = [...ours, ...theirs]
    const rows = listed.map((rule) => [rule.id, rule.preset, rule.severity, rule.fix ?? "", rule.summary.replaceAll("`", "")].map(printable))
    const text = {
      pretty: () => `${table([["RULE", "PRESET", "HERE", "FIX", "FLAGS"], ...rows])}\n"efflint explain <rule>" gives the reason and examples.\n`,
      compact: () => listed.flatMap(({ id, severity }) => (severity === "off" ? [] : `${printable(id)}\n`)).join(""),
      json: () => `${printableJson({ version: 1, rules: listed }, 2)}\n`
    }
    yield* (yield* Stdio).out(text[flags.format]())
  }).pipe(Effect.provide(projectsLayer(flags.config && path.resolve(flags.config))))
).pipe(Command.withDescription("List the rules, and which are on here."))
