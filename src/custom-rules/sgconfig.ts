import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { ancestry, compareText } from "../core/paths.ts"
import { Disk, hasEntry, readText, readTextIfExists } from "../platform/disk.adapter.ts"
import { loadYaml } from "../platform/load-yaml.cjs"

export const SGCONFIG = "sgconfig.yml"
export const SGCONFIG_NAMES: ReadonlyArray<string> = [SGCONFIG, "sgconfig.yaml"]

const optional = <S extends Schema.Schema.Any>(schema: S): Schema.optional<Schema.NullOr<S>> =>
  Schema.optional(Schema.NullOr(schema))

const Fields = Schema.Struct({
  ruleDirs: optional(Schema.Array(Schema.String)),
  utilDirs: optional(Schema.Array(Schema.String)),
  testConfigs: optional(Schema.Array(Schema.Struct({ testDir: Schema.String, snapshotDir: optional(Schema.String) }))),
  customLanguages: optional(Schema.Record({ key: Schema.String, value: Schema.Unknown })),
  languageGlobs: Schema.optional(Schema.Unknown),
  languageInjections: Schema.optional(Schema.Unknown)
})
export type SgConfig = typeof Fields.Type

export interface YamlFile {
  /** Absolute. */
  readonly file: string
  readonly text: string
}

export interface YamlDocument {
  readonly value: unknown
  readonly text: string
}

/** The documents of a YAML file, less the empty ones. */
export const documentsOf = Effect.fnUntraced(function* ({ file, text }: YamlFile) {
  const { parseAllDocuments } = loadYaml()
  const documents: Array<YamlDocument> = []
  for (const document of parseAllDocuments(text, { merge: true, logLevel: "error" })) {
    const invalid = (message: string, line = 1): FileError =>
      new FileError({ file, line, reason: `not valid YAML: ${message.split(/ at line \d|:\n/)[0]}.` })
    const [error] = document.errors
    if (error) return yield* invalid(error.message, error.linePos?.[0].line)
    const value: unknown = yield* Effect.try({
      try: () => document.toJS(),
      catch: (cause) => invalid((cause as Error).message)
    })
    if (value !== null)
      documents.push({ value, text: text.slice(document.range[0], document.range[1]).replace(/^---/, "") })
  }
  return documents
})

export const decodeSgConfig = Effect.fnUntraced(function* (source: YamlFile) {
  const [first] = yield* documentsOf(source)
  const reason = "ruleDirs and utilDirs must be lists of folders, and testConfigs a list of testDir entries."
  return yield* Effect.mapError(
    Schema.decodeUnknown(Fields)(first?.value ?? {}),
    () => new FileError({ file: source.file, reason })
  )
})

/** Finds the nearest sgconfig.yml at or above a folder, within its repository. */
export function makeSgConfigSearch(): (folder: string) => Effect.Effect<string | undefined, never, Disk> {
  const search: (folder: string) => Effect.Effect<string | undefined, never, Disk> = memoized(
    Effect.fnUntraced(function* (folder: string) {
      const disk = yield* Disk
      for (const name of SGCONFIG_NAMES) if (yield* hasEntry(disk, folder, name)) return path.join(folder, name)
      const isTop = path.dirname(folder) === folder || (yield* hasEntry(disk, folder, ".git"))
      return isTop ? undefined : yield* search(path.dirname(folder))
    })
  )
  return search
}

/** Whether a folder is part of the efflint package, installed or not. */
export const isOurs = Effect.fnUntraced(function* (folder: string) {
  if (/[\\/]node_modules[\\/]efflint[\\/]rules(?:[\\/]|$)/.test(folder)) return true
  const rules = ancestry(folder).find((outer) => path.basename(outer) === "rules")
  const manifest = rules === undefined ? undefined : yield* readTextIfExists(path.join(rules, "..", "package.json"))
  return /"name":\s*"efflint"/.test(manifest?.text ?? "")
})

/**
 * The rule folders of a config that lists them in the plainest way, as `init` does. This spares a project with no rules of
 * its own from loading a YAML parser.
 */
export function plainRuleDirs(text: string): Array<string> | undefined {
  const list = /^ruleDirs:\r?\n((?: *- [\w./@-]+\r?\n)+)(?=\w|$(?![^]))/m.exec(text)?.[1]
  return list
    ?.trim()
    .split(/\s*(?:^|\n) *- /)
    .slice(1)
}

/** The YAML files at or below a folder, less hidden ones, as ast-grep reads them. */
export const yamlFilesIn: (folder: string) => Effect.Effect<Array<YamlFile>, FileError, Disk> = Effect.fnUntraced(
  function* (folder) {
    const found: Array<YamlFile> = []
    for (const { name, kind } of (yield* (yield* Disk).list(folder)).toSorted((a, b) => compareText(a.name, b.name))) {
      const file = path.join(folder, name)
      if (name.startsWith(".")) continue
      if (kind === "directory") found.push(...(yield* yamlFilesIn(file)))
      else if (/\.ya?ml$/.test(name)) found.push({ file, text: (yield* readText(file)).text })
    }
    return found
  }
)
