import * as fs from "node:fs"
import * as path from "node:path"
import { decode } from "../project/encoding.ts"
import { MAX_FILE_BYTES } from "../scan/sources.ts"
import { type Peek, UNREADABLE } from "./codemod.ts"

function read(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats || stats.isDirectory()) return undefined
    const decoded = stats.isFile() && stats.size <= MAX_FILE_BYTES ? decode(fs.readFileSync(file)) : undefined
    return decoded && "text" in decoded ? decoded.text : UNREADABLE
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code === "ENOTDIR" ? undefined : UNREADABLE
  }
}

/** A link to a file elsewhere has two sets of neighbours, so a relative import cannot be written for it. */
export function isLinkedElsewhere(file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink() && path.dirname(fs.realpathSync(file)) !== fs.realpathSync(path.dirname(file))
  } catch {
    return false
  }
}

/** The disk, as the codemods of `origin` see it. */
export function peekFrom(origin: string): Peek {
  let isLink: boolean | undefined
  return (file) => {
    isLink ??= isLinkedElsewhere(origin)
    return isLink ? UNREADABLE : read(file)
  }
}
