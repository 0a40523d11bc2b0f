import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import { type Disk, tooLarge, workingTree } from "./disk.adapter.ts"
import { type FileReader, withTexts, workingTreeReader } from "./file-reader.adapter.ts"

/** The working tree under an editor's buffers, for a long-lived caller that must learn when what it read is out of date. */
export interface ObservedFiles {
  readonly disk: Disk["Type"]
  readonly reader: FileReader
  /** The paths, of all or of those given, that would now give another answer. Each change is told once. */
  readonly takeChanges: (among?: Iterable<string>) => Array<FileChange>
}

export interface FileChange {
  readonly file: string
  /** It was a file and still is. */
  readonly isEdit: boolean
}

/** A folder's times move with every entry, which matters only to a caller that listed it. */
type Interest = "kind" | "content"

interface Observation {
  readonly interest: Interest
  readonly stamp: string
}

function stampOnDisk(file: string, interest: Interest): string {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats) return "absent"
    const kind = stats.isDirectory() ? "directory" : "file"
    return interest === "kind" ? kind : `${kind} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  } catch (cause) {
    return String((cause as NodeJS.ErrnoException).code)
  }
}

/** The working tree, but for the files whose text is in memory. Those need not exist. */
export const diskWithTexts = (texts: ReadonlyMap<string, string>): Disk["Type"] => ({
  ...workingTree,
  kind: (file) => (texts.has(file) ? Effect.succeed("file") : workingTree.kind(file)),
  read: (file, maxBytes = Infinity) => {
    const text = texts.get(file)
    if (text === undefined) return workingTree.read(file, maxBytes)
    const bytes = Buffer.from(text)
    return bytes.length > maxBytes ? Effect.fail(tooLarge(file, maxBytes)) : Effect.succeed(bytes)
  }
})

export function observeFiles(buffers: ReadonlyMap<string, string>): ObservedFiles {
  const observations = new Map<string, Observation>()
  const [disk, reader] = [diskWithTexts(buffers), withTexts(workingTreeReader, buffers)]

  function stampOf(file: string, interest: Interest): string {
    const text = buffers.get(file)
    return text === undefined ? stampOnDisk(file, interest) : interest === "kind" ? "file" : `file ${text}`
  }

  /** The stamp is taken before the read, so that a write between the two counts as a change. */
  const observing =
    <Rest extends Array<unknown>, A>(interest: Interest, ask: (file: string, ...rest: Rest) => A) =>
    (file: string, ...rest: Rest): A => {
      const known = observations.get(file)
      const isNews = !known || (known.interest === "kind" && interest === "content" && isCurrent(file, known))
      if (isNews) observations.set(file, { interest, stamp: stampOf(file, interest) })
      return ask(file, ...rest)
    }

  const isCurrent = (file: string, { interest, stamp }: Observation): boolean => stampOf(file, interest) === stamp

  return {
    disk: {
      ...disk,
      kind: observing("kind", disk.kind),
      list: observing("content", disk.list),
      read: observing("content", disk.read)
    },
    reader: {
      ...reader,
      text: observing("content", reader.text),
      isFile: observing("kind", reader.isFile),
      files: observing("content", reader.files),
      folders: observing("content", reader.folders)
    },
    takeChanges: (among = observations.keys()) =>
      [...among].flatMap((file) => {
        const known = observations.get(file)
        const stamp = known && stampOf(file, known.interest)
        if (!known || !stamp || stamp === known.stamp) return []
        observations.set(file, { ...known, stamp })
        return { file, isEdit: known.stamp.startsWith("file") && stamp.startsWith("file") }
      })
  }
}
