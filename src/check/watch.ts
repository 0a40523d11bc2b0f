import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { Failure } from "../core/errors.ts"
import { printable } from "../core/printable.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { makeFolderWatcher } from "../platform/folder-watcher.adapter.ts"
import { askGit, records } from "../platform/git.adapter.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { Projects, projectsLayer } from "../workspace/projects.ts"
import { sourceFiles } from "../workspace/sources.ts"

export interface WatchOptions {
  /** Absolute, as are the two files. */
  readonly paths: ReadonlyArray<string>
  readonly configFile: string | undefined
  readonly outputFile: string | undefined
}

/** Beside source: configs, manifests, own rules, docs and their lock. */
const SETTINGS_AND_DOCS = /\.(?:jsonc?|ya?ml|mdx?|markdown|lock|gitignore)$/

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H"

const isPassedOver = (folder: string): boolean => /^(?:\.|node_modules$)/.test(path.basename(folder))

/** `top` and the folders below it, but for hidden ones, node_modules and what git ignores. Empty ones may fill. */
const foldersUnder = Effect.fnUntraced(function* (top: string) {
  const disk = yield* Disk
  const listing = yield* askGit(top, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])
  const ignored = new Set(records(listing ?? "").map((name) => path.resolve(top, name)))
  const folders = [top]
  for (const folder of folders) {
    const entries = yield* Effect.catchTag(disk.list(folder), "FileError", () => Effect.succeed([]))
    for (const { name, kind } of entries) {
      const below = path.join(folder, name)
      if (kind === "directory" && !isPassedOver(below) && !ignored.has(below)) folders.push(below)
    }
  }
  return folders
})

/** A finding may turn on any module that its file imports, so the whole project is watched, whatever paths are judged. */
const foldersFor = Effect.fnUntraced(function* ({ paths, configFile }: WatchOptions) {
  const [disk, projects] = [yield* Disk, yield* Projects]
  const tops = new Set<string>()
  const folders = new Set<string>()
  for (const given of paths) {
    const folder = (yield* disk.kind(given)) === "directory" ? given : path.dirname(given)
    const { root, config } = yield* projects.of(folder)
    for (const top of [(yield* repositoryOf(root)) ?? root, folder]) tops.add(top)
    for (const file of [...config.files, ...(configFile ? [configFile] : [])]) folders.add(path.dirname(file))
  }
  const covered = new Set<string>()
  for (const top of tops) if (!covered.has(top)) for (const folder of yield* foldersUnder(top)) covered.add(folder)
  return new Set([...covered, ...folders])
})

/** Runs `run`, and again after each change that could alter its result, until the process is stopped. */
export const watch = Effect.fnUntraced(function* <R>(options: WatchOptions, run: Effect.Effect<void, Failure, R>) {
  const [disk, stdio, watcher] = [yield* Disk, yield* Stdio, yield* makeFolderWatcher]
  const currentFolders = Effect.provide(foldersFor(options), projectsLayer(options.configFile))
  let folders: ReadonlySet<string> = yield* currentFolders

  const matters = (file: string): Effect.Effect<boolean> => {
    if (file === options.outputFile) return Effect.succeed(false)
    if (sourceFiles.matches(file) || SETTINGS_AND_DOCS.test(file) || folders.has(file)) return Effect.succeed(true)
    return Effect.map(disk.kind(file), (kind) => kind === "directory" && !isPassedOver(file))
  }

  while (true) {
    yield* watcher.watch(folders)
    if (stdio.isTerminal("out") && process.env.TERM !== "dumb") yield* stdio.out(CLEAR_SCREEN)
    // A config is broken for a moment while it is edited, which is no reason to stop.
    yield* Effect.catchAll(run, ({ message }) => stdio.err(`efflint: ${printable(message)}\n`))
    yield* stdio.err("Watching for changes. Press Ctrl-C to stop.\n")
    yield* Effect.repeat(watcher.changes, { until: (changed) => Effect.exists(changed, matters) })
    folders = yield* Effect.catchTag(currentFolders, "FileError", () => Effect.succeed(folders))
  }
}, Effect.scoped)
