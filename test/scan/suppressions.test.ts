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
  const files = Object.entries(CASES).map(([name, [code]]) => [
    `${name}.ts`,
    `import { Effect } from "effect"\n${code}\n`
  ])
  const expected = Object.entries(CASES).flatMap(([name, [, findings]]) =>
    findings.map((finding) => `${name}.ts:${finding}`)
  )
  expect(project(Object.fromEntries(files)).findings().sort()).toEqual(expected.sort())
})

const WHY = "efflint-ignore no-json-parse-without-schema -- shown as it is"

/** In each, the finding marked `kept` is not the comment's. Most are as prettier, Biome or oxfmt leave a long line. */
const FORMATTED = {
  "wrapped-below.ts": `// ${WHY}\nconst both = [\n  JSON.parse(a),\n  JSON.parse(b),\n];\nJSON.parse(kept);`,
  "wrapped-above.ts": `JSON.parse(kept);\nsend(\n  JSON.parse(a),\n  b,\n); // ${WHY}`,
  "ternary.ts": `const a = b\n  ? // ${WHY}\n    JSON.parse(b)\n  : JSON.parse(kept);`,
  "into-block.ts": `if (JSON.parse(a)) {\n  // ${WHY}\n  go();\n  JSON.parse(kept);\n}`,
  "into-head.ts": `if (JSON.parse(a)) {\n  // ${WHY}\n  switch (\n    JSON.parse(b) // ${WHY}\n  ) {\n  }\n}`,
  "into-object.ts": `send(JSON.parse(a), {\n  // ${WHY}\n  b: 1,\n  c: JSON.parse(kept),\n});`,
  "opened-block.ts": `// ${WHY}\nif (a) {\n  JSON.parse(a);\n  return;\n}\nJSON.parse(kept);`,
  "closed-block.ts": `if (a) {\n  JSON.parse(a);\n} // ${WHY}\nJSON.parse(kept);`,
  "member.ts": `const a = {\n  // ${WHY}\n  b: JSON.parse(b),\n  c: JSON.parse(kept),\n};`,
  "body.ts": `// ${WHY}\nrun(JSON.parse(a), () => {\n  JSON.parse(kept);\n});`,
  "long.ts": `// ${WHY}\nconst all = [\n  JSON.parse(a),\n${"  aLongName,\n".repeat(30)}  JSON.parse(kept),\n];`,
  "element.tsx": `<p>\n  {/* ${WHY} */}\n  <b\n    id="a"\n  >\n    {JSON.parse(a)}\n  </b>\n  {JSON.parse(kept)}\n</p>;`,
  "spaced.tsx": `<p>\n  <b>{JSON.parse(a)}</b>{" "}\n  {/* ${WHY} */}\n  <i>{JSON.parse(kept)}</i>\n</p>;`,
  "spaced-before.tsx": `<p>\n  <b>a</b>{" "}\n  {/* ${WHY} */}\n  <i>{JSON.parse(a)}</i>\n</p>;`,
  "braces.tsx": `<p>\n  {\n    // ${WHY}\n  }\n  <b>{JSON.parse(a)}</b>\n  <i>{JSON.parse(kept)}</i>\n</p>;`,
  "attribute.tsx": `<p\n  // ${WHY}\n  id={\n    JSON.parse(a)\n  }\n  title={JSON.parse(kept)}\n/>;`
}

const scanned = (files, config = {}) =>
  project({
    "efflint.json": JSON.stringify({ scope: "all", ...config }),
    ...Object.fromEntries(Object.entries(files).map(([name, code]) => [name, `${code}\n`]))
  })

test("a comment stays with its finding wherever a formatter puts it, and hides no other", () => {
  const kept = Object.entries(FORMATTED).flatMap(([name, code]) =>
    code
      .split("\n")
      .flatMap((line, at) => (line.includes("kept") ? `${name}:${at + 1} no-json-parse-without-schema` : []))
  )
  expect(scanned(FORMATTED, { preset: "strict" }).findings().sort()).toEqual(kept.sort())
})

test("a comment that has lost its finding does not take up a neighbour's", () => {
  const repo = scanned({
    "body.ts": `// ${WHY}\nrun(() => {\n  go()\n  JSON.parse(a)\n})`,
    "next.ts": `go() // ${WHY}\nJSON.parse(a)`,
    "previous.ts": `JSON.parse(a)\n// ${WHY}\ngo()`
  })
  expect(repo.findings(["scan", "--preset", "strict"]).map((one) => one.replace(/ no-json.*/, ""))).toEqual([
    "body.ts:1 unused-suppression",
    "body.ts:4",
    "next.ts:1 unused-suppression",
    "next.ts:2",
    "previous.ts:1",
    "previous.ts:2 unused-suppression"
  ])
})

test("a suppression over code that its rule now allows is told, and fails nothing", () => {
  const narrowed = {
    "line.test.ts": `// efflint-ignore no-console-log -- a banner\n${LOG}`,
    "file.test.ts": `// efflint-ignore-file no-try-catch -- a probe\ntry { go() } catch {}`,
    "alias.test.ts": `import { runSync as go } from "effect/Effect"\ngo(a) // efflint-ignore no-runpromise-in-effect -- the edge`
  }
  const repo = scanned(narrowed, { rules: { "unused-suppression": "error" } })
  const { status, findings } = repo.report(["scan", "--max-warnings", "0"])
  expect(findings.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual(
    Array(3).fill("unused-suppression warning")
  )
  expect(status).toBe(0)

  repo.write({ "line.test.ts": narrowed["line.test.ts"].replace(LOG, "go() // not the console") })
  expect(repo.report(["scan", "line.test.ts"])).toMatchObject({ status: 1, findings: [{ severity: "error" }] })
})

test("a comment that turns every rule off for a file is told, and fails nothing", () => {
  const code = `import { Effect } from "effect"\nexport const a = Effect.gen(function* () {\n  ${LOG}\n})`
  const repo = scanned({ "a.ts": `// ast-grep-ignore\n\n${code}`, "b.ts": "// ast-grep-ignore\n\ngo()" })
  expect(repo.report(["scan", "--max-warnings", "0"])).toMatchObject({
    status: 0,
    findings: [{ file: "a.ts", rule: "invalid-suppression", message: expect.stringContaining("hides 1 finding.") }]
  })
})

test("any comment either opens with a keyword and is read back, or does nothing", () => {
  const { pick, below } = seeded(8)
  const noise = () =>
    Array.from({ length: below(6) }, () =>
      pick(["efflint-ignore", "--", "-", ",", ":", " ", "\t", "a", "é", "\0", "*", "(", "😀"])
    ).join("")
  for (let round = 0; round < 3000; round++) {
    const [open, close] = pick([
      ["//", ""],
      ["/*", "*/"],
      ["/**", " */"]
    ])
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
