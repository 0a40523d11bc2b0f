import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { bad, exec, good, script } from "../init/support.ts"
import { bin, effect3, project } from "../support/project.ts"
import { protocols } from "./events.ts"

const silence = { status: 0, stdout: "", stderr: "" }
const { claude, codex, cursor } = protocols

const send = (made, agent, event, options = {}) =>
  made.run(["hook", agent], { input: JSON.stringify(event), ...options })

function answer(made, agent, event) {
  const run = send(made, agent, event)
  expect([run.status, run.stderr]).toEqual([0, ""])
  return JSON.parse(run.stdout)
}

const placesIn = (run) => run.stdout.match(/(?<=\\n- )[^:]+/g) ?? []

test("a worktree inside the project is checked after an edit there, and at its own stop only", () => {
  const made = project({ ...effect3, "efflint.json": "{}", ".gitignore": ".claude/worktrees\n" }).commit()
  for (const tree of [".claude/worktrees/one", "trees/two"]) {
    made.git("worktree", "add", "--quiet", tree)
    made.write({ [`${tree}/src/a.ts`]: bad, [`${tree}/.cache/b.ts`]: bad })
    expect(placesIn(send(made, "claude", claude.edit(made.root, `${tree}/src/a.ts`)))).toEqual([`${tree}/src/a.ts`])
    expect(send(made, "claude", claude.edit(made.root, `${tree}/.cache/b.ts`))).toEqual(silence)
    expect(placesIn(send(made, "claude", claude.stop(made.at(tree), false)))).toEqual(["src/a.ts"])
  }
  expect(send(made, "claude", claude.stop(made.root, false))).toEqual(silence)
  made.run(["fix", ".claude/worktrees/one/src/a.ts"])
  expect(made.read(".claude/worktrees/one/src/a.ts")).toBe(good)
})

describe.each(Object.entries(protocols))("%s", (agent, { edit, stop, afterEdit, atStop }) => {
  test("hears of an edit's findings, is sent back once at stop, and hears nothing when all is clean", () => {
    const made = project({ ...effect3, "src/old.ts": bad })
      .commit()
      .write({ "src/a.ts": bad })
    const report = expect.stringMatching(
      /^[^\n]*\n\nefflint: 1 error[^]*## no-floating-effect[^]*- src\/a\.ts:4:3[^]*Good:/
    )
    expect(answer(made, agent, edit(made.root, "src/a.ts"))).toEqual(afterEdit(report))
    expect(answer(made, agent, stop(made.root, false))).toEqual(atStop(report))

    const again = send(made, agent, stop(made.root, true))
    expect(again.stdout).not.toMatch(/decision|followup_message|additionalContext/)
    expect([again.status, again.stderr]).toEqual([
      agent === "cursor" ? 1 : 0,
      expect.stringContaining("1 error remains")
    ])

    made.write({ "src/a.ts": good })
    expect(send(made, agent, edit(made.root, "src/a.ts"))).toEqual(silence)
    expect(send(made, agent, stop(made.root, false))).toEqual(silence)
  })

  test("hears nothing of a file that was only read", () => {
    const made = project({ ...effect3, "a.ts": bad })
    for (const tool_name of ["Read", "read_file"])
      expect(send(made, agent, { ...edit(made.root, "a.ts"), tool_name })).toEqual(silence)
  })

  test("follows the hook's flags, and is not blocked by a wrong one", () => {
    const made = project({ ...effect3, "a.ts": bad, "lax.json": '{ "rules": { "no-floating-effect": "off" } }' })
    const withFlags = (...flags) =>
      made.run(["hook", agent, ...flags], { input: JSON.stringify(stop(made.root, false)) })
    expect(JSON.parse(withFlags("--no-cache").stdout)).toEqual(atStop(expect.stringContaining("no-floating-effect")))
    expect(withFlags("--config", "lax.json")).toEqual(silence)
    expect(withFlags("--rule", "no-console-log")).toEqual(silence)
    expect(withFlags("--confg", "lax.json")).toMatchObject({
      status: agent === "cursor" ? 1 : 0,
      stderr: expect.stringContaining('"--config"?')
    })
  })

  test("gets a long report cut to its size cap", () => {
    const made = project({
      ...effect3,
      "a.ts": bad.replace(/  Effect.log.*\n/, `  Effect.log("${"語".repeat(200)}")\n`.repeat(500))
    })
    for (const event of [edit(made.root, "a.ts"), stop(made.root, false)]) {
      const { hookSpecificOutput, additional_context, followup_message, reason } = answer(made, agent, event)
      const text = hookSpecificOutput?.additionalContext ?? additional_context ?? followup_message ?? reason
      expect(Buffer.byteLength(text)).toBeLessThan(10_000)
      expect(text.match(/^- a\.ts/gm).length + Number(/(\d+) more findings did not fit/.exec(text)[1])).toBe(500)
    }
  })

  test("is not blocked by a fault of ours, which is reported", () => {
    const made = project({ ...effect3, "a.ts": bad, "efflint.json": '{ "prest": 1 }' })
    const runs = [
      [send(made, agent, stop(made.root, false)), 'efflint.json:1: unknown key "prest"'],
      [made.run(["hook", agent], { input: "{ not json" }), "not valid JSON"]
    ]
    for (const [{ status, stdout, stderr }, cause] of runs) {
      expect(stderr).toContain("nothing was checked")
      expect(stderr).toContain(cause)
      expect([status, stdout && JSON.parse(stdout)]).toEqual(
        agent === "cursor" ? [1, ""] : [0, { systemMessage: stderr.trimEnd() }]
      )
    }
  })
})

