// The edits to real code that the benchmarks time.
import * as fs from "node:fs"
import * as path from "node:path"
import { workingTreeReader } from "../src/platform/file-reader.adapter.ts"
import { makeResolver } from "../src/workspace/resolve/resolver.ts"
import { efflint, quit, run } from "./measure.ts"
import type { Workload } from "./workload.ts"

/** The source file that most Effect files import directly. */
export function mostImported({ sources }: Workload): { readonly file: string; readonly importers: number } {
  const [{ resolve }, counts] = [makeResolver(workingTreeReader), new Map(sources.map((file) => [file, 0]))]
  for (const file of sources) {
    const text = fs.readFileSync(file, "utf8")
    const specifiers = text.includes("Effect.") ? [...text.matchAll(/\bfrom\s*["']([^"']+)["']/g)] : []
    for (const target of new Set(specifiers.map(([, specifier = ""]) => resolve(file, specifier) ?? ""))) {
      const count = counts.get(target)
      if (count !== undefined) counts.set(target, count + 1)
    }
  }
  const [[file, importers] = quit("There is no source file.")] = [...counts].sort(([, a], [, b]) => b - a)
  return { file, importers }
}

/** The text without the `yield*` of a statement that calls a function imported from the project, if it has one. */
function dropYield(text: string): string | undefined {
  const imported = new Set(
    [...text.matchAll(/import \{([^}]*)\} from ["']\./g)].flatMap(([, names = ""]) => names.match(/\w+/g) ?? [])
  )
  const statement = [...text.matchAll(/^[ \t]*(yield\* )([a-z]\w*)\(/gm)].find(([, , name = ""]) => imported.has(name))
  return statement && text.slice(0, statement.index) + text.slice(statement.index).replace("yield* ", "")
}

/** Drops an Effect that only another file shows to be one, in a file of middling size. Gives that file. */
export function withDroppedImport({ sources }: Workload): string {
  const candidates = sources
    .map((file) => ({ file, text: fs.readFileSync(file, "utf8") }))
    .filter(({ text }) => dropYield(text) !== undefined)
    .sort((a, b) => a.text.length - b.text.length)
  const middle = candidates.length >> 1
  for (const { file, text } of [...candidates.slice(middle), ...candidates.slice(0, middle)]) {
    const isFlagged = (): boolean =>
      run(efflint(path.dirname(file), "scan", "--rule", "no-floating-effect", file)).stdout.includes("error")
    if (isFlagged()) continue
    fs.writeFileSync(file, dropYield(text) ?? text)
    if (isFlagged()) return file
    fs.writeFileSync(file, text)
  }
  return quit("No file yields an imported Effect whose loss a scan reports.")
}
