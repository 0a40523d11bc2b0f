// The package's public types. They import nothing, so that a program needs neither Effect nor Node's types to use them.

export interface Options {
  /** Files and folders. The default is `cwd`. */
  readonly paths?: ReadonlyArray<string> | undefined
  /** The folder that given and reported paths are relative to. The default is the working directory. */
  readonly cwd?: string | undefined
  /** A file to use in place of the nearest `efflint.json`. */
  readonly config?: string | undefined
  /** An `AbortSignal`. A run that is aborted leaves no file half written. */
  readonly signal?: { readonly aborted: boolean } | undefined
}

export interface ScanOptions extends Options {
  /** Overrules the config's preset. */
  readonly preset?: "bugs" | "recommended" | "strict" | undefined
  /** Run these rules, and no others. */
  readonly rules?: ReadonlyArray<string> | undefined
  /** Judge only the files that differ from the merge base with this git ref. */
  readonly since?: string | undefined
  /** False to neither read nor write the cache. */
  readonly cache?: boolean | undefined
}

export interface FixOptions extends ScanOptions {
  /** Also make the fixes that change a signature or behaviour. */
  readonly unsafe?: boolean | undefined
  /** False to leave the changed files unformatted. Otherwise the project's own formatter is run on them. */
  readonly formatter?: boolean | undefined
  /** Write nothing. `changed`, `fixed` and `patch` tell what would change, and the findings are those of now. */
  readonly dryRun?: boolean | undefined
}

export interface MigrateOptions extends Options {
  /** Write nothing, and give the changes as `patch`. */
  readonly dryRun?: boolean | undefined
  /** Go ahead though git shows uncommitted changes. */
  readonly allowDirty?: boolean | undefined
  /** False to leave the changed files unformatted. */
  readonly formatter?: boolean | undefined
}

/** Lines and columns start at 1. Columns count UTF-16 units, and the end is exclusive. */
export interface Finding {
  readonly rule: string
  readonly category: "bug" | "convention"
  readonly severity: "error" | "warning"
  readonly message: string
  /** Relative to `cwd`, with `/`. */
  readonly file: string
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
  /** Which `fix` would repair it, if any. */
  readonly fix: "safe" | "unsafe" | null
  readonly detail?: string
}

/** What `--format json` prints. Fields may be added, and never change. */
export interface Report {
  readonly version: 1
  readonly findings: Array<Finding>
  /** Files that were not checked, or only in part. A report with any is not clean. */
  readonly skipped: Array<{ readonly file: string; readonly reason: string }>
  readonly summary: {
    /** How many files the rules ran on. */
    readonly files: number
    readonly errors: number
    readonly warnings: number
    /** How many findings the baseline accepted, if any. */
    readonly accepted?: number
  }
}

/** The findings are those that remain. */
export interface FixReport extends Report {
  /** The files that were written or created. */
  readonly changed: ReadonlyArray<string>
  /** One for each fix. */
  readonly fixed: ReadonlyArray<{ readonly file: string; readonly rule: string }>
  /** With `dryRun`, the changes as a patch for `git apply`. */
  readonly patch?: string
}

/** What `efflint migrate --format json` prints. */
export interface MigrationReport {
  readonly version: 1
  readonly dryRun: boolean
  /** The files that were written, or would be. */
  readonly changed: ReadonlyArray<string>
  /** What is left to do by hand. */
  readonly manual: ReadonlyArray<{
    readonly file: string
    readonly line: number
    readonly kind: "removed" | "changed" | "behaviour" | "package" | "unreadable"
    readonly message: string
  }>
  /** Files that could not be read or written. Their packages stay on Effect 3. */
  readonly failed: ReadonlyArray<{ readonly file: string; readonly reason: string }>
  /** Files that were migrated, and on which the project's formatter failed. */
  readonly unformatted: ReadonlyArray<{ readonly file: string; readonly reason: string }>
  /** For each package that stays on Effect 3, one of its files that is yet to be migrated. */
  readonly waiting: ReadonlyArray<string>
  /** The commands to run next. */
  readonly next: ReadonlyArray<string>
  /** With `dryRun`, the changes as a patch for `git apply`. */
  readonly patch?: string
}

/** Runs the rules, as `efflint scan` does. Rejects with an error named `EfflintError` where the command would give no report. */
export declare function scan(options?: ScanOptions): Promise<Report>

/** Repairs what the rules find, as `efflint fix` does. */
export declare function fix(options?: FixOptions): Promise<FixReport>

/** Takes a project from Effect 3 to Effect 4, as `efflint migrate` does. */
export declare function migrate(options?: MigrateOptions): Promise<MigrationReport>