test("a patch names every file that it adds, updates or moves, from the folder where Codex stands", () => {
  const made = project({
    ...effect3,
    "src/added.ts": bad,
    "src/with space.ts": bad,
    "lib/moved.ts": bad,
    "src/quoted.ts": bad
  })
  const patch = [
    "*** Add File: added.ts",
    "+*** Update File: quoted.ts",
    "*** Update File: with space.ts",
    "*** Update File: gone.ts",
    "*** Move to: ../lib/moved.ts",
    "*** Delete File: deleted.ts"
  ]
  const event = {
    ...codex.edit(made.at("src"), ""),
    tool_input: { command: `*** Begin Patch\r\n${patch.join("\r\n")}\r\n*** End Patch` }
  }
  expect(placesIn(send(made, "codex", event))).toEqual(["../lib/moved.ts", "added.ts", "with space.ts"])
})

test("Cursor, which also runs Claude Code's hooks, is answered once and in its own form", () => {
  const made = project({ ...effect3, "a.ts": bad })
  expect(Object.keys(answer(made, "claude", cursor.stop(made.root, false)))).toEqual(["followup_message"])
  expect(send(made, "claude", cursor.stop(made.root, true)).stdout).toBe("")
  made.run(["init", "--yes", "--agent", "cursor"])
  expect(send(made, "claude", cursor.stop(made.root, false))).toEqual(silence)
})

test("events and files that are not ours get no answer", () => {
  const outside = project({ "a.ts": bad })
  const files = {
    ".gitignore": "out\n",
    "efflint.json": '{ "ignore": ["old/**"] }',
    "out/a.ts": bad,
    "old/a.ts": bad,
    "a.md": bad
  }
  const made = project({ ...effect3, ...files })
    .commit()
    .write({ "a.ts": bad, "node_modules/a/a.ts": bad })
  for (const file of ["out/a.ts", "old/a.ts", "node_modules/a/a.ts", "a.md", "gone.ts", outside.at("a.ts")]) {
    expect(send(made, "claude", claude.edit(made.root, file)), file).toEqual(silence)
  }
  expect(send(made, "claude", { ...claude.edit(made.root, "a.ts"), hook_event_name: "PreToolUse" })).toEqual(silence)
  expect(send(made, "cursor", { ...cursor.stop(made.root, false), status: "aborted" })).toEqual(silence)
})

test("a warning is told after an edit, and does not hold the agent at stop", () => {
  const made = project({ ...effect3, "a.ts": bad, "efflint.json": '{ "rules": { "no-floating-effect": "warning" } }' })
  expect(placesIn(send(made, "claude", claude.edit(made.root, "a.ts")))).toEqual(["a.ts"])
  expect(send(made, "claude", claude.stop(made.root, false))).toEqual(silence)
})

