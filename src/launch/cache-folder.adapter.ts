// A cache only saves time, so nothing here can fail: what cannot be read is absent, and what cannot be written is dropped.
import * as fs from "node:fs"
import * as path from "node:path"

export const UNUSED_FOR_MS = 30 * 24 * 60 * 60 * 1000

const ENTRY = /^(?:code|results)-[\w.-]+\.(?:bin|tmp)$/

/** The user's own, never the project's: a repository must not be able to supply compiled code or a clean result. */
function cacheFolder(): string | undefined {
  const { EFFLINT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env
  const ofPlatform = LOCALAPPDATA || (HOME && path.join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache"))
  const parent = EFFLINT_CACHE_DIR || XDG_CACHE_HOME || ofPlatform
  return parent ? path.resolve(parent, "efflint") : undefined
}

/** Two running sums over 32-bit words. Loading node:crypto for this would cost a hook a tenth of its time. */
function checksumOf(bytes: Buffer): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let sum = bytes.length
  let sumOfSums = 0
  let index = 0
  for (const last = bytes.length - 4; index <= last; index += 4) sumOfSums = (sumOfSums + (sum = (sum + view.getInt32(index, true)) | 0)) | 0
  for (; index < bytes.length; index++) sumOfSums = (sumOfSums + (sum = (sum + view.getUint8(index)) | 0)) | 0
  return ((BigInt(sum >>> 0) << 32n) | BigInt(sumOfSums >>> 0)) ^ 0x6566666c696e7421n
}

export function readCached(name: string): Buffer | undefined {
  const folder = cacheFolder()
  try {
    const stored = folder === undefined ? undefined : fs.readFileSync(path.join(folder, `${name}.bin`))
    const bytes = stored?.subarray(8)
    return bytes && stored?.readBigUInt64LE() === checksumOf(bytes) ? bytes : undefined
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
    const [header, body] = [Buffer.alloc(8), bytes()]
    header.writeBigUInt64LE(checksumOf(body))
    const draft = path.join(folder, `${name}.${process.pid}.tmp`)
    fs.writeFileSync(draft, Buffer.concat([header, body]))
    fs.renameSync(draft, path.join(folder, `${name}.bin`))
    for (const file of present.filter((entry) => ENTRY.test(entry)).map((entry) => path.join(folder, entry))) {
      if (fs.statSync(file).mtimeMs < Date.now() - UNUSED_FOR_MS) fs.rmSync(file)
    }
  } catch {
    return
  }
}
