// Neither linter tells a plugin what kind of run it is in, so that is read from the command line. Any other host, such as an
// editor, may live long and want every fix.
import type { FixSafety } from "../core/finding.ts"

export interface Host {
  /** Fixes cost more than the findings. ESLint always reports them, and oxlint drops those that no flag asks for. */
  readonly wantedFixes: ReadonlyArray<FixSafety>
  /** It reads each file once, changes none, and ends. */
  readonly isOneReading: boolean
}

export function hostOf([, program = "", ...flags]: ReadonlyArray<string>): Host {
  const linter = /(?:^|[\\/])(eslint|oxlint)(?:\.js)?$/.exec(program)?.[1]
  const hasFlag = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag))
  const isOneReading = linter !== undefined && !hasFlag(/^--(?:fix|lsp|mcp)/)
  if (linter !== "oxlint" || hasFlag(/^--(?:fix-|lsp)/)) return { wantedFixes: ["safe", "unsafe"], isOneReading }
  return { wantedFixes: isOneReading ? [] : ["safe"], isOneReading }
}
