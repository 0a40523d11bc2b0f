import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type Agent, agents, HOOK_FILES } from "../hook/agents.ts"
import { findIn, type Detected } from "./detect.ts"

export interface AgentInUse {
  readonly agent: Agent
  /** Where it is started, and so where its settings go. */
  readonly folder: string
}

// AGENTS.md is read by many agents, so it is a sign of none.
const SIGNS: Readonly<Record<Agent, ReadonlyArray<string>>> = {
  claude: ["CLAUDE.md", "CLAUDE.local.md"],
  cursor: [".cursorrules", ".cursorignore"],
  codex: [],
  gemini: ["GEMINI.md"]
}

/** The agents whose files are in the project or above it in the repository, and those that were asked for. */
export const agentsInUse = Effect.fnUntraced(function* ({ root, folders }: Detected, asked: ReadonlyArray<Agent>) {
  const inUse: Array<AgentInUse> = []
  for (const agent of agents) {
    const found = (yield* findIn(folders, [path.dirname(HOOK_FILES[agent])])) ?? (yield* findIn(folders, SIGNS[agent]))
    if (found || asked.includes(agent)) inUse.push({ agent, folder: found?.folder ?? root })
  }
  return inUse
})
