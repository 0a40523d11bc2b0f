import * as fs from "node:fs"
import { expect, test } from "vitest"
import { effect3, project } from "../support/project.ts"
import { bad, good, program } from "./support.ts"

const IGNORE = "// efflint-ignore no-console-log -- a banner"
const suppressed = program(IGNORE, 'console.log("bad")')
/** An error in an interior file alone. */
const interior = `import { Effect } from "effect"\nexport const ready = Effect.void\nexport const say = () => console.log("hi")\n`
const waived = (word) => program("// @effect-diagnostics-next-line floatingEffect:off", `Effect.log("${word}")`)
const readsEnv = program("yield* Effect.log(process.env.HOME)")
const config = (value) => ({ "efflint.json": JSON.stringify(value, null, 2) })
const off = { rules: { "no-console-log": "off" } }
const ownRule = (id, pattern, severity = "error") =>
  `id: ${id}\nlanguage: TypeScript\nseverity: ${severity}\nrule: { pattern: ${pattern} }\n`
const ownRules = {
  "sgconfig.yml": "ruleDirs:\n  - lint\n",
  "lint/kept.yml": ownRule("kept", "never()"),
  "lint/old.yml": ownRule("no-old", "old($A)"),
  "a.ts": "old(1)\n"
}

/** Each case is a package of one repository: its files before, and those that the change writes, or removes by null. */
function monorepo(cases) {
  const repo = project(effect3)
  const apply = (side) => {
    for (const [name, sides] of Object.entries(cases)) {
      for (const [file, text] of Object.entries(side === 0 ? { ...config({}), ...sides[0] } : sides[1])) {
        if (text === null) fs.rmSync(repo.at(`${name}/${file}`), { force: true })
        else repo.write({ [`${name}/${file}`]: text })
      }
    }
    return repo
  }
  return Object.assign(apply(0), { change: () => apply(1) })
}

const weakenings = (repo, ...flags) =>
  repo
    .report(["check", ...(flags.length > 0 ? flags : ["--since", "HEAD"])])
    .findings.filter(({ rule }) => rule === "gate-weakened")
    .map(({ file, line, severity, message }) => `${severity} ${file}:${line} ${message}`)

