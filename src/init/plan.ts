import * as Effect from "effect/Effect"
import { checkRuleIds } from "../check/settings.ts"
import { UsageError } from "../core/errors.ts"
import type { Agent } from "../hook/agents.ts"
import { CONFIG_FILE, type Preset } from "../workspace/config.ts"
import { Projects } from "../workspace/projects.ts"
import { type AgentInUse, agentsInUse } from "./agents-in-use.ts"
import { combine, note, nothing, type Outcome } from "./change.ts"
import { findIn, detect, type Detected } from "./detect.ts"
import { formatted } from "./format.ts"
import { type HookManager, hookManagerOf } from "./hook-manager.ts"
import { agentHooks } from "./parts/agent-hooks.ts"
import { config } from "./parts/config.ts"
import { editor } from "./parts/editor.ts"
import { gitHook } from "./parts/git-hook.ts"
import { instructions } from "./parts/instructions.ts"
import { script } from "./parts/script.ts"
import { workflow } from "./parts/workflow.ts"

export const optionalParts = ["script", "git-hook", "agent-hooks", "instructions", "workflow", "editor"] as const
export type OptionalPart = (typeof optionalParts)[number]

export interface Wishes {
  readonly preset: Preset | undefined
  readonly agents: ReadonlyArray<Agent>
  readonly skip: ReadonlyArray<OptionalPart>
}

export interface Plan extends Outcome {
  readonly found: Detected
  readonly hookManager: HookManager | undefined
  readonly agents: ReadonlyArray<AgentInUse>
}

function installationNote({ installation: { kind }, manager, dependsOn }: Detected): Outcome {
  if (dependsOn("efflint"))
    return kind === "absent" ? note(`efflint is not installed yet. Run "${manager.name} install".`) : nothing
  return note(
    `Add efflint to devDependencies: ${kind === "absent" ? "hooks, editors and CI look" : "CI looks"} for it in node_modules.`
  )
}

/** Everything that `init` would write. It reads and checks every file concerned, and writes none. */
export const makePlan = Effect.fnUntraced(function* (cwd: string, wishes: Wishes) {
  const found = yield* detect(cwd)
  const project = yield* (yield* Projects).of(found.root)
  yield* checkRuleIds(project)
  const isConfigured = (yield* findIn([found.root], [CONFIG_FILE])) !== undefined
  const settings = isConfigured ? project.config.value : { preset: wishes.preset ?? "recommended" }
  const preset = settings.preset ?? "recommended"
  if (wishes.preset !== undefined && wishes.preset !== preset) {
    return yield* new UsageError({
      message: `${CONFIG_FILE} already chooses the preset "${preset}"; change it there, then run init again.`
    })
  }

  const hookManager = yield* hookManagerOf(found)
  const agents = yield* agentsInUse(found, wishes.agents)
  const parts = {
    script: script(found),
    "git-hook": gitHook(found, hookManager),
    "agent-hooks": agentHooks(found, agents),
    instructions: instructions(found, agents, settings),
    workflow: workflow(found),
    editor: editor(found, preset)
  }
  const chosen = optionalParts.filter((part) => !wishes.skip.includes(part))
  const outcomes = yield* Effect.all([config(found, preset), ...chosen.map((part) => parts[part])])
  const { changes, notes } = combine([installationNote(found), ...outcomes])
  const laidOut = yield* Effect.forEach(changes, formatted, { concurrency: 4 })
  const plan: Plan = { changes: laidOut.flat(), notes, found, hookManager, agents }
  return plan
})
