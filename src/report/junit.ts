import type { Finding, Skipped } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { relativePath } from "../core/paths.ts"
import { printable, printableLines } from "../core/printable.ts"
import { messageWithFix } from "./ci.ts"
import { indent } from "./layout.ts"
import { noEffectFile, type Render } from "./report.ts"

interface TestCase {
  readonly file: string
  readonly name: string
  readonly line?: number
  readonly outcome?: {
    readonly element: "failure" | "error" | "skipped"
    readonly type?: string
    readonly message: string
    readonly body?: string
  }
}

/** XML has no way to write the two noncharacters, and `printable` has spelled out the control characters. */
const escaped = (text: string): string =>
  text
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;")

const attributes = (values: Readonly<Record<string, string | number | undefined>>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escaped(printable(String(value)))}"`))
    .join("")

/** Viewers merge the cases of one name, so a name holds its position. */
function failedCase(finding: Finding, root: string): TestCase {
  const { rule, severity, line, column, message, detail } = finding
  const file = relativePath(root, finding.file)
  const body = `${file}:${line}:${column}: ${messageWithFix(finding)}${detail ? `\n${detail.trimEnd()}` : ""}`
  return {
    file,
    line,
    name: `${rule} at ${line}:${column}`,
    outcome: { element: "failure", type: severity, message, body }
  }
}

const uncheckedCase = ({ file, reason, failed }: Skipped, root: string): TestCase => ({
  file: relativePath(root, file),
  name: "not checked in full",
  outcome: { element: failed ? "error" : "skipped", message: reason }
})

function counts(cases: ReadonlyArray<TestCase>): Record<string, number> {
  const count = (element: string): number => cases.filter(({ outcome }) => outcome?.element === element).length
  return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") }
}

function testCase({ file, name, line, outcome }: TestCase): string {
  const opening = indent(`<testcase${attributes({ name, classname: file, file: line ? file : undefined, line })}`, 4)
  if (!outcome) return `${opening}/>`
  const { element, type, message, body = "" } = outcome
  const child = `<${element}${attributes({ type, message })}>${escaped(printableLines(body))}</${element}>`
  return `${opening}>\n      ${child}\n    </testcase>`
}

/** JUnit XML: a suite for each file, and a failed case for each finding. Jenkins fails a report with no case at all. */
export const junit: Render = (report, { root }) => {
  const found = [
    ...report.findings.map((finding) => failedCase(finding, root)),
    ...report.skipped.map((skipped) => uncheckedCase(skipped, root))
  ]
  const idle = report.files === 0 && report.anchors === 0
  const passed: TestCase = idle
    ? { file: "efflint", name: "efflint", outcome: { element: "skipped", message: noEffectFile(report) } }
    : { file: "efflint", name: "efflint" }
  const cases = found.length > 0 ? found : [passed]
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: "efflint", ...counts(cases) })}>`,
    ...[...groupBy(cases, ({ file }) => file)].flatMap(([name, suite]) => [
      `  <testsuite${attributes({ name, ...counts(suite) })}>`,
      ...suite.map(testCase),
      "  </testsuite>"
    ]),
    "</testsuites>\n"
  ].join("\n")
}