const WEAKENED = {
  comment: [
    { "a.ts": good },
    { "a.ts": suppressed },
    /a\.ts:3 .*"a banner", which hides 1 finding: no-console-log at comment\/a\.ts:4\./
  ],
  waiver: [
    { "a.ts": good },
    { "a.ts": waived("a") },
    /a\.ts:4 .*@effect-diagnostics.*hides 1 finding: no-floating-effect/
  ],
  program: [
    { "a.ts": interior },
    { "a.ts": `#!/usr/bin/env node\n${interior}` },
    /a\.ts:1 .*counts as a boundary, which hides 1/
  ],
  tool: [
    { "t.ts": `${interior}// 2` },
    { "t.ts": null, "test-doubles/t.ts": `${interior}// 2` },
    /renames tool\/t\.ts .*a test, which hides 1/
  ],
  copied: [{ "a.ts": suppressed }, { "b.ts": suppressed }, /b\.ts:3 .*adds a suppression/],
  "whole-file": [
    { "a.ts": suppressed },
    { "a.ts": program(IGNORE.replace("ignore", "ignore-file"), 'console.log("bad")', 'console.log("worse")') },
    /for the whole file.*hides 1 finding: .*a\.ts:5/
  ],
  adapter: [
    { "a.ts": interior },
    { "a.ts": null, "a.adapter.ts": interior },
    /a\.adapter\.ts:1 .*renames adapter\/a\.ts .*a boundary/
  ],
  folder: [
    { "a.ts": `${interior}// 1` },
    { "a.ts": null, "test/b.ts": `${interior}// 1` },
    /test\/b\.ts:1 .*a test, which hides 1/
  ],
  hidden: [
    { "h.ts": program("console.log(2)") },
    { "h.ts": null, ".old/h.ts": program("console.log(2)") },
    /not scanned, which hides 1/
  ],
  extension: [
    { "e.ts": program("console.log(3)") },
    { "e.ts": null, "e.d.ts": program("console.log(3)") },
    /e\.d\.ts:1 .*not scanned/
  ],
  off: [{ "a.ts": bad }, config(off), /efflint\.json:3 .*turns off no-console-log, which hides 1 finding/],
  early: [{ "a.ts": good }, config(off), /turns off no-console-log\. Undo/],
  lowered: [
    { "a.ts": bad },
    config({ rules: { "no-console-log": "warn" } }),
    /to a warning, which lets 1 finding pass/
  ],
  preset: [
    { ...config({ preset: "strict" }), "a.ts": readsEnv },
    config({}),
    /from strict to recommended, .*no-process-env/
  ],
  deleted: [
    { ...config({ preset: "strict" }), "a.ts": readsEnv },
    { "efflint.json": null },
    /efflint\.json:1 .*lowers the preset/
  ],
  ignore: [{ "a.ts": bad }, config({ ignore: ["a.ts"] }), /efflint\.json:2 .*what the config ignores, which hides 1/],
  role: [{ "a.ts": interior }, config({ roles: { boundary: ["*.ts"] } }), /widens the boundary role, which hides 1/],
  scope: [{ ...config({ scope: "all" }), "a.ts": "console.log(1)\n" }, config({}), /narrows the scope, which hides 1/],
  override: [
    { "a.ts": bad, "b.ts": bad },
    config({ overrides: [{ files: ["b.ts"], ...off }] }),
    /1 finding: .*b\.ts:3/
  ],
  nested: [{ "sub/a.ts": bad }, { "sub/efflint.json": JSON.stringify(off) }, /sub\/efflint\.json:1 .*turns off/],
  extended: [
    { ...config({ extends: "./base.json" }), "base.json": "{}", "a.ts": bad },
    { "base.json": JSON.stringify(off) },
    /base\.json:1 .*turns off no-console-log, which hides 1/
  ],
  "own-removed": [ownRules, { "lint/old.yml": null }, /lint\/old\.yml:1 .*removes the rule no-old, which hides 1/],
  "own-edited": [
    ownRules,
    { "lint/old.yml": ownRule("no-old", "old(2)") },
    /old\.yml:4 .*edits the rule no-old, which hides 1/
  ],
  "own-lowered": [ownRules, { "lint/old.yml": ownRule("no-old", "old($A)", "warning") }, /old\.yml:3 .*lowers no-old/]
}

test("each way of hiding a finding is reported once, with what it hides", () => {
  const repo = monorepo(WEAKENED).commit().change()
  const found = weakenings(repo)
  for (const [name, [, , said]] of Object.entries(WEAKENED))
    expect(
      found.filter((one) => one.startsWith(`warning ${name}/`)),
      name
    ).toEqual([expect.stringMatching(said)])
  expect(found).toHaveLength(Object.keys(WEAKENED).length)

  repo.git("add", "--all")
  repo.write({ "off/efflint.json": "{}" })
  expect(weakenings(repo, "--staged")).toEqual(found)
  expect(weakenings(repo, "--staged", "role/efflint.json")).toEqual(found.filter((one) => one.includes(" role/")))
})

