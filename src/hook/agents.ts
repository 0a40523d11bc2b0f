export const agents = ["claude", "cursor", "codex", "gemini"] as const
export type Agent = (typeof agents)[number]

export const isAgent = (name: string | undefined): name is Agent => agents.some((agent) => agent === name)

/** Where each agent keeps a project's hooks. */
export const HOOK_FILES: Readonly<Record<Agent, string>> = {
  claude: ".claude/settings.json",
  cursor: ".cursor/hooks.json",
  codex: ".codex/hooks.json",
  gemini: ".gemini/settings.json"
}

/** Whether a command line runs our hook for this agent, however it finds efflint. */
export const runsHook = (command: string, agent: Agent): boolean =>
  new RegExp(`efflint\\S*\\s+hook\\s+${agent}\\b`).test(command)
