export type Severity = "error" | "warning"
export type FixSafety = "safe" | "unsafe"

/** Lines and columns start at 1. Columns count UTF-16 units, and the end is exclusive. */
export interface Span {
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
}

export interface Finding extends Span {
  readonly rule: string
  readonly severity: Severity
  readonly message: string
  /** Absolute. Each report makes it relative to the folder that its readers expect. */
  readonly file: string
  /** Set only when the codemod really applies to this finding. */
  readonly fix: FixSafety | null
  /** Identifies the finding by its content, so that it survives moves and reformatting. Not unique. */
  readonly fingerprint: string
  /** Further lines for this finding alone, such as the diff behind a stale doc. */
  readonly detail?: string
}
