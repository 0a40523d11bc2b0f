import * as Effect from "effect/Effect"
import * as path from "node:path"
import { severitiesOf } from "../../check/settings.ts"
import { FileError } from "../../core/errors.ts"
import { makeOwnRulesLookup, type OwnRule } from "../../custom-rules/load.ts"
import type { Agent } from "../../hook/agents.ts"
import { Disk, readTextIfExists } from "../../platform/disk.adapter.ts"
import { rules } from "../../rules/catalog.ts"
import type { Config } from "../../workspace/config.ts"
import { majorOf } from "../../workspace/effect-version.ts"
import type { AgentInUse } from "../agents-in-use.ts"
import { combine, edit, lineEndOf } from "../change.ts"
import { findIn, type Detected } from "../detect.ts"

const START = "<!-- efflint:start -->"
const END = "<!-- efflint:end -->"

const RUNNERS = { npm: "npx --no-install", pnpm: "pnpm exec", yarn: "yarn run", bun: "bun run" }

function section(
  { manager, versions, installation }: Detected,
  config: Config,
  own: ReadonlyMap<string, OwnRule>
): string {
  const on = severitiesOf([config], {}, own)
  const active = [...rules.filter(({ id }) => !own.has(id)), ...own.values()].filter(({ id }) => id in on)
  const majors = [...new Set(versions.map(majorOf))].join(" or ") || config.effectVersion
  const uses =
    majors === undefined ? "" : `This project uses Effect ${majors}${String(majors).length > 1 ? ", by package" : ""}. `
  const how = installation.kind === "global" ? "" : ` Start it with \`${RUNNERS[manager.name]} efflint\`.`
  return [
    START,
    "<!-- `efflint init` rewrites this section from efflint.json. -->",
    "",
    "## Effect conventions",
    "",
    `${uses}efflint checks the code that imports Effect.${how}`,
    "",
    "- Before you finish, run `efflint check --format agent` and fix what it reports. `efflint fix <files>` makes the safe repairs.",
    "- `efflint explain <rule>` gives a rule's reason and a good example.",
    "- Code that must throw, await or call a plain API belongs in a boundary file, such as `*.adapter.ts`.",
    "- Suppress only a finding that is wrong, with `// efflint-ignore <rule> -- <reason>`. Never add one to the baseline.",
    "- When a doc is reported stale, review and correct it before you link it again.",
    "",
    "What the active rules flag:",
    "",
    ...active.map(({ id, metadata }) => `- \`${id}\`: ${metadata.summary}`.replace(/\s+/g, " ").trimEnd()),
    "",
    END
  ].join("\n")
}

function withSection(file: string, text: string, content: string): Effect.Effect<string, FileError> | string {
  const eol = lineEndOf(text)
  const block = content.replaceAll("\n", eol)
  const markers = [...text.matchAll(new RegExp(`^(?:${START}|${END})(?=[ \\t]*\\r?$)`, "gm"))]
  const [start, end, extra] = markers
  if (!start)
    return text + (text === "" || text.endsWith(eol + eol) ? "" : text.endsWith("\n") ? eol : eol + eol) + block + eol
  if (start[0] === START && end?.[0] === END && !extra)
    return text.slice(0, start.index) + block + text.slice(end.index + END.length)
  const line = text.slice(0, (extra ?? start).index).split("\n").length
  return Effect.fail(new FileError({ file, line, reason: `it needs one ${START} and, below that, one ${END}` }))
}

/** The fewest files through which every agent in use reads the section. */
const filesFor = Effect.fnUntraced(function* (root: string, inUse: ReadonlyArray<Agent>) {
  const disk = yield* Disk
  const has = (...names: ReadonlyArray<string>): Effect.Effect<boolean, never, Disk> =>
    Effect.map(findIn([root], names), Boolean)
  const [hasShared, hasClaude] = [yield* has("AGENTS.md"), yield* has("CLAUDE.md")]
  // Claude Code reads AGENTS.md only while there is no CLAUDE.md, so making one would hide it.
  const needsClaude = hasClaude || (inUse.includes("claude") && !hasShared)
  const own = [...(needsClaude ? ["CLAUDE.md"] : []), ...(inUse.includes("gemini") ? ["GEMINI.md"] : [])]
  const needsShared = hasShared || own.length === 0 || inUse.includes("cursor") || inUse.includes("codex")

  const byRealPath = new Map<string, string>()
  for (const name of needsShared ? ["AGENTS.md", ...own] : own) {
    const file = path.join(root, name)
    const stored = yield* readTextIfExists(file)
    const importsShared =
      needsShared && name !== "AGENTS.md" && /(?:^|\s)@(?:\.\/)?AGENTS\.md\b/.test(stored?.text ?? "")
    const real = stored ? yield* disk.realPath(file) : file
    if (!byRealPath.has(real) && (!importsShared || stored?.text.includes(START))) byRealPath.set(real, file)
  }
  return [...byRealPath.values()]
})

export const instructions = Effect.fnUntraced(function* (
  found: Detected,
  inUse: ReadonlyArray<AgentInUse>,
  config: Config
) {
  const files = yield* filesFor(
    found.root,
    inUse.map(({ agent }) => agent)
  )
  const content = section(found, config, (yield* makeOwnRulesLookup()(found.root))?.byId ?? new Map())
  const edits = files.map((file) =>
    edit(file, "the active rules, for agents", (text) => withSection(file, text, content))
  )
  return combine(yield* Effect.all(edits))
})
