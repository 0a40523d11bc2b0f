import type * as Effect from "effect/Effect"
import type { Edit, Extent } from "../core/edit.ts"
import type { FileError } from "../core/errors.ts"
import type { EffectVersion, Finding, FixSafety, Severity, Standing } from "../core/finding.ts"
import type { Disk } from "../platform/disk.adapter.ts"
import type { Dependency } from "../semantic/modules/dependencies.ts"
import type { Barrels } from "../semantic/names.ts"
import type { Project } from "../semantic/project.ts"
import type { FileGlobs, Role } from "../workspace/roles.ts"

/** All that a file's findings depend on besides its text. Plain data: it crosses threads, and keys the cache. */
export interface FileSettings {
  /** Below the project's root, with `/`. */
  readonly path: string
  /** The role of its path. */
  readonly role: Role
  /** The roles that its package or its code may give it instead. A config that replaces a role's globs rules that out. */
  readonly inferredRoles?: ReadonlyArray<Role>
  /** The preset is `strict`, under which the convention rules make fewer exceptions. */
  readonly isStrict?: boolean
  readonly version: EffectVersion
  readonly scope: "effect" | "all"
  readonly barrels: Barrels
  /** What the config says of the project's other files, for the rules that look across a package. */
  readonly fileGlobs?: FileGlobs
  /** The rules that are on, by id. */
  readonly severities: Readonly<Record<string, Severity>>
  /** The ids of the project's own rules, on or off. */
  readonly ownRuleIds: ReadonlyArray<string>
  /** What ast-grep found for those that are on, in this very text. */
  readonly ownMatches?: ReadonlyArray<Match>
  /** Give suppressed findings too, each with its `suppressedBy`. */
  readonly keepSuppressed?: boolean
}

export type SettingsLookup = (file: string) => Effect.Effect<FileSettings, FileError, Disk>

/** A rule's objection to a stretch of text. */
export interface Match extends Extent, Standing {
  readonly rule: string
  readonly message: string
  /** What the `fix` template of an own rule makes of it. */
  readonly template?: { readonly safety: FixSafety; readonly edits: ReadonlyArray<Edit> }
}

export interface Job {
  /** Absolute. */
  readonly file: string
  readonly text: string
  readonly settings: FileSettings
  /** What is known of the other files. Share one between the jobs of a run. The default reads the disk afresh. */
  readonly project?: Project | undefined
  /** Try every rule on every node, with no prefilter. Tests compare the two. */
  readonly exhaustive?: boolean
}

export interface FileResult {
  /** The file imports Effect, or the scope takes every file. */
  readonly inScope: boolean
  /** The role that its code or its package gave it, where that is not the role of its path. */
  readonly inferredRole?: Role | undefined
  readonly findings: ReadonlyArray<Finding>
  /** The lines where code starts that could not be parsed. */
  readonly unreadLines: ReadonlyArray<number>
  /** What the model asked of other files. */
  readonly dependencies: ReadonlyArray<Dependency>
  /** Why the file was not scanned: it is past a limit, or we met a fault of our own. */
  readonly refused?: string
}

export const noFindings = (inScope: boolean): FileResult => ({
  inScope,
  findings: [],
  unreadLines: [],
  dependencies: []
})
