import { expect, test } from "vitest"
import { parseDirective } from "../../src/scan/directives.ts"
import { project } from "../support/project.ts"
import { seeded } from "../support/random.ts"

const LOG = "console.log(1)"

const CASES = {
  above: [`// efflint-ignore no-console-log -- a banner\n${LOG}\n${LOG}`, ["4 no-console-log"]],
  trailing: [`${LOG} // efflint-ignore no-console-log -- a banner\n${LOG}`, ["3 no-console-log"]],
  stacked: [`// efflint-ignore no-console-log -- a banner\n// oxlint-disable-next-line\n${LOG}`, []],
  several: [`// efflint-ignore no-console-log, no-json-parse-without-schema -- a dump\nconsole.log(JSON.parse(a))`, []],
  alias: ['// efflint-ignore no-drift-fs -- at start-up\nimport fs from "fs"', []],
  file: [`${LOG}\n// efflint-ignore-file no-console-log -- a script\n${LOG}`, []],
  "ast-grep": [`// ast-grep-ignore: no-console-log\n${LOG}`, []],
  "no-reason": [`// efflint-ignore no-console-log\n${LOG}`, ["2 invalid-suppression"]],
  "unknown-id": [`// efflint-ignore no-consol-log -- a banner\n${LOG}`, ["2 invalid-suppression", "3 no-console-log"]],
  unused: ["// efflint-ignore no-console-log -- a banner\nconst a = 1", ["2 unused-suppression"]],
  "rule-is-off": ["// efflint-ignore no-process-env -- at start-up\nconst a = process.env.A", []],
  mention: [`// Write efflint-ignore no-console-log -- why, or ast-grep-ignore\n${LOG}`, ["3 no-console-log"]],
  "in-string": [`const a = "// efflint-ignore no-console-log -- a banner"\n${LOG}`, ["3 no-console-log"]]
}

test("comments suppress what they name, and a faulty one is a finding", () => {
  const files = Object.entries(CASES).map(([name, [code]]) => [`${name}.ts`, `import { Effect } from "effect"\n${code}\n`])
  const expected = Object.entries(CASES).flatMap(([name, [, findings]]) => findings.map((finding) => `${name}.ts:${finding}`))
  expect(project(Object.fromEntries(files)).findings().sort()).toEqual(expected.sort())
})

test("any comment either opens with a keyword and is read back, or does nothing", () => {
  const { pick, below } = seeded(8)
  const noise = () => Array.from({ length: below(6) }, () => pick(["efflint-ignore", "--", "-", ",", ":", " ", "\t", "a", "é", "\0", "*", "(", "😀"])).join("")
  for (let round = 0; round < 3000; round++) {
    const [open, close] = pick([["//", ""], ["/*", "*/"], ["/**", " */"]])
    const gap = pick([" ", "  ", "\t"])
    const keyword = pick(["efflint-ignore", "efflint-ignore-file"])
    const ids = Array.from({ length: 1 + below(3) }, () => pick(["no-try-catch", "a", "b-2"]))
    const reason = `why${noise()}.`
    const body = `${keyword}${gap}${ids.join(pick([",", ", ", " , "]))}${gap}--${gap}${reason}`
    expect(parseDirective(`${open}${pick(["", gap])}${body}${close}`)).toEqual({ keyword, ids, reason })
    expect(parseDirective(`${open} see${noise()} ${body}${close}`)).toBeUndefined()
    expect(parseDirective(`${open} ${keyword}${noise()}${close}`)?.ids ?? []).not.toContain("")
  }
})
