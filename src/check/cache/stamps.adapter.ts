import { createHash } from "node:crypto"
import * as fs from "node:fs"

/** The coarsest tick of a file system's clock. A file written within one could be written again with no change of time. */
const TICK_MS = 2000

export const digest = (data: string | Buffer): string =>
  createHash("sha256").update(data).digest("base64url").slice(0, 22)

/** What shows that a path is untouched. Like git, it counts on the change time, which every write moves and no program can set. */
export function stampOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats) return "absent"
    const { ino, size, mtimeMs, ctimeMs } = stats
    const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - TICK_MS && ctimeMs > 0
    return isSettled ? `${ino} ${size} ${Math.floor(mtimeMs)} ${Math.floor(ctimeMs)}` : undefined
  } catch {
    return undefined
  }
}
