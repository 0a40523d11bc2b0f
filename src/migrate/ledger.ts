import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { readTextIfExists } from "../platform/disk.adapter.ts"
import { decodeJson } from "../workspace/json.ts"

export const LEDGER_FILE = "efflint-migration.json"

const Stored = Schema.Struct({
  version: Schema.Literal(1),
  originals: Schema.Record({ key: Schema.String, value: Schema.String })
})

const ABOUT =
  "Part of this package is on Effect 4. This is what those files were, so that efflint migrate never rewrites one twice, " +
  "and understands the files that import them. Commit it. The run that finishes the migration removes it."

/** The Effect 3 text of each file of a package that a run set out to migrate, by absolute path. */
export const readLedger = Effect.fnUntraced(function* (folder: string) {
  const file = path.join(folder, LEDGER_FILE)
  const stored = yield* readTextIfExists(file)
  if (!stored) return undefined
  const { value } = yield* decodeJson(file, stored.text, Stored, "ignore")
  return new Map(Object.entries(value.originals).map(([name, text]) => [path.resolve(folder, name), text]))
})

export function ledgerBytes(folder: string, originals: ReadonlyMap<string, string>): Buffer {
  const entries = [...originals].map(([file, text]) => [relativePath(folder, file), text]).sort()
  return Buffer.from(
    `${JSON.stringify({ about: ABOUT, version: 1, originals: Object.fromEntries(entries) }, null, 2)}\n`
  )
}
