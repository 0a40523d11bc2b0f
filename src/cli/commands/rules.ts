import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { checkRuleIds, severitiesOf } from "../../check/settings.ts"
import { printable, printableJson } from "../../core/printable.ts"
import { makeOwnRulesLookup } from "../../custom-rules/load.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { table } from "../../report/layout.ts"
import { rules as catalog } from "../../rules/catalog.ts"
import { Projects, projectsLayer } from "../../workspace/projects.ts"
import { flag, oneOf, orDefault } from "../parameters.ts"
import { config, preset } from "./flags.ts"

const format = orDefault(
  flag("format", oneOf(["pretty", "compact", "json"]), "A table, bare ids of the rules that are on, or JSON."),
  "pretty"
)

export const rules = Command.make("rules", { format, preset, config }, (flags) =>
  Effect.gen(function* () {
    const project = yield* (yield* Projects).of(process.cwd())
    const ownRulesIn = makeOwnRulesLookup()
    yield* checkRuleIds(project, ownRulesIn)
    const own = (yield* ownRulesIn(process.cwd()))?.byId
    const on = severitiesOf([project.config.value], flags, own)
    const ours = catalog
      .filter(({ id }) => !own?.has(id))
      .map(({ id, group, message, metadata }) => ({
        id,
        category: metadata.category,
        preset: group,
        severity: on[id] ?? "off",
        fix: metadata.fix?.safety ?? null,
        summary: metadata.summary,
        message,
        aliases: metadata.aliases ?? []
      }))
    const theirs = [...(own?.values() ?? [])].map(({ id, fix, message, metadata: { category, summary } }) => ({
      id,
      category,
      preset: "own",
      severity: on[id] ?? "off",
      fix,
      summary,
      message,
      aliases: []
    }))
    const listed = [...ours, ...theirs]
    const rows = listed.map((rule) =>
      [rule.id, rule.category, rule.preset, rule.severity, rule.fix ?? "", rule.summary.replaceAll("`", "")].map(
        printable
      )
    )
    const forms = {
      pretty: () =>
        `${table([["RULE", "CATEGORY", "PRESET", "HERE", "FIX", "FLAGS"], ...rows])}\n"efflint explain <rule>" gives the reason and examples.\n`,
      compact: () => listed.flatMap(({ id, severity }) => (severity === "off" ? [] : `${printable(id)}\n`)).join(""),
      json: () => `${printableJson({ version: 1, rules: listed }, 2)}\n`
    }
    yield* (yield* Stdio).out(forms[flags.format]())
  }).pipe(Effect.provide(projectsLayer(flags.config && path.resolve(flags.config))))
).pipe(Command.withDescription("List the rules, and which are on here."))
