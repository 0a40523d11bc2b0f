// Prints a seeded sample of findings, in context, to be judged by reading. See docs/accuracy.md.
import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import * as path from "node:path"
import { parseArgs } from "node:util"

interface Finding {
  readonly rule: string
  /** The scanned folder, which `file` is relative to. */
  readonly folder: string
  readonly file: string
  readonly line: number
  readonly column: number
  readonly endLine: number
}

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    size: { type: "string", default: "150" },
    context: { type: "string", default: "5" },
    preset: { type: "string", default: "recommended" },
    rule: { type: "string", multiple: true, default: [] },
    "per-rule": { type: "boolean", default: false },
    bin: { type: "string", default: path.resolve(import.meta.dirname, "../dist/efflint.cjs") }
  }
})

function findingsIn(folder: string): Array<Finding> {
  const flags = [
    "--format",
    "json",
    "--no-cache",
    "--preset",
    values.preset,
    ...values.rule.flatMap((id) => ["--rule", id])
  ]
  const { stdout, stderr } = spawnSync(process.execPath, [path.resolve(values.bin), "scan", ...flags], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity
  })
  if (!stdout) throw new Error(`${folder} could not be scanned: ${stderr ?? "no such folder"}`)
  const { findings } = JSON.parse(stdout) as { findings: Array<Finding> }
  return findings.map((finding) => ({ ...finding, folder }))
}

const placeOf = ({ folder, file, line, column }: Finding): string =>
  `${path.basename(path.resolve(folder))}/${file}:${line}:${column}`

/** A finding's rank depends on no other finding, so mending a rule leaves the rest of its sample as it was. */
const rankOf = (finding: Finding): string =>
  createHash("sha256")
    .update(`${values.seed} ${placeOf(finding)}`)
    .digest("hex")

function inContext(finding: Finding): string {
  const context = Number(values.context)
  const lines = fs.readFileSync(path.join(finding.folder, finding.file), "utf8").split("\n")
  const shown = lines
    .map((text, index) => `${index + 1 === finding.line ? ">" : " "} ${text.replaceAll("\t", " ").slice(0, 160)}`)
    .slice(Math.max(0, finding.line - 1 - context), Math.min(finding.endLine, finding.line + context) + context)
  return [`## ${placeOf(finding)}`, ...shown].join("\n")
}

if (folders.length === 0) {
  console.error(
    "Usage: npx tsx bench/sample.ts [--seed 1] [--size 150] [--per-rule] [--context 5] [--bin <efflint.cjs>] [--preset <name>] [--rule <id>]... <folder>..."
  )
  process.exit(2)
}

const findings = folders.flatMap(findingsIn).toSorted((a, b) => rankOf(a).localeCompare(rankOf(b)))
const size = Number(values.size)
const drawn = new Set(findings.slice(0, size))
for (const id of [...new Set(findings.map(({ rule }) => rule))].toSorted()) {
  const all = findings.filter(({ rule }) => rule === id)
  const sample = values["per-rule"] ? all.slice(0, size) : all.filter((finding) => drawn.has(finding))
  console.log([`# ${id}: ${sample.length} of ${all.length}`, ...sample.map(inContext), ""].join("\n"))
}
