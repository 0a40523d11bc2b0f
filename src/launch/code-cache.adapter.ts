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
  const source = `(function (module, exports, require, __dirname, __filename) {${fs.readFileSync(filename, "utf8")}\n})`
  const script = new Script(source, cachedData ? { filename, cachedData } : { filename })
  if (save && script.cachedDataRejected !== false) process.on("exit", () => writeCached(name, () => script.createCachedData()))
  const own = { exports: {} }
  script.runInThisContext()(own, own.exports, require, import.meta.dirname, filename)
}
