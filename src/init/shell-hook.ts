// The text of a pre-commit hook that is a shell script.
import * as path from "node:path"
import { shellWord } from "../core/printable.ts"
import { CONFIG_FILE } from "../workspace/config.ts"
import { insertAt } from "./addition.ts"
import type { Detected } from "./detect.ts"
import { mainCheckoutBin, onPath, pathWord, rootLauncher, runsGate, runtimePrefix } from "./launch.ts"

const HEADING = "# efflint: check what is staged"

export interface HookOptions {
  /** The running efflint: the last resort of a hook that is never committed, since a new worktree has no node_modules. */
  readonly self?: string | undefined
  /** The script runs under `sh -e`, so a line below a command cannot hide its failure. */
  readonly stopsOnFailure?: boolean
}

/** Git gives a script without a `#!` line to the shell. */
export const isShellScript = (start: string): boolean =>
  start.startsWith("#!") ? /^#!.*[/ ](?:ba|da|a|k|z)?sh\b/.test(start) : !start.includes("\0")

/** Branches and worktrees share one hook, and some of them may not use efflint. */
const opening = ({ top, root }: Detected): string => `[ ! -f ${pathWord(top, path.join(root, CONFIG_FILE))} ] || (`

function block(found: Detected, self: string | undefined): string {
  const { top, root, installation } = found
  const [word, runtime] = [shellWord(self ?? ""), runtimePrefix(found)]
  const bins = [
    pathWord(root, path.join(installation.folder, "node_modules/.bin")),
    mainCheckoutBin(found) ?? []
  ].flat()
  const byPath = [
    `PATH=${bins.join(":")}:"$PATH"`,
    ...(self === undefined
      ? []
      : [`command -v efflint >/dev/null || [ ! -f ${word} ] || exec ${runtime || "node "}${word} check --staged`]),
    `${onPath(found)} check --staged`
  ]
  const body = [
    ...(root === top ? [] : [`cd ${pathWord(top, root)} || exit`]),
    ...(installation.kind === "plug-and-play" ? [`${rootLauncher(found)} check --staged`] : byPath)
  ]
  return [HEADING, opening(found), ...body.map((line) => `  ${line}`), ") || exit $?", ""].join("\n")
}

// Lines that prepare the environment, and may be what puts node on PATH. None of them ends the script or spans lines.
const PREPARES = [
  /^#!/,
  /^set [-+][\w +-]+$/,
  /^(?:export )?\w+=(?:[^\s"'`\\();&|<]|"[^"`\\(]*"|'[^']*')*$/,
  /^(?:\[ [^\]]* \] && )?(?:\\?\.|source) \S.*(?:\/_\/husky\.sh|\/nvm\.sh|\/asdf\.sh)["']?(?: +#.*)?$/,
  /^nvm use[\w .>&/-]*$/
]

/** Its tasks may repair and restage files, and the gate should judge what they leave. */
const LINT_STAGED = /^(?:(?:npx|pnpm|yarn|bunx?|npm) [\w -]*|[\w./]+\/)?lint-staged[\w ./=-]*$/

function endOfPreparation(script: string, stopsOnFailure: boolean): number {
  const patterns = stopsOnFailure ? [...PREPARES, LINT_STAGED] : PREPARES
  let end = 0
  for (const { 0: line, index } of script.matchAll(/.*(?:\r?\n|$)/g)) {
    if (patterns.some((pattern) => pattern.test(line.trim()))) end = index + line.length
    else if (!/^\s*(?:#|$)/.test(line)) break
  }
  return end
}

/**
 * Puts the gate ahead of the script's own commands, because those may end in `exit` or `exec`, and the last one gives the
 * script its status. New lines end in LF, since a shell takes a CR for part of the command.
 */
export function withGate(script: string, found: Detected, { self, stopsOnFailure = false }: HookOptions): string {
  if (script.includes(opening(found)) || (runsGate(script) && !script.includes(HEADING))) return script
  const offset = endOfPreparation(script, stopsOnFailure)
  const [before, after] = [script.slice(0, offset), script.slice(offset)]
  const gapBefore = before === "" ? "" : before.endsWith("\n") ? "\n" : "\n\n"
  return insertAt(script, offset, gapBefore + block(found, self) + (/^(?:\r?\n|$)/.test(after) ? "" : "\n"))
}
