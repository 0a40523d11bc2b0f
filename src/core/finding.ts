/** `4-pre` is a 4.0 prerelease, whose names differ from both 3 and 4. */
export type EffectVersion = "3" | "4" | "4-pre" | "unknown"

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

/** What a finding keeps of the match that it was made from, besides its place and message. */
export interface Standing {
  /** It is a warning whatever the config says, and `--max-warnings` does not count it. */
  readonly advisory?: boolean | undefined
  /** The comment that hides it. Only a scan with `keepSuppressed` gives such findings. */
  readonly suppressedBy?: SuppressingComment | undefined
}

export interface SuppressingComment extends Span {
  /** Empty if it gives none. */
  readonly reason: string
  readonly coversFile: boolean
}

export interface Finding extends Span, Identity, Standing {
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

/** Work that was not done, or done only in part. */
export interface Skipped {
  /** Absolute. */
  readonly file: string
  readonly reason: string
  /** Nothing of the file was judged, so the run ends with exit 2. */
  readonly failed: boolean
}
