// Which files of a package could declare a service with some key. Their text tells, so that only those are parsed.
import * as path from "node:path"
import type { FileReader } from "../../platform/file-reader.adapter.ts"

/** What a build or a tool wrote would be a second copy of each service. */
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|out|coverage)$/
const SOURCE = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/

/** Each string that opens a call's arguments or initialises a name, in a text that may declare a service. */
export function keysIn(text: string): Set<string> {
  if (!/\b(?:Context|ServiceMap|Effect)\b/.test(text) || !/\b(?:Tag|GenericTag|Service|Reference)\b/.test(text))
    return new Set()
  return new Set(Array.from(text.matchAll(/[(=]\s*(["'`])((?:(?!\1).){1,120})\1/g), ([, , key]) => key as string))
}

/** The keys that each source file of a package names. */
export interface KeyIndex {
  readonly keysByFile: Map<string, ReadonlySet<string>>
  readonly filesByKey: Map<string, Set<string>>
}

/** Reads one file of an index again. */
export function reindex({ keysByFile, filesByKey }: KeyIndex, reader: FileReader, file: string): void {
  for (const key of keysByFile.get(file) ?? []) filesByKey.get(key)?.delete(file)
  const keys = keysIn(reader.text(file) ?? "")
  keysByFile.set(file, keys)
  for (const key of keys) filesByKey.set(key, (filesByKey.get(key) ?? new Set<string>()).add(file))
}

/** Packages nested in the one at `root` are left out. */
export function indexKeys(reader: FileReader, root: string): KeyIndex {
  const index: KeyIndex = { keysByFile: new Map(), filesByKey: new Map() }
  const folders = [root]
  for (const folder of folders) {
    const names = reader.files(folder)
    if (folder !== root && names.includes("package.json")) continue
    for (const name of reader.folders(folder)) if (!NOT_SOURCE.test(name)) folders.push(path.join(folder, name))
    for (const name of names) if (SOURCE.test(name)) reindex(index, reader, path.join(folder, name))
  }
  return index
}
