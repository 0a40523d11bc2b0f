import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../scan/analyse.ts"
import type { FixSafety } from "../scan/finding.ts"
import type { Edit } from "./edits.ts"
import type { Binding } from "./imports/table.ts"

/** The text of another file, by absolute path. Undefined when there is none. */
export type Peek = (file: string) => string | undefined

/** What a `Peek` gives for a file that cannot be read as text. */
export const UNREADABLE = "\0"

/** What a codemod is given: one finding, in its file. */
export interface Site {
  readonly node: SgNode
  readonly source: Source
  /**
   * How to write a part of Effect here: `api("Effect.log")`, `api("pipe")`, `api("FileSystem.FileSystem", "@effect/platform")`.
   * What the file lacks is imported along with the fix. If the name is taken or shadowed, the fix is declined.
   */
  readonly api: (name: string, from?: string) => string
  /** Absent where only this one file may change. */
  readonly peek?: Peek | undefined
}

/** A declaration for the end of another file, which is created if need be, or for below the imports of this one. */
export interface Addition {
  readonly file: string
  readonly name: string
  readonly code: string
  readonly imports: ReadonlyArray<Binding>
}

export interface Fix {
  readonly safety: FixSafety
  /** They must not overlap each other. */
  readonly edits: ReadonlyArray<Edit>
  /** Beyond those that `api` asked for. */
  readonly imports?: ReadonlyArray<Binding>
  /** Names that the file is to go on exporting, from where they now live. */
  readonly reexports?: ReadonlyArray<Binding>
  readonly additions?: ReadonlyArray<Addition>
}

export interface Decline {
  /** A few words, the same for every finding of that shape. */
  readonly declined: string
}

/** Pure and synchronous. Every scan runs it for every finding, so what it needs of the whole file comes from `perFile`. */
export type Codemod = (site: Site) => Fix | Decline

export const safe = (...edits: ReadonlyArray<Edit>): Fix => ({ safety: "safe", edits })

export const unsafe = (...edits: ReadonlyArray<Edit>): Fix => ({ safety: "unsafe", edits })

export const decline = (reason: string): Decline => ({ declined: reason })

export const isDecline = (outcome: object): outcome is Decline => "declined" in outcome
