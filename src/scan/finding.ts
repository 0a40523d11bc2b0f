import type { EffectVersion } from "../project/effect-version.ts"

export type Severity = "error" | "warning"
export type FixSafety = "safe" | "unsafe"

/** Lines and columns start at 1. Columns count UTF-16 units, and the end is exclusive. */
export interface Span {
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
}

/** The line where a finding starts, split around the offending code. */
export interface Excerpt {
  readonly before: string
  readonly marked: string
  readonly after: string
}

export interface Identity {
  /** Identifies the finding by its content, so that it survives moves and reformatting. Not unique. */
  readonly fingerprint: string
  /** Tells findings with one fingerprint apart: the top-level declaration, and hashes of the words on either side. */
  readonly surroundings?: { readonly within: string; readonly near: string }
}

export interface Finding extends Span, Identity {
  readonly rule: string
  readonly severity: Severity
  readonly message: string
  /** Absolute. Each report makes it relative to the folder that its readers expect. */
  readonly file: string
  /** Set only when the codemod really applies to this finding. */
  readonly fix: FixSafety | null
  readonly excerpt?: Excerpt
  /** The Effect version of its package, which decides the example that a report shows. */
  readonly version?: EffectVersion
  /** Further lines for this finding alone, such as the diff behind a stale doc. */
  readonly detail?: string
}
