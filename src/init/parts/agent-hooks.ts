import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { type Agent, agents, HOOK_FILES, runsHook } from "../../hook/agents.ts"
import { decodeJson } from "../../workspace/json.ts"
import { addToJson } from "../add-to-json.ts"
import type { AgentInUse } from "../agents-in-use.ts"
import { combine, edit, note } from "../change.ts"
import type { Detected } from "../detect.ts"
import { hookCommand, launcher } from "../launch.ts"

interface Events {
  readonly edit: string
  /** The tools that write files. */
  readonly matcher: string
  readonly stop: string
}

const EVENTS: Readonly<Record<Agent, Events>> = {
  claude: { edit: "PostToolUse", matcher: "Edit|Write|MultiEdit", stop: "Stop" },
  cursor: { edit: "postToolUse", matcher: "Write", stop: "stop" },
  codex: { edit: "PostToolUse", matcher: "Edit|Write", stop: "Stop" },
  gemini: { edit: "AfterTool", matcher: "write_file|replace", stop: "AfterAgent" }
}

/** Cursor and Gemini run a hook in the project's folder. Claude Code and Codex may have moved from there. */
function launcherFor(found: Detected, { agent, folder }: AgentInUse): string {
  if (agent === "claude") return launcher(found, folder, '"$CLAUDE_PROJECT_DIR"')
  if (agent === "codex" && found.inGit) return launcher(found, found.top, '"$(git rev-parse --show-toplevel)"')
  return launcher(found, folder)
}

const hooksOf = Effect.fnUntraced(function* (found: Detected, inUse: AgentInUse) {
  const { agent, folder } = inUse
  const { edit: afterEdit, matcher, stop } = EVENTS[agent]
  const file = path.join(folder, HOOK_FILES[agent])
  const start = launcherFor(found, inUse)
  // A shell that finds no efflint exits with 127, which Gemini takes for a denial. Every agent goes on after 1.
  const command = `${hookCommand(found, start, `hook ${agent}`)} || exit 1`
  const bareCommand = `${start} hook ${agent}`
  const entry = agent === "cursor" ? { command } : { hooks: [{ type: "command", command }] }
  const entries = Schema.optional(Schema.Array(Schema.Unknown))
  const Settings = Schema.Struct({ hooks: Schema.optional(Schema.Struct({ [afterEdit]: entries, [stop]: entries })) })

  const outcome = yield* edit(
    file,
    `hooks for ${agent}`,
    Effect.fnUntraced(function* (given: string) {
      const text =
        given.trim() === "" ? "{}\n" : given.replaceAll(JSON.stringify(bareCommand), () => JSON.stringify(command))
      const { hooks = {} } = (yield* decodeJson(file, text, Settings, "ignore")).value
      const missing = [
        { event: afterEdit, item: { matcher, ...entry } },
        { event: stop, item: entry }
      ].filter(({ event }) => !runsHook(JSON.stringify(hooks[event] ?? []), agent))
      const versioned = agent === "cursor" ? addToJson(text, { path: ["version"], value: 1 }) : text
      return missing.reduce((edited, { event, item }) => addToJson(edited, { path: ["hooks", event], item }), versioned)
    })
  )
  const needsTrust = agent === "codex" && outcome.changes.length > 0
  return needsTrust ? combine([outcome, note('Codex runs a new hook only after you trust it with "/hooks".')]) : outcome
})

export const agentHooks = Effect.fnUntraced(function* (found: Detected, inUse: ReadonlyArray<AgentInUse>) {
  if (inUse.length === 0)
    return note(`No coding agent's files were found. "--agent ${agents.join("|")}" adds hooks for one.`)
  return combine(yield* Effect.forEach(inUse, (one) => hooksOf(found, one)))
})
