import { spawnSync } from "node:child_process"

export interface Command {
  readonly argv: ReadonlyArray<string>
  readonly cwd: string
  readonly input?: string
  /** Exit codes that mean the work was done. Findings give 1. */
  readonly accepted?: ReadonlyArray<number>
}

export interface Run {
  readonly ms: number
  readonly stdout: string
  readonly stderr: string
}

export function run({ argv: [program = "", ...args], cwd, input = "", accepted = [0, 1] }: Command): Run {
  // Node reads this file before it runs anything, which would flatter every ratio to `node -e 0`.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env
  const start = performance.now()
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, input, maxBuffer: Infinity })
  const ms = performance.now() - start
  if (status === null || !accepted.includes(status)) {
    throw new Error(`${[program, ...args].join(" ")} ended with ${error?.message ?? `exit ${status}`}:\n${String(stderr).slice(0, 2000)}`)
  }
  return { ms, stdout: String(stdout), stderr: String(stderr) }
}

/** The median time of each command after a warm-up. They take turns, so that a busy moment slows them all alike. */
export function medians<Name extends string>(rounds: number, commands: Readonly<Record<Name, Command>>): Record<Name, number> {
  const entries = Object.entries<Command>(commands)
  for (const [, command] of entries) run(command)
  const times = Array.from({ length: rounds }, () => entries.map(([, command]) => run(command).ms))
  const median = (index: number): number => times.map((round) => round[index] as number).sort((a, b) => a - b)[rounds >> 1] as number
  return Object.fromEntries(entries.map(([name], index) => [name, median(index)])) as Record<Name, number>
}
