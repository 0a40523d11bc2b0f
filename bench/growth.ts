// How the time to scan one file, or to scan and fix it, grows with its findings. Each rule's bad example is repeated at every level around its
// finding: as statements, arguments, items, members and so on. Four times the code should take about four times as long.
//
//   npx tsx bench/growth.ts [--fix] [--size 500] [rule…]
import { parse, type SgNode } from "@ast-grep/napi"
import { setImmediate } from "node:timers/promises"
import { parseArgs } from "node:util"
import { scanText } from "../src/check/scan-text.ts"
import type { Finding } from "../src/core/finding.ts"
import { fixText } from "../src/fix/fix-text.ts"
import { rules } from "../src/rules/catalog.ts"
import type { Rule } from "../src/rules/definition.ts"
import { parseNote } from "../src/rules/notes.ts"
import { linesOf } from "../src/syntax/lines.ts"
import { extentOf } from "../src/syntax/parse.ts"

const FACTOR = 4
const WORST_RATIO = 8
/** Shorter times are mostly noise. */
const SHORTEST_MS = 400

/** The kinds of node that hold a list, and what stands between its items. */
const SEPARATORS: Readonly<Record<string, string>> = {
  program: "\n",
  statement_block: "\n",
  class_body: "\n",
  interface_body: "\n",
  switch_body: "\n",
  template_string: "' '",
  arguments: ",\n",
  array: ",\n",
  object: ",\n"
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "500" }, fix: { type: "boolean", default: false } }
})

function timed(
  rule: Rule,
  path: string,
  text: string
): { readonly ms: number; readonly findings: ReadonlyArray<Finding> } {
  const settings = {
    path,
    role: rule.metadata.roles[0] ?? "interior",
    version: rule.id === "no-outdated-api" ? "4" : "3",
    scope: "effect",
    barrels: { specifiers: [], files: [] },
    severities: { [rule.id]: "error" },
    ownRuleIds: []
  } as const
  const before = process.cpuUsage()
  const job = { file: `/project/${path}`, text, settings }
  const { findings } = scanText(job)
  if (values.fix) fixText(job, { unsafe: true, acrossFiles: true })
  const { user, system } = process.cpuUsage(before)
  return { ms: Math.round((user + system) / 1000), findings }
}

/** The list items around an offset, outermost first. */
function itemsAround(node: SgNode, offset: number): Array<SgNode> {
  const child = node.children().find((one) => extentOf(one).start <= offset && offset < extentOf(one).end)
  return child
    ? [...(String(node.kind()) in SEPARATORS && child.isNamed() ? [child] : []), ...itemsAround(child, offset)]
    : []
}

function repeated(code: string, item: SgNode, count: number): string {
  const { start, end } = extentOf(item)
  const copies = Array.from({ length: count }, (_, index) =>
    item.text().replace(/\b(?:const|class|interface|function) \w+/, `$&${index}`)
  )
  return code.slice(0, start) + copies.join(SEPARATORS[String(item.parent()?.kind())]) + code.slice(end)
}

const size = Number(values.size)
console.log(`CPU ms for ${size} and ${size * FACTOR} copies, and their ratio`)

for (const rule of rules.filter(({ id, metadata }) =>
  positionals.length > 0 ? positionals.includes(id) : metadata.fix || !values.fix
)) {
  const { code = "", language = "ts" } = parseNote(rule.note).examples.find(({ verdict }) => verdict === "Bad") ?? {}
  const path = /^\/\/ (\S+\.tsx?)/.exec(code)?.[1] ?? `src/orders.${language}`
  const [finding] = timed(rule, path, code).findings
  const root = parse(language === "tsx" ? "Tsx" : "TypeScript", code).root()
  const results: Array<string> = []
  for (const item of finding ? itemsAround(root, linesOf(code).startOf(finding.line) + finding.column - 1) : []) {
    const [few = 0, many = 0] = [size, size * FACTOR].map((count) => timed(rule, path, repeated(code, item, count)).ms)
    const isSteep = many > few * WORST_RATIO && many > SHORTEST_MS
    if (isSteep) process.exitCode = 1
    results.push(`${item.parent()?.kind()} ${few}/${many} ×${(many / few).toFixed(1)}${isSteep ? " STEEP" : ""}`)
    // napi frees a tree only between turns of the event loop.
    await setImmediate()
  }
  console.log(rule.id.padEnd(32), results.join(", ") || "its example gave no finding")
}
