import * as Effect from "effect/Effect"
import * as path from "node:path"
import { makeSettingsLookup } from "../check/settings.ts"
import { FileError, UsageError } from "../core/errors.ts"
import { isWithin } from "../core/paths.ts"
import type { Change } from "../fix/draft.ts"
import { Disk, encodeFor, readText, type StoredText } from "../platform/disk.adapter.ts"
import { MAX_FILE_BYTES, readerOf, withTexts } from "../platform/file-reader.adapter.ts"
import type { Barrels } from "../semantic/names.ts"
import { dependencyTodos, migrateManifest } from "./dependencies.ts"
import { type Facts, factsOf } from "./facts.ts"
import { indexFamilies } from "./families/index.ts"
import { readLedger } from "./ledger.ts"
import { catalogOf, type Dependency, isOwn, type Manifest, parseManifest } from "./manifest.ts"
import { makeModules } from "./meaning.ts"
import { migrateText } from "./migrate-text.ts"
import { type Todo, todosIn } from "./todos.ts"
import { readWorkspace, unitOfCatalog, type Workspace } from "./workspace.ts"

export interface ManualItem extends Todo {
  readonly file: string
}

export interface SourceChange extends Change {
  readonly original: string
}

/** All that a run would do to one workspace. */
export interface Plan {
  readonly root: string
  readonly sources: ReadonlyArray<SourceChange>
  /** Those that hold the range of `effect` come last, since that says whether the rest is done. */
  readonly manifests: ReadonlyArray<Change>
  /** What each package's ledger holds once the sources are written, by its folder. */
  readonly ledgers: ReadonlyMap<string, ReadonlyMap<string, string>>
  /** The folders whose ledger has no use once the manifests are written. */
  readonly finished: ReadonlyArray<string>
  readonly manual: ReadonlyArray<ManualItem>
  readonly failures: ReadonlyArray<FileError>
  /** For each package that was asked for and stays on Effect 3, a file that is yet to be migrated. */
  readonly waiting: ReadonlyArray<string>
}

const changeOf = (file: string, stored: StoredText, text: string): Effect.Effect<Change, FileError> =>
  Effect.map(encodeFor(file, { ...stored, text }), (after) => ({ file, before: stored.bytes, after }))

/** Packages below one that declares Effect follow it, and whatever is left follows the whole workspace. */
function unitOf(workspace: Workspace, manifest: Manifest, dependency: Dependency): string | undefined {
  const catalog = catalogOf(dependency)
  if (catalog === undefined) return isOwn(dependency) ? workspace.declaringOf(manifest.file)?.unit : undefined
  const unit = unitOfCatalog(manifest, catalog)
  return workspace.declaring.some((one) => one.unit === unit) ? unit : undefined
}

