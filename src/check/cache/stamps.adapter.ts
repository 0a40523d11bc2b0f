import { createHash } from "node:crypto"
import * as fs from "node:fs"
import * as path from "node:path"

/** The coarsest tick of a file system's clock. A file written within one could be written again with no change of time. */
const TICK_MS = 2000

export const digest = (data: string | Buffer): string =>
  createHash("sha256").update(data).digest("base64url").slice(0, 22)

export const ABSENT = "absent"

/** What shows that a path is untouched. Like git, it counts on the change time, which every write moves and no program can set. */
export function stampOf(file: string): string | undefined {
  try {
    const entry = fs.lstatSync(file, { throwIfNoEntry: false })
    const stats = entry?.isSymbolicLink() ? fs.statSync(file, { throwIfNoEntry: false }) : entry
    if (!stats) return entry ? "dangling" : ABSENT
    const { ino, size, mtimeMs, ctimeMs } = stats
    const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - TICK_MS && ctimeMs > 0
    return isSettled ? `${ino} ${size} ${Math.floor(mtimeMs)} ${Math.floor(ctimeMs)}` : undefined
  } catch {
    return undefined
  }
}

const ABSENT_FROM = "absent from "

/** The same, but a missing path has its folder's stamp, which any new name there moves. One look then answers for many. */
export function stampOrGap(file: string, stampNow: (file: string) => string | undefined): string | null {
  const folder = stampNow(path.dirname(file))
  const stamp = stampOf(file)
  return stamp === ABSENT && folder !== undefined ? ABSENT_FROM + folder : (stamp ?? null)
}

export const folderStampIn = (stamp: string | null): string | undefined =>
  stamp?.startsWith(ABSENT_FROM) ? stamp.slice(ABSENT_FROM.length) : undefined
