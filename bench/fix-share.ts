// What share of the findings `fix` and `fix --unsafe` remove, and why the rest are declined. The folders are copied first.
//
//     npm run build && npx tsx bench/fix-share.ts <folder>...
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { makeSettingsLookup } from "../src/check/settings.ts"
import { groupBy } from "../src/core/group-by.ts"
import { isDecline } from "../src/fix/codemod.ts"
import { propose } from "../src/fix/propose.ts"
import { addsSyntaxError } from "../src/fix/syntax-errors.ts"
import { ServicesLive } from "../src/launch/services.ts"
import { readText } from "../src/platform/disk.adapter.ts"
import { analyse, type Source } from "../src/scan/analyse.ts"
import { projectsLayer } from "../src/workspace/projects.ts"
import { sourceFiles } from "../src/workspace/sources.ts"

const Run = Schema.Struct({
  findings: Schema.Array(Schema.Struct({ file: Schema.String })),
  skipped: Schema.Array(Schema.Struct({ reason: Schema.String }))
})
type Run = typeof Run.Type

const bin = path.resolve(import.meta.dirname, "../dist/efflint.cjs")

function run(cwd: string, ...args: ReadonlyArray<string>): Run {
  const flags = ["--preset", "recommended", "--format", "json", "--no-cache"]
  const { stdout, stderr, status } = spawnSync(process.execPath, [bin, ...args, ...flags], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity
  })
  if (status !== 0 && status !== 1) throw new Error(stderr)
  return Schema.decodeUnknownSync(Schema.parseJson(Run))(stdout)
}

const declinesIn = Effect.fnUntraced(function* (files: Iterable<string>) {
  const settingsOf = yield* makeSettingsLookup({ preset: "recommended" })
  const reasons: Array<string> = []
  for (const file of files) {
    const { source, matches } = analyse({ file, text: (yield* readText(file)).text, settings: yield* settingsOf(file) })
    for (const match of matches) {
      const outcome = propose(source as Source, match)
      reasons.push(`${match.rule}: ${isDecline(outcome) ? outcome.declined : "the fix was dropped"}`)
    }
  }
  return reasons
})

/** The source files of `copy` that have more syntax errors than their originals. */
function broken(original: string, copy: string): Array<string> {
  const textOf = (file: string): string => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "")
  return fs.readdirSync(copy, { recursive: true, encoding: "utf8" }).filter((name) => {
    if (!sourceFiles.matches(name) || !fs.lstatSync(path.join(copy, name)).isFile()) return false
    const [before, after] = [textOf(path.join(original, name)), textOf(path.join(copy, name))]
    return before !== after && addsSyntaxError(name, before, after)
  })
}

const isNeeded = (file: string): boolean =>
  fs.lstatSync(file).isDirectory()
    ? !/^(?:node_modules|\.git)$/.test(path.basename(file))
    : /\.(?:[cm]?[jt]sx?|json|ya?ml|lock|gitignore)$/.test(file)

const share = (before: number, after: number): string =>
  `${before - after} (${Math.round((100 * (before - after)) / (before || 1))}%)`
const row = (name: string, [found = 0, safe = 0, unsafe = 0, dropped = 0, errors = 0]: ReadonlyArray<number>): string =>
  `| ${name} | ${found} | ${share(found, safe)} | ${share(found, unsafe)} | ${dropped} | ${errors} |`

const rows: Array<ReadonlyArray<number>> = []
const declines: Array<string> = []
console.log(
  "| Folder | Findings | Removed by `fix` | By `fix --unsafe` | Fixes dropped | Files with a new syntax error |\n|---|---|---|---|---|---|"
)
for (const folder of process.argv.slice(2).map((given) => path.resolve(given))) {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "efflint-share-"))
  try {
    fs.cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter: isNeeded })
    const [found, safe, unsafe] = [run(copy, "scan"), run(copy, "fix"), run(copy, "fix", "--unsafe")]
    const dropped = unsafe.skipped.filter(({ reason }) => reason.includes("dropped"))
    const counts = [
      found.findings.length,
      safe.findings.length,
      unsafe.findings.length,
      dropped.length,
      broken(folder, copy).length
    ]
    rows.push(counts)
    console.log(row(path.basename(folder), counts))
    const remaining = new Set(unsafe.findings.map(({ file }) => path.join(copy, file)))
    // A project's root, and so each file's role, can depend on the working folder.
    process.chdir(copy)
    declines.push(
      ...(await declinesIn(remaining).pipe(
        Effect.provide(projectsLayer(undefined)),
        Effect.provide(ServicesLive),
        Effect.runPromise
      ))
    )
  } finally {
    process.chdir(os.tmpdir())
    fs.rmSync(copy, { recursive: true, force: true })
  }
}
console.log(
  row(
    "all",
    (rows[0] ?? []).map((_, column) => rows.reduce((sum, counts) => sum + (counts[column] ?? 0), 0))
  )
)
console.log("\nWhat remains, by the reason for declining:")
for (const [reason, { length }] of [...groupBy(declines, (text) => text)]
  .sort(([, a], [, b]) => b.length - a.length)
  .slice(0, 25)) {
  console.log(`${String(length).padStart(6)}  ${reason}`)
}
