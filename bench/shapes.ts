// Generated projects of shapes that invite quadratic work. Each is run at a quarter of its size too, which should take a
// quarter of the time or more.
import * as fs from "node:fs"
import * as path from "node:path"
import type { Report } from "../src/library/api.d.cts"
import { efflint, printTable, quit, type Row, runWithPeak } from "./measure.ts"

interface Shape {
  readonly title: string
  readonly size: number
  /** Files by name. Every dropped Effect in them must be found, and fixed. */
  readonly make: (size: number) => { readonly files: Record<string, string>; readonly dropped: number }
}

const FACTOR = 4
/** A tenth more than linear. */
const WORST_RATIO = FACTOR * 1.1

const IMPORT = 'import { Effect } from "effect"\n'
const upTo = (count: number): Array<number> => Array.from({ length: count }, (_, index) => index)
const logger = (name: string): string => `${IMPORT}export const ${name} = () => Effect.log("${name}")\n`
const dropping = (name: string, from: string): string =>
  `${IMPORT}import { ${name} } from "${from}"\nexport const run = Effect.gen(function* () {\n  ${name}()\n})\n`

const SHAPES: Readonly<Record<string, Shape>> = {
  chain: {
    title: "re-exports in a chain, with a user at each link",
    size: 5000,
    make: (size) => {
      const linkOf = (n: number): string =>
        n === 0
          ? logger("save")
          : n % 2
            ? `export * from "./link${n - 1}.ts"\n`
            : `export { save } from "./link${n - 1}.ts"\n`
      const files = upTo(size).flatMap((n) => [
        [`link${n}.ts`, linkOf(n)],
        [`user${n}.ts`, dropping("save", `./link${n}.ts`)]
      ])
      return { files: Object.fromEntries(files), dropped: size }
    }
  },
  barrel: {
    title: "modules behind one barrel, with a user for each",
    size: 5000,
    make: (size) => {
      const files = upTo(size).flatMap((n) => [
        [`module${n}.ts`, logger(`save${n}`)],
        [`user${n}.ts`, dropping(`save${n}`, "./all.ts")]
      ])
      const barrel = upTo(size).map((n) => `export * from "./module${n}.ts"\n`)
      return { files: { ...Object.fromEntries(files), "all.ts": barrel.join("") }, dropped: size }
    }
  },
  findings: {
    title: "findings in one file",
    size: 20_000,
    make: (size) => {
      const statements = upTo(size).map((n) => `  Effect.log(${n})\n`)
      return {
        files: { "run.ts": `${IMPORT}export const run = Effect.gen(function* () {\n${statements.join("")}})\n` },
        dropped: size
      }
    }
  }
}

function measured(root: string, { make }: Shape, size: number) {
  const { files, dropped } = make(size)
  fs.mkdirSync(path.join(root, "src"), { recursive: true })
  fs.writeFileSync(path.join(root, "package.json"), '{ "dependencies": { "effect": "^3.22.0" } }')
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, "src", name), text)
  const runOf = (expected: number, ...command: Array<string>) => {
    const result = runWithPeak(efflint(root, ...command, "--no-cache", "--format", "json"))
    const { findings }: Report = JSON.parse(result.stdout)
    return findings.length === expected
      ? result
      : quit(`${command[0]} gave ${findings.length} findings, not ${expected}.`)
  }
  const runs = { scan: runOf(dropped, "scan"), fix: runOf(0, "fix", "--unsafe") }
  fs.rmSync(root, { recursive: true })
  return runs
}

function report(root: string, shape: Shape): void {
  const [few, many] = [measured(root, shape, shape.size / FACTOR), measured(root, shape, shape.size)]
  const rows = (["scan", "fix"] as const).flatMap((command): Array<Row> => {
    const [small, { ms, megabytes }, goal] = [few[command], many[command], WORST_RATIO]
    return [
      { work: `\`${command}\``, value: ms, ratio: ms / small.ms, goal },
      { work: "Its peak memory", value: megabytes, unit: "MB", ratio: megabytes / small.megabytes, goal }
    ]
  })
  printTable(`${shape.size} ${shape.title}, against ${shape.size / FACTOR}`, rows)
}

export const shapes = (scratch: string): Record<string, () => void> =>
  Object.fromEntries(
    Object.entries(SHAPES).map(([name, shape]) => [name, () => report(path.join(scratch, name), shape)])
  )
