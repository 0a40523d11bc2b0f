import type { EffectVersion, FixSafety, Severity } from "../core/finding.ts"
import type { Role } from "../workspace/roles.ts"

type Position = number | "n"

/** An ast-grep rule object. */
export interface Matcher {
  readonly kind?: string
  readonly pattern?: unknown
  readonly regex?: string
  readonly nthChild?: Position | { readonly position: Position; readonly reverse?: boolean; readonly ofRule?: Matcher }
  readonly all?: ReadonlyArray<Matcher>
  readonly any?: ReadonlyArray<Matcher>
  readonly not?: Matcher
  /** The id of a util, or one id with its arguments. */
  readonly matches?: string | Readonly<Record<string, Readonly<Record<string, Matcher>>>>
  readonly inside?: Relation
  readonly has?: Relation
  readonly follows?: Relation
  readonly precedes?: Relation
}

export interface Relation extends Matcher {
  readonly stopBy?: "neighbor" | "end" | Matcher
  readonly field?: string
}

/** A file under rules/utils/. */
export interface Util {
  readonly id: string
  readonly arguments?: ReadonlyArray<string>
  readonly utils?: Readonly<Record<string, Matcher>>
  readonly rule: Matcher
  readonly constraints?: Readonly<Record<string, Matcher>>
}

export const groups = ["recommended", "strict", "atom", "opt-in"] as const
export type Group = (typeof groups)[number]

/** A `bug` rule finds code that does not do what it says. A `convention` rule finds code that works, written another way. */
export type Category = "bug" | "convention"

/** What reports and docs need to know of any rule, ours or a project's own. */
export interface RuleDoc {
  readonly id: string
  readonly severity: Severity
  readonly message: string
  /** Markdown: why, then examples. */
  readonly note: string
  readonly metadata: { readonly category: Category; readonly summary: string }
}

/** A file under rules/<group>/. */
export interface Rule extends RuleDoc, Util {
  readonly group: Group
  readonly metadata: {
    readonly category: Category
    readonly summary: string
    readonly roles: ReadonlyArray<Role>
    /** Globs that a file's path below the project's root must, or must not, match. */
    readonly only?: ReadonlyArray<string>
    readonly except?: ReadonlyArray<string>
    /** Also runs on files that do not import Effect. */
    readonly everyFile?: boolean
    /** Present when the rule has a codemod. `safe` means that at least one shape is fixed without `--unsafe`. */
    readonly fix?: { readonly safety: FixSafety; readonly does: string }
    /** Other ids that config and suppressions accept. */
    readonly aliases?: ReadonlyArray<string>
    /** The message in the API of one Effect version. `4` also serves prereleases that have none of their own. */
    readonly messages?: Partial<Record<EffectVersion, string>>
  }
}

export interface Replacement {
  readonly use: string
  /** Where a replacement module is imported from, if not from "effect". */
  readonly from?: string
  /** Swapping the name is all that it takes. */
  readonly rename?: boolean
  /** It is all that it takes when the rest of the project changes in the same pass, as under `efflint migrate`. */
  readonly migrates?: boolean
  readonly hint?: string
}

/** rules/data/outdated-api.yml. */
export interface OutdatedApi {
  readonly members: Readonly<Record<string, Readonly<Record<string, Replacement>>>>
  /** By the `Module.Namespace` that held them. */
  readonly types: Readonly<Record<string, Readonly<Record<string, Replacement>>>>
  /** By `Module.member`: functions that Effect 4 has, with the arguments that only Effect 3 took. */
  readonly calls: Readonly<Record<string, Replacement & { readonly given: "none" | "one" | "several" | "this" }>>
  readonly modules: Readonly<Record<string, Replacement>>
  readonly paths: Readonly<Record<string, Replacement>>
}
