import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { isWithin } from "../core/paths.ts"
import { askGit, Git, records } from "../platform/git.adapter.ts"

/** What git tracks, or would track, below a folder. Names are relative to that folder. */
export interface Listing {
  /** Submodules and other repositories within, which git does not look into. */
  readonly repositories: ReadonlyArray<string>
  readonly namesByFolder: ReadonlyMap<string, ReadonlyArray<string>>
  /** Absolute. */
  readonly unopened: ReadonlyArray<string>
}

/** Folders that git need not walk or list. It reads these globs from the repository's top. */
export interface Skipped {
  readonly atTop: ReadonlyArray<string>
  readonly anywhere: ReadonlyArray<string>
}

const LIST_FILES = [
  "--no-literal-pathspecs",
  "ls-files",
  "-z",
  "-t",
  "--stage",
  "--cached",
  "--others",
  "--exclude-standard"
]

/** `--exclude` spares git the walk for untracked files, and a pathspec the listing of tracked ones. */
const exclusions = ({ atTop, anywhere }: Skipped): Array<string> => [
  ...[...atTop.map((glob) => `/${glob}`), ...anywhere].map((glob) => `--exclude=${glob}/`),
  "--",
  ...[...atTop, ...anywhere].map((glob) => `:(exclude)${glob}/*`)
]

/** Git only warns of a folder that it may not open, by its path from the repository's top. */
const unopenedFolders = Effect.fnUntraced(function* (folder: string, warnings: string) {
  const names = [...warnings.matchAll(/^warning: could not open directory '(.*)': /gm)].map(([, name = ""]) => name)
  const toTop = names.length === 0 ? "" : ((yield* askGit(folder, ["rev-parse", "--show-cdup"])) ?? "")
  return names.map((name) => path.resolve(folder, toTop, name)).filter((closed) => isWithin(folder, closed))
})

function readListing(listing: string, matches: (name: string) => boolean): Omit<Listing, "unopened"> {
  const repositories: Array<string> = []
  const namesByFolder = new Map<string, Array<string>>()
  for (const record of records(listing)) {
    const untracked = record.startsWith("? ")
    const name = record.slice(untracked ? 2 : record.indexOf("\t") + 1)
    if (untracked ? name.endsWith("/") : record.startsWith("160000", 2)) repositories.push(name)
    else if (matches(name)) {
      const folder = name.slice(0, name.lastIndexOf("/") + 1)
      if (!namesByFolder.has(folder)) namesByFolder.set(folder, [])
      namesByFolder.get(folder)?.push(name.slice(folder.length))
    }
  }
  return { repositories, namesByFolder }
}

/** Undefined where git has no answer, or ignores the whole folder. */
export const listWithGit = Effect.fnUntraced(function* (
  folder: string,
  matches: (name: string) => boolean,
  skipped: Skipped | undefined
) {
  const args = [...LIST_FILES, ...(skipped ? exclusions(skipped) : [])]
  const output = Option.getOrUndefined(yield* Effect.option((yield* Git).runWithWarnings(folder, args)))
  if (!output?.stdout.length) return undefined
  const unopened = yield* unopenedFolders(folder, output.stderr.toString())
  return { ...readListing(output.stdout.toString(), matches), unopened } satisfies Listing
})
