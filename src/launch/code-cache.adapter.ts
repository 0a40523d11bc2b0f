import * as fs from "node:fs"
import * as path from "node:path"
import { Script } from "node:vm"
import { BUILD_ID } from "../platform/build.ts"
import { readCached, writeCached } from "../platform/cache-folder.adapter.ts"
import { warmthSoFar } from "../platform/warm-up.ts"

export interface CodeCacheOptions {
  /** V8 keeps the functions that have run, so each kind of run has a cache of its own. */
  readonly purpose: string
  readonly save: boolean
}

/** Runs a bundle of this folder from the code that V8 compiled for it last time. Node 20 has no such cache built in. */
export function runBundle(bundle: string, { purpose, save }: CodeCacheOptions): void {
  const filename = path.join(import.meta.dirname, `${bundle}.cjs`)
  const name = `code-${bundle}-${purpose}-${BUILD_ID}-${process.version}-${process.arch}`
  const stored = readCached(name)
  const [cachedData, warmth = 0] = [stored?.subarray(0, -1), stored?.at(-1)]
  // The build writes these bundles in ASCII, as one function, so that they need no decoding and no wrapping.
  const source = fs.readFileSync(filename).toString("latin1")
  const script = new Script(source, cachedData ? { filename, cachedData } : { filename })
  process.on("exit", () => {
    const isOutdone = script.cachedDataRejected !== false || warmthSoFar() > warmth
    if (save && isOutdone) writeCached(name, () => Buffer.concat([script.createCachedData(), Buffer.of(warmthSoFar())]))
  })
  script.runInThisContext()(require, import.meta.dirname)
}
