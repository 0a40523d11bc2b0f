import type { SgNode } from "@ast-grep/napi"
import type { Edit, Extent } from "../core/edit.ts"
import type { FixSafety } from "../core/finding.ts"
import type { Source } from "../scan/analyse.ts"
import type { Binding } from "./imports/table.ts"

/** What a codemod is given: one finding, in its file. */
export interface Site {
  readonly node: SgNode
  readonly source: Source
  /**
   * How to write a part of Effect here: `api("Effect.log")`, `api("pipe")`, `api("FileSystem.FileSystem", "@effect/platform")`.
   * What the file lacks is imported along with the fix. If the name is taken or shadowed, the fix is declined.
   */
  readonly api: (name: string, from?: string) => string
  /** False where only this one file may change. Others are read through `source.project` either way. */
  readonly acrossFiles: boolean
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
  /** A heading to remove if the fixes that are made together leave nothing of the section under it. */
  readonly vacates?: { readonly heading: Extent; readonly section: Extent } | undefined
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
