import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as fs from "node:fs"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { decode, encode, type TextFile } from "./encoding.ts"

/** `unseen`: a folder above it may not be entered, so there is no telling whether anything is there. */
export type EntryKind = "file" | "directory" | "other" | "unseen"

export interface Entry {
  readonly name: string
  readonly kind: EntryKind | "symlink"
}

export interface WriteOptions {
  /** The bytes that the file must still hold, or null if it must not exist yet. */
  readonly expected?: Buffer | null
  readonly executable?: boolean
}

/** Every file that efflint reads or writes goes through here, by absolute path. `--staged` swaps in git's index. */
export class Disk extends Context.Tag("efflint/Disk")<
  Disk,
  {
    /** What a path leads to, following symlinks; undefined when there is nothing. */
    readonly kind: (file: string) => Effect.Effect<EntryKind | undefined>
    readonly list: (folder: string) => Effect.Effect<ReadonlyArray<Entry>, FileError>
    /** Refuses a file of more than `maxBytes` without reading it. */
    readonly read: (file: string, maxBytes?: number) => Effect.Effect<Buffer, FileError>
    readonly realPath: (file: string) => Effect.Effect<string, FileError>
    /** Replaces the file in one step, keeping its mode and any symlink to it. Creates missing folders. */
    readonly write: (file: string, bytes: Buffer, options?: WriteOptions) => Effect.Effect<void, FileError>
  }
>() {}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "it is a loop of symbolic links",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only"
}

/** Node decodes a name as UTF-8, and what was not UTF-8 then no longer leads to its file. */
export const isMisnamed = (file: string): boolean => file.includes("\uFFFD")

// Synchronous calls: thousands of small reads are several times faster this way, and no signal handler can run
// between the steps of a write.
const attempt = <A>(file: string, verb: "read" | "write", run: () => A): Effect.Effect<A, FileError> =>
  Effect.try({
    try: run,
    catch: (cause) => {
      if (cause instanceof FileError) return cause
      const { code = "", message } = cause as NodeJS.ErrnoException
      const why =
        code === "ENOENT" && isMisnamed(file) ? "its name is not UTF-8; rename it" : (REASONS[code] ?? message)
      return new FileError({ file, code, reason: `cannot ${verb} it: ${why}` })
    }
  })

const kindOf = (entry: fs.Stats | fs.Dirent): EntryKind =>
  entry.isFile() ? "file" : entry.isDirectory() ? "directory" : "other"

function statKind(file: string): EntryKind | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    return stats && kindOf(stats)
  } catch (cause) {
    // It cannot be examined. Reading it will say why.
    const { code } = cause as NodeJS.ErrnoException
    return code === "ENOTDIR" ? undefined : code === "EACCES" || code === "ENAMETOOLONG" ? "unseen" : "other"
  }
}

export const tooLarge = (file: string, maxBytes: number): FileError =>
  new FileError({ file, reason: `it is larger than the limit of ${maxBytes / 2 ** 20} MiB` })

function readFile(file: string, maxBytes: number): Buffer {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0))
  try {
    const stats = fs.fstatSync(descriptor)
    if (!stats.isFile()) throw new FileError({ file, reason: "cannot read it: it is not a regular file" })
    if (stats.size > maxBytes) throw tooLarge(file, maxBytes)
    // One byte of room tells, in a single call, that the file has not grown since.
    const bytes = Buffer.allocUnsafe(stats.size + 1)
    const length = fs.readSync(descriptor, bytes, 0, bytes.length, 0)
    return length === stats.size ? bytes.subarray(0, length) : fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Until a run first writes, Ctrl-C ends it at once. From then on a handler does, which can run only between writes. */
export function holdSignals(): void {
  for (const [signal, code] of [
    ["SIGINT", 130],
    ["SIGTERM", 143]
  ] as const) {
    if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(code))
  }
}

/** Node's `recursive` never returns where a folder that exists refuses new ones with ENOENT, as those of /proc do. */
function makeFolder(folder: string): void {
  const parent = path.dirname(folder)
  if (parent === folder || fs.existsSync(folder)) return
  makeFolder(parent)
  try {
    fs.mkdirSync(folder)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EEXIST") throw cause
  }
}