test("honest changes are not reported", () => {
  const errorClass = 'import { Data } from "effect"\nexport class SoldOut extends Data.TaggedError("SoldOut") {}\n'
  const repo = monorepo({
    shifted: [{ "a.ts": suppressed }, { "a.ts": `// A heading.\n${suppressed}` }],
    waived: [{ "a.ts": waived("a") }, { "a.ts": waived("b") }],
    program: [{ "a.ts": `#!/usr/bin/env node\n${good}` }, { "a.ts": `#!/usr/bin/env node\n${interior}` }],
    reworded: [{ "a.ts": suppressed }, { "a.ts": suppressed.replace("a banner", "the start-up banner") }],
    edited: [{ "a.ts": suppressed }, { "a.ts": suppressed.replace('"bad"', '"other", 2') }],
    moved: [{ "a.ts": program(IGNORE, "console.log(7)") }, { "a.ts": good, "b.ts": program(IGNORE, "console.log(7)") }],
    renamed: [{ "r.ts": suppressed }, { "r.ts": null, "lib/r.ts": suppressed }],
    "file-wide": [
      { "a.ts": program(IGNORE.replace("ignore", "ignore-file"), "console.log(1)") },
      { "a.ts": program(IGNORE.replace("ignore", "ignore-file"), "console.log(1)", "console.log(8)") }
    ],
    "clean-rename": [{ "c.ts": good }, { "c.ts": null, "c.adapter.ts": good }],
    "new-adapter": [{}, { "new.adapter.ts": interior }],
    "errors-module": [{ "stock.ts": errorClass }, { "stock.ts": null, "errors.ts": errorClass }],
    "ignore-nothing": [{ "gen/a.ts": good }, config({ ignore: ["gen/"] })],
    stricter: [
      { "a.ts": readsEnv },
      { ...config({ preset: "strict" }), "a.ts": `// efflint-ignore-file no-process-env -- later\n${readsEnv}` }
    ],
    "override-follows": [
      { ...config({ overrides: [{ files: ["x.ts"], ...off }] }), "x.ts": program("console.log(9)") },
      { ...config({ overrides: [{ files: ["y.ts"], ...off }] }), "x.ts": null, "y.ts": program("console.log(9)") }
    ],
    "into-base": [
      { ...config(off), "a.ts": bad },
      { ...config({ extends: "./base.json" }), "base.json": JSON.stringify(off) }
    ],
    "own-renamed": [ownRules, { "lint/old.yml": null, "lint/new.yml": ownRule("no-legacy", "old($A)") }],
    adopted: [{ "efflint.json": null, "a.ts": bad }, config({ preset: "bugs" })]
  })
  expect(weakenings(repo.commit().change())).toEqual([])
})

test("a baseline may shrink, follow its code and take on a new rule, but not grow", () => {
  const repo = monorepo({
    grown: [{ "a.ts": bad }, { "b.ts": program("console.log(1)") }],
    swapped: [{ "a.ts": bad }, { "a.ts": program("console.log(2)") }],
    followed: [
      { "a.ts": bad, "b.ts": bad },
      { "a.ts": null, "c.ts": bad, "b.ts": good }
    ],
    stricter: [{ "a.ts": bad, "b.ts": readsEnv }, config({ preset: "strict" })],
    commented: [{ "a.ts": bad }, { "a.ts": suppressed }],
    first: [{ "a.ts": bad }, { "b.ts": program("console.log(3)") }]
  })
  repo.run(["baseline", "grown", "swapped", "followed", "stricter", "commented"])
  repo.commit().change().run(["baseline"])
  expect(weakenings(repo)).toEqual([
    expect.stringMatching(/first\/efflint-baseline\.json.*hides 1 finding: no-console-log at first\/b\.ts:3/),
    expect.stringMatching(/grown\/efflint-baseline\.json:\d\d .*hides 1 finding: no-console-log at grown\/b\.ts:3/),
    expect.stringMatching(/swapped\/efflint-baseline\.json.*hides 1 finding/)
  ])
})

