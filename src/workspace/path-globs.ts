import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { UsageError } from "../core/errors.ts"
import { ancestry, isWithin, relativePath } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { discover, type Wanted } from "./discovery.ts"
import { shellGlobTest } from "./globs.ts"
import { sourceFiles } from "./sources.ts"

const WILDCARD = /[*?]|\{.*,.*\}|\[.+\]/

const judged: Wanted = { matches: (name) => sourceFiles.matches(name) || /\.(?:mdx?|markdown)$/i.test(name) }

interface PathGlob {
  /** The folder above its first wildcard. */
  readonly base: string
  /** The file or folder that the glob names and that holds `file`, if there is one. */
  readonly matchOf: (file: string) => string | undefined
}

const pathGlob = Effect.fnUntraced(function* (word: string) {
  const disk = yield* Disk
  // What exists is literal, as `app/[id]` is in `app/[id]/**`.
  const folders = ancestry(path.resolve(word))
  const existing = yield* Effect.findFirst(folders, (folder) => Effect.map(disk.kind(folder), Boolean))
  const base = Option.getOrElse(existing, () => process.cwd())
  const matches = shellGlobTest(relativePath(base, path.resolve(word)))
  const glob: PathGlob = {
    base,
    matchOf: (file) =>
      ancestry(file).findLast(
        (above) => isWithin(base, above) && (above === base ? base === folders[0] : matches(relativePath(base, above)))
      )
  }
  return glob
})

/** Whether a word on the command line may be more than a path. */
export const looksLikeGlob = (word: string): boolean => WILDCARD.test(word) || word.startsWith("!")

/**
 * The absolute files and folders that these words name. A word that is no path is a glob, which the shell may not have
 * expanded, and one that starts with `!` takes files out again.
 */
export const expandPaths = Effect.fnUntraced(function* (words: ReadonlyArray<string>) {
  const disk = yield* Disk
  const paths: Array<string> = []
  const exclusions: Array<PathGlob> = []
  for (const word of words) {
    if (!looksLikeGlob(word) || (yield* disk.kind(path.resolve(word)))) paths.push(path.resolve(word))
    else if (word.startsWith("!")) exclusions.push(yield* pathGlob(word.slice(1)))
    else {
      const { base, matchOf } = yield* pathGlob(word)
      const { files, failures } = yield* discover([base], judged)
      const matched = new Set(files.flatMap((file) => matchOf(file) ?? []))
      if (matched.size === 0) return yield* new UsageError({ message: `"${word}" matches no file that efflint reads.` })
      // A folder that could not be listed may hold matches, so the run meets it again and says so.
      paths.push(...matched, ...failures.map(({ file }) => file))
    }
  }
  if (exclusions.length === 0) return paths
  const { files, failures } = yield* discover(paths.length > 0 ? paths : [process.cwd()], judged)
  const kept = [...files, ...failures.map(({ file }) => file)].filter((file) =>
    exclusions.every(({ matchOf }) => matchOf(file) === undefined)
  )
  return kept.length > 0 ? kept : yield* new UsageError({ message: 'the globs that start with "!" leave no file.' })
})
