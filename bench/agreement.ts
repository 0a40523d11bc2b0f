// Whether every front end gives the CLI's findings: the same file, position, rule, severity and message.
import type * as ESLintApi from "eslint"
import * as fs from "node:fs"
import * as path from "node:path"
import type * as Library from "../src/library/api.d.cts"
import { linesOf } from "../src/syntax/lines.ts"
import { startServer } from "./language-client.ts"
import { REPOSITORY, run } from "./measure.ts"
import { oxlintWith, peer, PLUGIN } from "./peers.ts"
import type { Workload } from "./workload.ts"

type Found = Pick<Library.Finding, "file" | "line" | "column" | "rule" | "message"> & { readonly severity: string }

async function fromLibrary({ root }: Workload): Promise<Array<Found>> {
  const library: typeof Library = await import(path.join(REPOSITORY, "dist/index.cjs"))
  return (await library.scan({ cwd: root, cache: false })).findings
}

async function fromServer({ root, sources }: Workload): Promise<Array<Found>> {
  const server = await startServer(root)
  const found: Array<Found> = []
  for (const file of sources.map((source) => path.relative(root, source))) {
    const diagnostics = await server.open(file, fs.readFileSync(path.join(root, file), "utf8").replace(/^\uFEFF/, ""))
    for (const { range, code, severity, message } of diagnostics) {
      const [line, column] = [range.start.line + 1, range.start.character + 1]
      found.push({
        file,
        line,
        column,
        rule: String(code),
        severity: severity === 1 ? "error" : "warning",
        message: String(message)
      })
    }
    await server.close(file)
  }
  await server.stop()
  return found
}

async function fromESLint({ root, sources }: Workload): Promise<Array<Found>> {
  const { ESLint }: typeof ESLintApi = await import(peer("eslint/lib/api.js"))
  const [{ parseForESLint }, plugin] = [
    await import(peer("@typescript-eslint/parser/dist/index.js")),
    await import(PLUGIN)
  ]
  const overrideConfig = [
    { files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"], languageOptions: { parser: { parseForESLint } } },
    plugin.default.configs.recommended
  ]
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig, allowInlineConfig: false })
  return (await eslint.lintFiles([...sources])).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, ruleId, severity, message }) => ({
      file: path.relative(root, filePath),
      line,
      column,
      rule: String(ruleId).replace("efflint/", ""),
      severity: severity === 2 ? "error" : "warning",
      message
    }))
  )
}

interface OxlintDiagnostic extends Pick<Found, "severity" | "message"> {
  readonly filename: string
  readonly code?: string
  readonly labels: ReadonlyArray<{ readonly span: { readonly offset: number } }>
}

async function fromOxlint({ root }: Workload): Promise<Array<Found>> {
  const diagnostics: Array<OxlintDiagnostic> = JSON.parse(run(await oxlintWith("efflint", root)).stdout).diagnostics
  // oxlint's own complaints about syntax have no code.
  return diagnostics
    .filter(({ code }) => code !== undefined)
    .map(({ filename, code, labels, severity, message }) => {
      // oxlint counts bytes.
      const before = fs
        .readFileSync(path.join(root, filename))
        .toString("utf8", 0, labels[0]?.span.offset ?? 0)
        .replace(/^\uFEFF/, "")
      const rule = String(code).replace(/^efflint\((.*)\)$/, "$1")
      return { file: filename, ...linesOf(before).positionAt(before.length), rule, severity, message }
    })
}

const described = (found: ReadonlyArray<Found>): Array<string> =>
  found.map(
    ({ file, line, column, severity, rule, message }) => `${file}:${line}:${column} ${severity} ${rule} ${message}`
  )

/** Sets the exit code to 1 if any differs. */
export async function compareFrontEnds(workload: Workload, cli: Library.Report): Promise<void> {
  const expected = new Set(described(cli.findings))
  console.log(`\nThe CLI gives ${expected.size} findings in ${workload.sources.length} files.`)
  const frontEnds = { library: fromLibrary, server: fromServer, ESLint: fromESLint, oxlint: fromOxlint }
  for (const [name, findingsOf] of Object.entries(frontEnds)) {
    const found = new Set(described(await findingsOf(workload)))
    const differences = [
      ...[...expected].filter((one) => !found.has(one)).map((one) => `  lacks ${one}`),
      ...[...found].filter((one) => !expected.has(one)).map((one) => `  adds ${one}`)
    ]
    if (differences.length > 0) process.exitCode = 1
    const verdict = differences.length === 0 ? "the same" : `${differences.length} differences`
    console.log([`${name}: ${verdict}`, ...differences.toSorted().slice(0, 10)].join("\n"))
  }
}