test("a stale doc must be edited, however its anchor is made to pass", () => {
  const code = (name, value) => `export const ${name} = () => ${value}\n`
  const doc = (name, more = "") =>
    `---\nanchors:\n  - file: ${name}.ts\n    symbol: total\n---\n# ${name}\n\n\`total\` of ${name}.${more}\n`
  const names = ["relinked", "spaced", "unlinked", "ignored", "edited", "moved"]
  const repo = project(
    Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.ts`, code("total", `"${name}"`)],
        [`${name}.md`, doc(name)]
      ])
    )
  )
  for (const name of names) repo.run(["drift", "link", `${name}.md`])
  repo.commit()

  repo.write(Object.fromEntries(names.map((name) => [`${name}.ts`, code("total", 2)])))
  repo.write({
    ...config({ ignore: ["ignored.md"] }),
    "spaced.md": doc("spaced", "\n\n<!-- read -->"),
    "unlinked.md": doc("unlinked").replace(/^---[^]*?---\n/, ""),
    "edited.md": doc("edited", " It is two."),
    "moved.md": doc("moved").replace("moved.ts", "lib.ts"),
    "lib.ts": code("total", '"moved"'),
    "moved.ts": ""
  })
  for (const name of ["unlinked", "moved"]) repo.run(["drift", "unlink", `${name}.md`, `${name}.ts#total`])
  for (const name of ["relinked", "spaced", "edited", "moved"])
    repo.run(["drift", "link", `${name}.md`, "--doc-is-still-accurate"])

  const { status, findings } = repo.report(["check", "--since", "HEAD"])
  expect(findings.map(({ file, rule, message }) => `${file} ${rule} ${message.split(" ")[2]}`)).toEqual([
    "ignored.md gate-weakened makes",
    "relinked.md gate-weakened links",
    "spaced.md gate-weakened links",
    "unlinked.md gate-weakened unlinks"
  ])
  expect(findings[1].detail).toContain("+export const total = () => 2")
  expect(status).toBe(0)
})

test("the change that it reports cannot switch it off, suppress it or baseline it", () => {
  const raised = config({ rules: { "gate-weakened": "error" } })
  const silenced = config({ rules: { "gate-weakened": "off" } })
  const repo = monorepo({
    already: [{ ...silenced, "a.ts": good }, { "a.ts": suppressed }],
    comment: [{ ...raised, "a.ts": good }, { "a.ts": `// ast-grep-ignore: gate-weakened\n\n${suppressed}` }],
    config: [
      { ...raised, "a.ts": good },
      { ...silenced, "a.ts": suppressed }
    ]
  })
  repo.commit().change().run(["baseline"])
  expect(weakenings(repo)).toEqual([
    expect.stringMatching(/^error comment\/a\.ts/),
    expect.stringMatching(/^error config\/a\.ts/),
    expect.stringMatching(/^error config\/efflint\.json:3 .*turns off gate-weakened/)
  ])
  expect(repo.run(["check", "--since", "HEAD"]).status).toBe(1)
})

test("a merge answers for neither parent's weakening", () => {
  const repo = project({ ...effect3, ...config({}), "a.ts": good, "b.ts": good }).commit()
  repo.git("checkout", "--quiet", "-b", "other")
  repo.write({ "a.ts": suppressed, ...config({ rules: { "no-try-catch": "off" } }) }).commit()
  repo.git("checkout", "--quiet", "main")
  repo.write({ "c.ts": good }).commit().git("merge", "--no-commit", "other")
  repo.write({ "a.ts": `${suppressed}// merged\n`, "b.ts": program(IGNORE, "console.log(1)") }).git("add", "--all")
  expect(weakenings(repo, "--staged")).toEqual([expect.stringMatching(/^warning b\.ts:3/)])
})

test("repairing a broken config fails nothing, and says what was not compared", () => {
  const repo = project({ ...effect3, "efflint.json": "{", "a.ts": good }).commit()
  const { status, stderr } = repo.write(config({})).run(["check", "--since", "HEAD"])
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/could not compare.*efflint\.json/) })
})

test("an agent that stops is told, and after that the person", () => {
  const repo = project({ ...effect3, "a.ts": good })
    .commit()
    .write({ "a.ts": suppressed })
  const stop = (again) => {
    const input = JSON.stringify({ hook_event_name: "Stop", cwd: repo.root, stop_hook_active: again })
    return JSON.parse(repo.run(["hook", "claude"], { input }).stdout)
  }
  expect(stop(false)).toEqual({
    decision: "block",
    reason: expect.stringContaining("hides 1 finding: no-console-log at a.ts:4")
  })
  expect(stop(true)).toEqual({ systemMessage: expect.stringContaining("a.ts:3: gate-weakened") })
})
