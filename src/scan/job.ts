import type { Fix } from "../fix/codemod.ts"
import type { EffectVersion } from "../project/effect-version.ts"
import type { Role } from "../project/roles.ts"
import type { Barrels } from "../syntax/effect-names.ts"
import type { Extent } from "../syntax/parse.ts"
import type { Finding, Severity } from "./finding.ts"

/** All that a file's findings depend on besides its text. Plain data: it crosses threads, and keys the cache. */
export interface FileSettings {
  /** Below the project's root, with `/`. */
  readonly path: string
  readonly role: Role
  readonly version: EffectVersion
  readonly scope: "effect" | "all"
  readonly barrels: Barrels
  /** The rules that are on, by id. */
  readonly severities: Readonly<Record<string, Severity>>
  /** The ids of the project's own rules, on or off. */
  readonly ownRuleIds: ReadonlyArray<string>
  /** What ast-grep found for those that are on, in this very text. */
  readonly ownMatches?: ReadonlyArray<Match>
}

/** A rule's objection to a stretch of text. */
export interface Match extends Extent {
  readonly rule: string
  readonly message: string
  /** What the `fix` template of an own rule makes of it. */
  readonly template?: Fix
}

export interface Job {
  /** Absolute. */
  readonly file: string
  readonly text: string
  readonly settings: FileSettings
  /** Parse the file and run every rule, whatever its text suggests. Tests compare the shortcuts with this. */
  readonly exhaustive?: boolean
  /** The text of another file, for a codemod that must look there. The default reads the disk. */
  readonly peek?: ((file: string) => string | undefined) | undefined
}

export interface FileResult {
  /** The file imports Effect, or the scope takes every file. */
  readonly inScope: boolean
  readonly findings: ReadonlyArray<Finding>
  /** The lines where code starts that could not be parsed. */
  readonly unreadLines: ReadonlyArray<number>
  /** The other files, existing or not, that the findings' `fix` depends on. */
  readonly consulted: ReadonlyArray<string>
  /** Why the file was not scanned: it is past a limit, or we met a fault of our own. */
  readonly refused?: string
}

export const noFindings = (inScope: boolean): FileResult => ({ inScope, findings: [], unreadLines: [], consulted: [] })
