import * as fs from "node:fs"
import { describe, expect, test } from "vitest"
import { bin, effect3, project } from "../support/project.ts"
import { bad, good } from "./support.ts"

const staged = ["scan", "--staged"]

describe("--staged", () => {
  test("judges the index before the first commit, whatever the working tree holds", () => {
    const odd = ['src/sp ace "é".ts', "src/-dash.ts", "src/new\nline.ts", "src/[id]*.ts"]
    const repo = project({ ...effect3, "src/mended.ts": bad, "src/spoiled.ts": good, "src/gone.ts": bad })
    repo.write(Object.fromEntries(odd.map((name) => [name, bad]))).git("init")
    repo.git("add", ".")
    repo.write({
      "src/mended.ts": good,
      "src/spoiled.ts": bad,
      "src/untracked.ts": bad,
      "src/intended.ts": bad,
      [odd[2]]: good
    })
    repo.git("add", "--intent-to-add", "src/intended.ts")
    fs.rmSync(repo.at("src/gone.ts"))
    expect(repo.findings(staged)).toEqual(
      [...odd, "src/gone.ts", "src/mended.ts"].sort().map((name) => `${name}:3 no-console-log`)
    )
  })

  test("takes renames and leaves out what is committed, deleted or outside the folder", () => {
    const repo = project({ ...effect3, "a/old.ts": bad, "a/kept.ts": bad, "a/deleted.ts": `${bad}// x\n` }).commit()
    expect(repo.run(staged)).toMatchObject({
      status: 0,
      stdout: "No Effect file is among the changes, so no code was checked.\n"
    })
    repo.git("mv", "a/old.ts", "a/new.ts")
    repo.git("rm", "--cached", "a/deleted.ts")
    repo.write({ "b/kept.ts": bad, "c/untracked.ts": bad }).git("add", "b")
    expect(repo.findings(staged)).toEqual(["a/new.ts:3 no-console-log", "b/kept.ts:3 no-console-log"])
    expect(repo.findings(staged, { cwd: "a" })).toEqual(["new.ts:3 no-console-log"])
    expect(repo.findings(staged, { cwd: "c" })).toEqual([])
    const link = project().at("link")
    fs.symlinkSync(repo.root, link)
    expect(repo.findings([...staged, `${link}/b`])).toEqual(["b/kept.ts:3 no-console-log"])
  })

  test("reads the staged config, through a staged symlink too", () => {
    const off = '{ "rules": { "no-console-log": "off" } }'
    const repo = project({ ...effect3, "config/lint.json": "{}" })
    fs.symlinkSync("config/lint.json", repo.at("efflint.json"))
    repo.commit().write({ "a.ts": bad, "config/lint.json": off, "local.json": off }).git("add", "a.ts")
    expect(repo.run(staged).status).toBe(1)
    expect(repo.run([...staged, "--config", "local.json"]).status).toBe(0)
    repo.git("add", "config")
    fs.rmSync(repo.at("efflint.json"))
    expect(repo.run(staged).status).toBe(0)
  })

  test("judges docs by the staged code and the staged lock", () => {
    const repo = project({ ...effect3, "a.ts": "export const a = 1\n", "doc.md": "# A\n" }).commit()
    repo.run(["drift", "link", "doc.md", "a.ts"])
    repo.commit().write({ "a.ts": "export const a = 2\n" })
    expect(repo.findings(["check", "--staged"])).toEqual([])
    repo.git("add", "a.ts")
    repo.run(["drift", "link", "doc.md", "a.ts", "--doc-is-still-accurate"])
    expect(repo.findings(["check", "--staged"])).toEqual(["doc.md:1 doc-drift"])
    repo.git("add", "drift.lock")
    expect(repo.findings(["check", "--staged"])).toEqual(["doc.md:1 gate-weakened"])
  })

  test("follows the index that git gives a hook, in a linked worktree", () => {
    const repo = project({ ...effect3, "app/a.ts": good, "app/b.ts": good, ".gitignore": "linked\n" }).commit()
    repo.git("worktree", "add", "linked")
    fs.writeFileSync(
      repo.at(".git/hooks/pre-commit"),
      `#!/bin/sh\ncd app && "${process.execPath}" "${bin}" check --staged\n`,
      { mode: 0o755 }
    )
    const commit = (...args) => repo.git("-C", "linked", "commit", "-m", "change", ...args)
    repo.write({ "linked/app/a.ts": bad, "linked/app/b.ts": `${good}// more\n` })
    expect(() => commit("--all")).toThrow(/a\.ts:3:3/)
    expect(() => commit("app/a.ts")).toThrow(/a\.ts:3:3/)
    repo.git("-C", "linked", "add", "app/a.ts")
    expect(commit("app/b.ts")).toContain("1 file changed")
  })

  test("names an unmerged file, and refuses to run outside git", () => {
    const repo = project({ ...effect3, "a.ts": good })
    expect(repo.run(staged)).toMatchObject({
      status: 2,
      stderr: "efflint: --staged works only inside a git repository.\n"
    })
    repo.commit().git("checkout", "-b", "other")
    repo
      .write({ "a.ts": `${good}// other\n` })
      .commit()
      .git("checkout", "main")
    repo.write({ "a.ts": `${good}// main\n` }).commit()
    expect(() => repo.git("merge", "other")).toThrow()
    expect(repo.run(staged)).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.ts: .*merge conflict/) })
  })
})