test("stop covers the whole project from any folder: staged, unstaged and new files, and stale docs", () => {
  const made = project({
    ...effect3,
    "src/staged.ts": good,
    "src/edited.ts": good,
    "lib/total.ts": "export const total = 1\n",
    "a.md": "# Total\n"
  })
  made.commit().run(["drift", "link", "a.md", "lib/total.ts"])
  made.commit().write({ "src/staged.ts": bad }).git("add", "--all")
  made.write({ "src/edited.ts": bad, "src/new.ts": bad, "lib/total.ts": "export const total = 2\n" })
  expect(send(made, "claude", claude.edit(made.root, "lib/total.ts"))).toEqual(silence)
  const run = send(made, "claude", claude.stop(made.at("lib"), false))
  expect(placesIn(run).sort()).toEqual(["../a.md", "../src/edited.ts", "../src/new.ts", "../src/staged.ts"])
  expect(run.stdout).toContain("+export const total = 2")
})

test("an agent in a worktree of its own is told of that worktree", () => {
  const made = project({ ...effect3, "efflint.json": "{}", ".gitignore": ".claude/worktrees\n" }).commit()
  made.git("worktree", "add", "--quiet", ".claude/worktrees/task")
  made.write({ ".claude/worktrees/task/a.ts": bad, "main.ts": bad })
  const cwd = made.at(".claude/worktrees/task")
  for (const event of [claude.edit(cwd, "a.ts"), claude.stop(cwd, false)])
    expect(placesIn(send(made, "claude", event))).toEqual(["a.ts"])
})

test("findings in the baseline are left out, and a new one beside them is not", () => {
  const made = project({ ...effect3, "a.ts": bad })
  expect(made.run(["baseline"]).status).toBe(0)
  made.commit().write({ "a.ts": `${bad}\n` })
  for (const event of [claude.edit(made.root, "a.ts"), claude.stop(made.root, false)])
    expect(send(made, "claude", event)).toEqual(silence)
  made.write({ "a.ts": bad.replace("  Effect.log", '  Effect.log("new")\n  Effect.log') })
  expect(send(made, "claude", claude.edit(made.root, "a.ts")).stdout.match(/- a\.ts:\d+/g)).toEqual(["- a.ts:4"])
})

test("the team's own rules are told after an edit", () => {
  const rule =
    "id: no-debugger\nlanguage: TypeScript\nseverity: error\nmessage: Remove it.\nrule: { kind: debugger_statement }\n"
  const made = project({
    ...effect3,
    "sgconfig.yml": "ruleDirs: [lint]\n",
    "lint/a.yml": rule,
    "a.ts": `${good}debugger\n`
  })
  expect(answer(made, "claude", claude.edit(made.root, "a.ts"))).toEqual(
    claude.afterEdit(expect.stringContaining("## no-debugger"))
  )
})

test("a file that cannot be read is named, and the others are still reported", () => {
  const made = project({ ...effect3, "a.ts": bad, "b.ts": Buffer.alloc(100) })
  const { stdout, status } = send(made, "claude", claude.stop(made.root, false))
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    { ...claude.atStop(expect.stringContaining("a.ts:4")), systemMessage: expect.stringContaining("b.ts") }
  ])
})

test("a broken installation does not block", () => {
  const made = project({ ...effect3, "a.ts": bad })
  fs.cpSync(path.dirname(bin), made.at(".copy"), { recursive: true })
  const input = JSON.stringify(claude.stop(made.root, false))
  const run = exec(process.execPath, [made.at(`.copy/${path.basename(bin)}`), "hook", "claude"], made.root, {
    input,
    env: { NODE_PATH: "" }
  })
  expect(run.output).toContain("Cannot find module")
  expect(run.status).toBeLessThan(2)
  expect(run.stdout).not.toContain("decision")
})

test("git is started only for findings in a file that it does not track", () => {
  const made = project({ ...effect3, "good.ts": good, "bad.ts": bad, "deep/new.ts": good }).commit()
  made.write({ "new.ts": bad })
  script(made, ".spy/git", `#!/bin/sh\n: > '${made.at("git-ran")}'\n`)
  const startsGit = (file) =>
    send(made, "claude", claude.edit(made.root, file), { env: { PATH: made.at(".spy") } }) && made.exists("git-ran")
  expect(["good.ts", "bad.ts", "new.ts"].map(startsGit)).toEqual([false, false, true])
})
