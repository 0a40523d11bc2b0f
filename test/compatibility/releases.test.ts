// What a release wrote, and what was written against it, keeps working. record.ts makes the fixtures, which are never edited.
import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { parse } from "yaml"
import { commands } from "../../src/cli/command-list.ts"
import { flagsOf } from "../../src/cli/signature.ts"
import { protocols } from "../hook/events.ts"
import { exec, install, tryCommit } from "../init/support.ts"
import { project, repository } from "../support/project.ts"
import { CLEAN, FLOATS } from "../support/sources.ts"
import { fieldsOf, unpack } from "./archive.ts"

const FIXTURES = path.join(repository, "test/fixtures/releases")
const versions = fs.readdirSync(FIXTURES).flatMap((name) => /^(.+)\.txt$/.exec(name)?.[1] ?? [])

describe.each(versions)("a project set up by efflint %s", (version) => {
  const recorded = JSON.parse(fs.readFileSync(path.join(FIXTURES, `${version}.json`), "utf8"))
  const { ".git/hooks/pre-commit": gitHook, ...files } = unpack(
    fs.readFileSync(path.join(FIXTURES, `${version}.txt`), "utf8")
  )

  function upgraded() {
    const made = install(project(files).commit())
    made.write({ ".git/hooks/pre-commit": gitHook })
    fs.chmodSync(made.at(".git/hooks/pre-commit"), 0o755)
    return made
  }

  // A rule that is newer may find more in these files. One of that release may not.
  const itsRules = recorded.ruleIds.flatMap((id) => ["--rule", id])
  const gate = (made) => made.report(["check", "accepted", "suppressed", "src", "docs", ...itsRules])

  test("stays green by its baseline, its suppressions and its lock, which are left as they are", () => {
    const made = upgraded()
    const { status, findings, skipped, summary } = gate(made)
    expect({ status, skipped, errors: findings.filter(({ severity }) => severity === "error") }).toEqual({
      status: 0,
      skipped: [],
      errors: []
    })
    const unaccepted = made.report(["check", "accepted", "--no-baseline", ...itsRules]).findings
    expect(new Set(unaccepted.map(({ rule }) => rule)).size).toBeGreaterThan(40)
    expect(summary.accepted).toBe(unaccepted.length)
    expect(made.git("status", "--short")).toBe("")
  })

  test("still fails for a new finding, a suppression that is taken away, and changed code", () => {
    const made = upgraded()
    const [accepted, suppressed] = ["accepted", "suppressed"].map((folder) => `${folder}/domain/no-floating-effect.ts`)
    made.write({
      [accepted]: `${made.read(accepted)}Effect.sleep(1)\n`,
      [suppressed]: made.read(suppressed).replace(/\/\/ (?:efflint|ast-grep)-ignore.*/, ""),
      "src/cart.ts": made.read("src/cart.ts").replace("return 0", "return 1")
    })
    const errors = gate(made).findings.filter(({ severity }) => severity === "error")
    expect(errors.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
      `${accepted} no-floating-effect`,
      "docs/cart.md doc-drift",
      "docs/cart.md doc-drift",
      `${suppressed} no-floating-effect`
    ])
  })

  test("gets the same exit codes, JSON fields and findings", () => {
    const made = upgraded()
    for (const { line, status, fields, findings } of recorded.answers) {
      const run = made.run(line.split(" "), { input: recorded.input })
      const parsed = fields && JSON.parse(run.stdout)
      expect.soft(run.status, `${line}: ${run.stderr}`).toBe(status)
      if (fields) expect.soft(fieldsOf(parsed), line).toEqual(expect.arrayContaining(fields))
      const places = parsed?.findings?.map((one) => `${one.file}:${one.line}:${one.column} ${one.severity} ${one.rule}`)
      expect.soft(places, line).toEqual(findings)
    }
    expect(made.git("status", "--short")).toBe("")
  })

  test("finds every command, flag and pre-commit hook still there", async () => {
    for (const [name, flags] of Object.entries(recorded.commands)) {
      const names = flagsOf(await commands[name]()).flatMap((flag) => flag.names)
      expect(names, name).toEqual(expect.arrayContaining(flags))
    }
    const hooks = parse(fs.readFileSync(path.join(repository, ".pre-commit-hooks.yaml"), "utf8"))
    expect(hooks.map(({ id }) => id)).toEqual(expect.arrayContaining(recorded.hookIds))
  })

  test("is guarded by the hooks, the script, the workflow and the ast-grep config that init wrote", () => {
    const made = upgraded()
    expect(tryCommit(made, { "src/good.ts": CLEAN }).status).toBe(0)
    expect(tryCommit(made, { "src/bad.ts": FLOATS })).toMatchObject({
      status: 1,
      output: expect.stringContaining("no-floating-effect")
    })

    const shell = (command, options = {}) => exec("sh", ["-c", command], made.root, options)
    for (const [agent, { edit }] of Object.entries(protocols)) {
      const settings = Object.keys(files).find((file) => file.startsWith(`.${agent}/`))
      const command = JSON.parse(/"command": (".*")/.exec(files[settings])[1])
      const options = { input: JSON.stringify(edit(made.root, "src/bad.ts")), env: { CLAUDE_PROJECT_DIR: made.root } }
      expect(shell(command, options).stdout, agent).toContain("no-floating-effect")
    }

    const { steps } = parse(files[".github/workflows/efflint.yml"]).jobs.check
    expect(shell(steps.at(-1).run).stdout).toContain("::error file=src/bad.ts,line=3")
    const script = JSON.parse(files["package.json"]).scripts.check
    expect(shell(`PATH=node_modules/.bin:$PATH ${script}`).stdout).toContain("src/bad.ts:3:3")
    const astGrep = path.join(repository, "node_modules/.bin/ast-grep")
    expect(exec(astGrep, ["scan", "src/bad.ts"], made.root).output).toContain("error[no-floating-effect]")
  })
})
