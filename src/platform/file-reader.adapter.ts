import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import * as path from "node:path"
import { once } from "../core/cached.ts"
import { type Disk, workingTree } from "./disk.adapter.ts"
import { decode } from "./encoding.ts"

/** A synchronous, read-only view of files by absolute path, for code that follows imports. It never throws. */
export interface FileReader {
  /** Undefined when there is no such file, and `UNREADABLE` for one that is closed to us, too large or not text. */
  readonly text: (file: string) => string | undefined
  readonly isFile: (file: string) => boolean
  /** The names of the files, and of the folders, in a folder. */
  readonly files: (folder: string) => ReadonlyArray<string>
  readonly folders: (folder: string) => ReadonlyArray<string>
}

export const UNREADABLE = "\0"

export const MAX_FILE_BYTES = 8 * 2 ** 20

const textOf = (bytes: Buffer): string => {
  const decoded = decode(bytes)
  return "text" in decoded ? decoded.text : UNREADABLE
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

function entriesOf(folder: string): Array<fs.Dirent> {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Holds each file that fits, until it is decoded. */
const scratch = once(() => Buffer.allocUnsafeSlow(2 ** 18))

function bytesOf(file: string, size: number): Buffer {
  if (size >= scratch().length) return fs.readFileSync(file)
  const descriptor = fs.openSync(file, "r")
  try {
    const length = fs.readSync(descriptor, scratch(), 0, size + 1, 0)
    return length === size ? scratch().subarray(0, length) : fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

export const workingTreeReader: FileReader = {
  text: (file) => {
    try {
      const stats = fs.statSync(file, { throwIfNoEntry: false })
      if (!stats || stats.isDirectory()) return undefined
      return stats.isFile() && stats.size <= MAX_FILE_BYTES ? textOf(bytesOf(file, stats.size)) : UNREADABLE
    } catch (cause) {
      return (cause as NodeJS.ErrnoException).code === "ENOTDIR" ? undefined : UNREADABLE
    }
  },
  isFile: (file) => statOf(file)?.isFile() ?? false,
  files: (folder) => entriesOf(folder).flatMap((entry) => (entry.isFile() ? entry.name : [])),
  folders: (folder) => entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? entry.name : []))
}

/** What a `Disk` holds, such as git's index under `--staged`. Every `Disk` answers synchronously. */
export function readerOf(disk: Disk["Type"]): FileReader {
  if (disk === workingTree) return workingTreeReader
  const orElse = <A>(effect: Effect.Effect<A, unknown>, fallback: A): A =>
    Effect.runSync(Effect.orElseSucceed(effect, () => fallback))
  return {
    text: (file) => {
      const kind = Effect.runSync(disk.kind(file))
      if (kind === undefined || kind === "directory") return undefined
      return orElse(Effect.map(disk.read(file, MAX_FILE_BYTES), textOf), UNREADABLE)
    },
    isFile: (file) => Effect.runSync(disk.kind(file)) === "file",
    files: (folder) => orElse(disk.list(folder), []).flatMap(({ name, kind }) => (kind === "file" ? name : [])),
    folders: (folder) => orElse(disk.list(folder), []).flatMap(({ name, kind }) => (kind === "directory" ? name : []))
  }
}

/** The same files, but for those whose text is in memory: an editor's buffers, or what a fix is about to write. */
export const withTexts = (reader: FileReader, texts: ReadonlyMap<string, string>): FileReader => ({
  ...reader,
  text: (file) => texts.get(file) ?? reader.text(file),
  isFile: (file) => texts.has(file) || reader.isFile(file),
  files: (folder) => {
    const unsaved = [...texts.keys()].filter((file) => path.dirname(file) === folder)
    return [...new Set([...reader.files(folder), ...unsaved.map((file) => path.basename(file))])]
  }
})
