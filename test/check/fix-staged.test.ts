import * as fs from "node:fs"
import { expect, test } from "vitest"
import { mergeFix } from "../../src/fix/merge.ts"
import { bin, effect3, project } from "../support/project.ts"
import { good, program } from "./support.ts"

const bad = program('Effect.log("bad")')
const fixed = program('yield* Effect.log("bad")')
const fix = ["fix", "--staged"]

test("stages the fix and nothing else, and keeps every unstaged hunk, before the first commit", () => {
  const repo = project({ ...effect3, "src/whole é.ts": bad, "src/part.ts": bad, "src/deleted.ts": bad })
  fs.chmodSync(repo.at("src/part.ts"), 0o755)
  repo.git("init")
  repo.git("add", ".")
  repo.write({ "src/part.ts": program('Effect.log("bad")', 'Effect.log("unstaged")'), "src/untracked.ts": bad })
  fs.rmSync(repo.at("src/deleted.ts"))
  expect(repo.run([...fix, "--dry-run"]).stdout).not.toContain("unstaged")
  expect(repo.git("show", ":src/part.ts")).toBe(bad)

  expect(repo.run(fix, { cwd: "src" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Made 3 fixes in 3 files.")
  })
  for (const name of ["whole é", "part", "deleted"]) expect(repo.git("show", `:src/${name}.ts`)).toBe(fixed)
  expect(repo.read("src/whole é.ts")).toBe(fixed)
  expect(repo.read("src/part.ts")).toBe(program('yield* Effect.log("bad")', 'Effect.log("unstaged")'))
  expect([repo.read("src/untracked.ts"), repo.exists("src/deleted.ts")]).toEqual([bad, false])
  expect(repo.git("ls-files", "--stage", "src/part.ts")).toMatch(/^100755/)
})

test("leaves a file alone whose unstaged change is on the line to fix", () => {
  const repo = project({ ...effect3, "a.ts": good, "b.ts": good })
    .commit()
    .write({ "a.ts": bad, "b.ts": bad })
  repo.git("add", ".")
  const edited = bad.replace("bad", "edited")
  expect(repo.write({ "a.ts": edited }).run(fix)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.ts: .*unstaged changes/)
  })
  expect([repo.git("show", ":a.ts"), repo.read("a.ts"), repo.git("show", ":b.ts")]).toEqual([bad, edited, fixed])
})

test("stages the file that a fix moves code to, and moves nothing into an untracked one", () => {
  const source =
    'import { Data } from "effect"\n\nclass Gone extends Data.TaggedError("Gone") {}\n\nexport const gone = new Gone()\n'
  const repo = project({ ...effect3 })
    .commit()
    .write({ "a/user.ts": source, "b/user.ts": source })
  repo.git("add", ".")
  const { status, stderr } = repo.write({ "b/errors.ts": "// mine\n" }).run(fix)
  expect([status, stderr]).toEqual([2, expect.stringMatching(/b\/errors\.ts: .*not staged/)])
  expect(repo.git("status", "--porcelain")).toBe("A  a/errors.ts\nA  a/user.ts\nA  b/user.ts\n?? b/errors.ts\n")
  expect(repo.git("show", ":a/errors.ts")).toContain("class Gone")
  expect([repo.read("b/user.ts"), repo.read("b/errors.ts")]).toEqual([source, "// mine\n"])
})

test("keeps LF in the index and CRLF in the working tree", () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n")
  const repo = project({ ...effect3, ".gitattributes": "*.ts text eol=crlf\n" })
    .commit()
    .write({ "a.ts": crlf(bad), "b.ts": crlf(bad) })
  repo.git("add", ".")
  repo.write({ "b.ts": crlf(`${bad}// unstaged\n`) }).run(fix)
  expect([repo.git("show", ":a.ts"), repo.git("show", ":b.ts")]).toEqual([fixed, fixed])
  expect([repo.read("a.ts"), repo.read("b.ts")]).toEqual([crlf(fixed), crlf(`${fixed}// unstaged\n`)])
})

test("as a hook, it repairs the commit that is being made", () => {
  const repo = project({ ...effect3, "a.ts": good }).commit()
  fs.writeFileSync(repo.at(".git/hooks/pre-commit"), `#!/bin/sh\n"${process.execPath}" "${bin}" fix --staged\n`, {
    mode: 0o755
  })
  repo.write({ "a.ts": bad }).git("commit", "--all", "-m", "change")
  expect([repo.git("show", "HEAD:a.ts"), repo.git("status", "--porcelain")]).toEqual([fixed, ""])
})

test("--since fixes only changed files, and a finding that the baseline accepts is fixed too", () => {
  const repo = project({ ...effect3, "old.ts": bad })
    .commit()
    .write({ "new.ts": bad })
  repo.run(["baseline"])
  expect(repo.run(["fix", "--since", "main"]).status).toBe(0)
  expect([repo.read("old.ts"), repo.read("new.ts")]).toEqual([bad, fixed])
})

test.each([
  ["a b c", "a B c", "A b c", "A B c"],
  ["a b c", "a B c", "a x b y c", "a x B y c"],
  ["a b c", "i a B c", "a B c d", "i a B c d"],
  ["a b c", "a B c", "a x c", undefined],
  ["a b c", "a B c", "a c", undefined],
  ["a b c", "a i b c", "a j b c", undefined],
  ["a b c", "B c", "a x b c", undefined]
])("merges %s, fixed to %s, into %s", (...texts) => {
  const [staged, after, working, expected] = texts.map((text) => text && Buffer.from(`${text.replaceAll(" ", "\n")}\n`))
  expect(mergeFix(staged, after, working)).toEqual(expected)
})
