import * as fs from "node:fs"
import * as path from "node:path"
import { Script } from "node:vm"
import { BUILD_ID } from "./build.ts"
import { readCached, writeCached } from "./cache-folder.adapter.ts"

export interface CodeCacheOptions {
  /** V8 keeps the functions that have run, so each kind of run has a cache of its own. */
  readonly purpose: string
  readonly save: boolean
}

/** Runs a bundle of this folder from the code that V8 compiled for it last time. Node 20 has no such cache built in. */
export function runBundle(bundle: string, { purpose, save }: CodeCacheOptions): void {
  const filename = path.join(import.meta.dirname, `${bundle}.cjs`)
  const name = `code-${bundle}-${purpose}-${BUILD_ID}-${process.version}-${process.arch}`
  const cachedData = readCached(name)
  // The build writes these bundles in ASCII, as one function, so that they need no decoding and no wrapping.
  const source = fs.readFileSync(filename).toString("latin1")
  const script = new Script(source, cachedData ? { filename, cachedData } : { filename })
  if (save && script.cachedDataRejected !== false) process.on("exit", () => writeCached(name, () => script.createCachedData()))
  script.runInThisContext()(require, import.meta.dirname)
}