/** Reads a workspace and works out its migration, as far as `asked` goes. It writes nothing. */
export const planWorkspace = Effect.fnUntraced(function* (
  root: string,
  asked: ReadonlyArray<string>,
  onProgress: (done: number, total: number) => Effect.Effect<void>
) {
  const disk = yield* Disk
  const { workspace, failures } = yield* readWorkspace(root, asked)
  const { declaring, declaringOf, packageFolderOf } = workspace
  if (!declaring.some(({ version }) => version !== undefined)) {
    const message = `no package.json in ${root} says which Effect it is on. Add "effect": "^3" to its dependencies.`
    return yield* new UsageError({ message })
  }

  const ledgers = new Map<string, Map<string, string>>()
  for (const folder of new Set(workspace.files.map(packageFolderOf))) {
    const ledger = yield* readLedger(folder)
    if (ledger) ledgers.set(folder, ledger)
  }
  const originals = new Map([...ledgers.values()].flatMap((ledger) => [...ledger]))
  const reader = readerOf(disk)
  const asEffect3 = withTexts(reader, originals)
  const settingsOf = yield* makeSettingsLookup({})
  const barrels = new Map<string, Barrels>()
  for (const file of workspace.files) barrels.set(file, (yield* settingsOf(file)).barrels)
  const { moduleAt, mayUseEffect } = makeModules(
    asEffect3,
    (file) => barrels.get(file) ?? { specifiers: [], files: [] }
  )
  const rewrites = indexFamilies()
  let known: Facts | undefined
  const facts = (): Facts => (known ??= factsOf(workspace.files.map((file) => asEffect3.text(file) ?? "")))
  const old = declaring.filter(({ version }) => version === "3")
  const isOld = (file: string): boolean => (declaringOf(file) ? declaringOf(file)?.version === "3" : old.length > 0)
  const isAsked = (file: string): boolean => asked.some((given) => isWithin(given, file))

  /** The file's new text, which is its old one if it needs nothing or was migrated before. */
  const migrated = Effect.fnUntraced(function* (file: string) {
    const stored = yield* readText(file, MAX_FILE_BYTES)
    if (!isOld(file) || (originals.get(file) ?? stored.text) !== stored.text) return { stored, text: stored.text }
    if (!mayUseEffect(file)) return { stored, text: stored.text }
    const module = moduleAt(file)
    if (module) return { stored, text: migrateText(module, rewrites, facts) }
    if (!/["']@?effect\b/.test(stored.text)) return { stored, text: stored.text }
    return yield* new FileError({ file, reason: "it has a syntax error; correct that, and run migrate again" })
  })

  const sources: Array<SourceChange> = []
  const manual: Array<ManualItem> = []
  const seen = new Set<string>()
  const files = workspace.files.filter(isAsked)
  for (const [index, file] of files.entries()) {
    yield* onProgress(index, files.length)
    yield* Effect.gen(function* () {
      const { stored, text } = yield* migrated(file)
      // A link and its target are one file, and the target's own package decides.
      const real = yield* disk.realPath(file)
      if (seen.has(real) || (real !== file && isWithin(root, real))) return
      seen.add(real)
      manual.push(...todosIn(text).map((todo) => ({ file, ...todo })))
      if (text === stored.text) return
      sources.push({ ...(yield* changeOf(file, stored, text)), original: stored.text })
      const folder = packageFolderOf(file)
      ledgers.set(folder, (ledgers.get(folder) ?? new Map<string, string>()).set(file, stored.text))
    }).pipe(Effect.catchTag("FileError", (error) => Effect.sync(() => failures.push(error))))
  }

  // One file that is left keeps its unit on Effect 3. A file that no package declares Effect for keeps them all.
  const left = new Map(failures.map(({ file }) => [declaringOf(file)?.unit, file]))
  for (const file of workspace.files.filter((one) => !isAsked(one) && isOld(one))) {
    const unit = declaringOf(file)?.unit
    if (left.has(unit)) continue
    const isLeft = yield* migrated(file).pipe(
      Effect.match({ onFailure: () => true, onSuccess: ({ stored, text }) => text !== stored.text })
    )
    if (isLeft) left.set(unit, file)
  }
  const touched = new Set(
    [...files, ...workspace.manifests.map(({ file }) => file).filter(isAsked)].map((file) => declaringOf(file)?.unit)
  )
  const due = new Set(
    old.map(({ unit }) => unit).filter((unit) => touched.has(unit) && !left.has(unit) && !left.has(undefined))
  )
  const staying = old.filter(({ unit }) => !due.has(unit))

  const manifests: Array<Change> = []
  for (const manifest of workspace.manifests) {
    const isDue = (dependency: Dependency): boolean => {
      const unit = unitOf(workspace, manifest, dependency)
      return unit === undefined ? due.size > 0 && staying.length === 0 : due.has(unit)
    }
    const text = migrateManifest(manifest, isDue, !manifest.dependencies.some(({ name }) => name === "effect"))
    if (text !== manifest.text) manifests.push(yield* changeOf(manifest.file, yield* readText(manifest.file), text))
    const owner = declaringOf(manifest.file)
    const isOn4 = owner ? owner.version !== "3" || due.has(owner.unit) : staying.length === 0
    if (isOn4 && (isAsked(manifest.file) || text !== manifest.text))
      manual.push(
        ...dependencyTodos(yield* parseManifest(manifest.file, text), reader).map((todo) => ({
          file: manifest.file,
          ...todo
        }))
      )
  }
  const holdsRange = ({ file }: Change): number =>
    Number([...due].some((unit) => unit === file || unit.startsWith(`${file} `)))

  const isFinished = (folder: string): boolean => {
    const owner = declaringOf(path.join(folder, "package.json"))
    const isNeededBy = ({ manifest }: { readonly manifest: Manifest }): boolean =>
      manifest === owner?.manifest || manifest.dependencies.some(({ name }) => name === owner?.manifest.name)
    return owner ? !staying.some(isNeededBy) : staying.length === 0
  }
  const plan: Plan = {
    root,
    sources,
    manifests: manifests.toSorted((a, b) => holdsRange(a) - holdsRange(b)),
    ledgers,
    finished: [...ledgers.keys()].filter(isFinished),
    manual,
    failures,
    waiting: [
      ...new Set(staying.flatMap(({ unit }) => (touched.has(unit) && (left.get(unit) ?? left.get(undefined))) || []))
    ]
  }
  return plan
})