function writeFile(file: string, bytes: Buffer, { expected, executable }: WriteOptions): void {
  holdSignals()
  const existing = fs.statSync(file, { throwIfNoEntry: false })
  // A device or a pipe, such as /dev/null, must not be replaced by a file. A folder fails here with the right cause.
  if (existing && !existing.isFile()) return fs.writeFileSync(file, bytes)
  const target = existing ? fs.realpathSync(file) : file
  if (existing) {
    // A rename would replace a read-only file, and root may write to anything.
    if ((existing.mode & 0o222) === 0) throw new FileError({ file, reason: "cannot write it: it is read-only" })
    fs.accessSync(target, fs.constants.W_OK)
  }
  makeFolder(path.dirname(target))
  const draft = path.join(path.dirname(target), `.efflint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
  try {
    fs.writeFileSync(draft, bytes, { flag: "wx", mode: executable ? 0o777 : 0o666 })
    if (existing) {
      if (process.getuid?.() === 0) fs.chownSync(draft, existing.uid, existing.gid)
      fs.chmodSync(draft, executable ? existing.mode | 0o111 : existing.mode)
    }
    if (expected !== undefined && !stillHolds(target, expected)) {
      throw new FileError({ file, reason: "it changed after efflint read it, so it was left alone" })
    }
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

const stillHolds = (file: string, expected: Buffer | null): boolean =>
  fs.existsSync(file) ? expected !== null && fs.readFileSync(file).equals(expected) : expected === null

export const workingTree: Disk["Type"] = {
  kind: (file) => Effect.sync(() => statKind(file)),
  list: (folder) =>
    attempt(folder, "read", () =>
      fs
        .readdirSync(folder, { withFileTypes: true })
        .map((entry): Entry => ({ name: entry.name, kind: entry.isSymbolicLink() ? "symlink" : kindOf(entry) }))
    ),
  read: (file, maxBytes = Infinity) => attempt(file, "read", () => readFile(file, maxBytes)),
  realPath: (file) => attempt(file, "read", () => fs.realpathSync.native(file)),
  write: (file, bytes, options = {}) => attempt(file, "write", () => writeFile(file, bytes, options))
}

export const DiskLive: Layer.Layer<Disk> = Layer.succeed(Disk, workingTree)

/** Whether a folder has an optional entry, such as a config. One that may not be entered has none, and fails at its own files. */
export const hasEntry = (disk: Disk["Type"], folder: string, name: string): Effect.Effect<boolean> =>
  Effect.map(disk.kind(path.join(folder, name)), isSeen)

const isSeen = (kind: EntryKind | undefined): boolean => kind !== undefined && kind !== "unseen"

/** A text file together with the bytes it was read from, which guard a later write. */
export interface StoredText extends TextFile {
  readonly bytes: Buffer
}

export function decodeStored(file: string, bytes: Buffer): Effect.Effect<StoredText, FileError> {
  const decoded = decode(bytes)
  return "problem" in decoded
    ? Effect.fail(new FileError({ file, reason: decoded.problem }))
    : Effect.succeed({ ...decoded, bytes })
}

export const readText = (file: string, maxBytes?: number): Effect.Effect<StoredText, FileError, Disk> =>
  Disk.pipe(
    Effect.flatMap((disk) => disk.read(file, maxBytes)),
    Effect.flatMap((bytes) => decodeStored(file, bytes))
  )

export const readTextIfExists = (file: string): Effect.Effect<StoredText | undefined, FileError, Disk> =>
  Disk.pipe(
    Effect.flatMap((disk) => disk.kind(file)),
    Effect.flatMap((kind) => (isSeen(kind) ? readText(file) : Effect.succeed(undefined)))
  )

export function encodeFor(file: string, content: TextFile): Effect.Effect<Buffer, FileError> {
  const bytes = encode(content)
  return bytes
    ? Effect.succeed(bytes)
    : Effect.fail(new FileError({ file, reason: "its legacy code page cannot hold the new text; save it as UTF-8" }))
}

export const writeText = (
  file: string,
  content: TextFile,
  options?: WriteOptions
): Effect.Effect<void, FileError, Disk> =>
  Effect.flatMap(Effect.all([Disk, encodeFor(file, content)]), ([disk, bytes]) => disk.write(file, bytes, options))