describe("--since", () => {
  function forked() {
    const repo = project({ ...effect3, "old.ts": bad, "theirs.ts": bad, "edited.ts": good }).commit()
    repo.git("branch", "topic")
    repo.write({ "theirs.ts": good }).commit().git("checkout", "topic")
    return repo.write({ "committed.ts": bad }).commit()
  }

  test("compares the working tree with the merge base", () => {
    const repo = forked().write({ "edited.ts": bad, "untracked.ts": bad })
    expect(repo.findings(["scan", "--since", "main"])).toEqual(
      ["committed", "edited", "untracked"].map((name) => `${name}.ts:3 no-console-log`)
    )
  })

  test("explains itself in a shallow clone, and its advice works", () => {
    const clone = project()
    clone.git("clone", "--depth=1", `file://${forked().root}`, ".")
    const since = ["scan", "--since", "origin/main"]
    expect(clone.run(since)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/knows no commit.*shallow clone.*fetch-depth: 0/)
    })
    clone.git("remote", "set-branches", "origin", "*")
    clone.git("fetch", "--depth=1")
    expect(clone.run(since)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no commit in common.*--unshallow/)
    })
    clone.git("fetch", "--unshallow")
    expect(clone.findings(since)).toEqual(["committed.ts:3 no-console-log"])
    expect(clone.run(["scan", "--since", "main"]).stderr).toContain('did you mean "origin/main"?')
  })

  test.each(["mian", "main...HEAD"])("suggests the ref that %s meant", (ref) => {
    expect(forked().run(["scan", "--since", ref])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean "main"?')
    })
  })

  test("takes a ref that looks like a flag for a ref, and does not mix with --staged", () => {
    const repo = forked()
    expect(repo.run(["scan", "--since=--output=x"])).toMatchObject({
      status: 2,
      stderr: 'efflint: --since: git knows no commit "--output=x".\n'
    })
    expect(repo.git("status", "--porcelain")).toBe("")
    expect(repo.run([...staged, "--since", "main"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot be used together")
    })
  })
})

test("the stop hook judges what is not committed, in a nested repository too", () => {
  const repo = project({ ...effect3, "old.ts": bad, "edited.ts": good }).commit()
  repo.write({ "edited.ts": bad, "new.ts": bad, "nested/inner.ts": bad }).git("init", "nested")
  const { stdout, stderr } = repo.run(["hook", "claude"], {
    input: JSON.stringify({ hook_event_name: "Stop", cwd: repo.root })
  })
  expect((stdout + stderr).match(/[\w/]+\.ts(?=:3)/g)).toEqual(["edited.ts", "nested/inner.ts", "new.ts"])
})
