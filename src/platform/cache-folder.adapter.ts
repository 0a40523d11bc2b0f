// A cache only saves time, so nothing here can fail: what cannot be read is absent, and what cannot be written is dropped.
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import * as path from "node:path"

export const UNUSED_FOR_MS = 30 * 24 * 60 * 60 * 1000

const ENTRY = /^(?:code|results)-[\w.-]+\.(?:bin|tmp)$/

/** The user's own, never the project's: a repository must not be able to supply compiled code or a clean result. */
function cacheFolder(): string | undefined {
  const { EFFLINT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env
  const ofPlatform =
    LOCALAPPDATA || (HOME && path.join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache"))
  const parent = EFFLINT_CACHE_DIR || XDG_CACHE_HOME || ofPlatform
  return parent ? path.resolve(parent, "efflint") : undefined
}

/** Heads each entry. V8 checks nothing of what it is given, and damaged code would crash it. */
const checksumOf = (bytes: Buffer): Buffer => createHash("sha256").update(bytes).digest()

export function readCached(name: string): Buffer | undefined {
  const folder = cacheFolder()
  try {
    const stored = folder === undefined ? undefined : fs.readFileSync(path.join(folder, `${name}.bin`))
    const bytes = stored?.subarray(32)
    return bytes && stored?.subarray(0, 32).equals(checksumOf(bytes)) ? bytes : undefined
  } catch {
    return undefined
  }
}

/** Replaces the entry in one step, so that of simultaneous runs one wins whole. */
export function writeCached(name: string, bytes: () => Buffer): void {
  const folder = cacheFolder()
  if (folder === undefined) return
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
    const present = fs.readdirSync(folder)
    // The folder may lie within a repository, as a CI job's cache or a versioned home does.
    if (!present.includes(".gitignore")) fs.writeFileSync(path.join(folder, ".gitignore"), "*\n")
    const body = bytes()
    const draft = path.join(folder, `${name}.${process.pid}.tmp`)
    fs.writeFileSync(draft, Buffer.concat([checksumOf(body), body]))
    fs.renameSync(draft, path.join(folder, `${name}.bin`))
    for (const file of present.filter((entry) => ENTRY.test(entry)).map((entry) => path.join(folder, entry))) {
      if (fs.statSync(file).mtimeMs < Date.now() - UNUSED_FOR_MS) fs.rmSync(file)
    }
  } catch {
    return
  }
}
