import type { NodeMatch, Source } from "../scan/analyse.ts"
import type { FixSafety } from "../scan/finding.ts"
import { isDecline, type Peek } from "./codemod.ts"
import { peekFrom } from "./peek.adapter.ts"
import { propose } from "./propose.ts"

export interface Availability {
  /** One for each match. */
  readonly fixes: ReadonlyArray<FixSafety | null>
  readonly consulted: ReadonlyArray<string>
}

/** A `Peek` that asks once for each file, and the files that it was asked for. */
export function recording(peek: Peek): { readonly peek: Peek; readonly seen: ReadonlyMap<string, string | undefined> } {
  const seen = new Map<string, string | undefined>()
  return { seen, peek: (file) => (seen.has(file) ? seen : seen.set(file, peek(file))).get(file) }
}

/** Which findings `fix` would repair, and the other files that the answer rests on. */
export function availability(source: Source, matches: ReadonlyArray<NodeMatch>): Availability {
  const { peek, seen } = recording(source.peek ?? peekFrom(source.file))
  const fixes = matches.map((match) => {
    const outcome = propose(source, match, peek)
    return isDecline(outcome) ? null : outcome.safety
  })
  return { fixes, consulted: [...seen.keys()] }
}
