import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { parse } from "yaml"
import { effect3, project, repository } from "../support/project.ts"
import { bad, exec, good, init, install, repo, script, snapshot, tryCommit } from "./support.ts"

function expectGate(made, file = "src/a.ts", options = {}) {
  const blocked = tryCommit(made, { [file]: bad }, options)
  expect(blocked.output).toContain("no-floating-effect")
  expect(blocked.status).toBe(1)
  const passed = tryCommit(made, { [file]: good }, options)
  expect(passed.status, passed.output).toBe(0)
  return passed.output
}

const husky = path.join(repository, "node_modules/husky/bin.js")

test("the plain hook blocks the first commit, then lets the corrected one through", () => {
  const made = install(repo())
  init(made)
  expectGate(made)
  expect(made.git("rev-list", "--count", "HEAD").trim()).toBe("1")
})

test("husky blocks and passes, keeps its own commands, and can be switched off", () => {
  const made = install(repo({ ".husky/pre-commit": "echo theirs ran\n" }))
  exec(process.execPath, [husky], made.root)
  expect(init(made)).not.toContain("not active")
  expect(made.exists(".git/hooks/pre-commit")).toBe(false)
  expect(expectGate(made)).toContain("theirs ran")
  expect(tryCommit(made, { "src/b.ts": bad }, { env: { HUSKY: "0" } }).status).toBe(0)
})

test("husky that is not active yet is named, and works once it is", () => {
  const made = install(repo({ "package.json": '{ "devDependencies": { "husky": "^9", "effect": "^3" } }' }))
  expect(init(made)).toContain("husky is not active in this checkout")
  exec(process.execPath, [husky], made.root)
  expectGate(made)
})

test.each([
  ["exit", "#!/bin/sh\necho theirs ran\nexit 0\n"],
  ["exec", "#!/usr/bin/env bash\nset -eu\nWORD='theirs ran'\nexec echo $WORD"],
  ["a string of several lines", 'WORD="theirs\nran"\necho $WORD\n'],
  ["node", '#!/usr/bin/env node\nconsole.log("theirs ran")\n']
])("a hook with %s still runs", (_name, text) => {
  const made = install(repo())
  script(made, ".git/hooks/pre-commit", text)
  init(made)
  expect(expectGate(made)).toContain("theirs ran")
  expect(init(made)).toContain("nothing to change")
})

test.each(["#!/bin/sh\nfalse\n", "#!/usr/bin/env node\nprocess.exit(1)\n"])(
  "a linked hook that fails still blocks: %j",
  (text) => {
    const made = install(repo())
    script(made, "tools/hook", text)
    fs.symlinkSync("../../tools/hook", made.at(".git/hooks/pre-commit"))
    init(made)
    expect(tryCommit(made, { "src/a.ts": good }).status).toBe(1)
    expect(Object.values(snapshot(made))).toContain("-> ../../tools/hook")
    expect(made.read("tools/hook")).not.toContain(repository)
  }
)

test("the gate runs after the lines that set up PATH", () => {
  const made = repo()
  script(made, ".git/hooks/pre-commit", '#!/bin/sh\nexport PATH="/opt/node/bin:$PATH"\n\n# Tests.\nnpm test\n')
  init(made)
  expect(made.read(".git/hooks/pre-commit")).toMatch(
    /^#!\/bin\/sh\nexport PATH=.*\n\n# efflint[^]*\n\n# Tests.\nnpm test\n$/
  )
})

test.each([
  [".husky/pre-commit", /^npx lint-staged\n\n# efflint/],
  [".git/hooks/pre-commit", /^# efflint[^]*\nnpx lint-staged\n$/]
])("in %s, lint-staged goes first only where its failure would still block", (file, order) => {
  const made = repo()
  script(made, file, "npx lint-staged\n")
  init(made)
  expect(made.read(file)).toMatch(order)
})

test("a hook that was switched off stays off", () => {
  const made = repo()
  made.write({ ".git/hooks/pre-commit": "#!/bin/sh\nfalse\n" })
  expect(init(made)).toContain("is not executable")
  expect(fs.statSync(made.at(".git/hooks/pre-commit")).mode & 0o111).toBe(0)
})

test("core.hooksPath is followed, and a missing efflint blocks without fetching anything", () => {
  const made = repo()
  made.git("config", "core.hooksPath", ".githooks")
  init(made)
  expect(made.read(".githooks/pre-commit")).not.toMatch(/npx|dlx|bunx|efflint\.cjs/)
  // A shell blames permissions for any missing command if a folder on PATH is closed to it.
  const PATH = process.env.PATH.split(path.delimiter)
    .filter((folder) => fs.existsSync(folder))
    .join(path.delimiter)
  const missing = tryCommit(made, { "src/a.ts": good }, { env: { PATH } })
  expect([missing.status, missing.output]).toEqual([1, expect.stringMatching(/efflint: (command )?not found/)])
  expectGate(install(made))
})

test("a hooks folder that every repository shares is left alone", () => {
  const home = project()
  home.write({ gitconfig: `[core]\nhooksPath = ${home.at("hooks")}\n` })
  expect(init(repo(), [], { env: { GIT_CONFIG_GLOBAL: home.at("gitconfig") } })).toContain(
    "Add this to your pre-commit hook"
  )
  expect(home.exists("hooks")).toBe(false)
})

test("from a worktree without node_modules, the shared hook guards it and spares a branch without efflint", () => {
  const made = repo({ ".gitignore": "tree\n" }).commit()
  made.git("worktree", "add", "--quiet", "tree")
  init(made, [], { cwd: "tree" })
  expectGate(made, "src/a.ts", { cwd: "tree" })
  expect(tryCommit(made, { "src/a.ts": bad }).status).toBe(0)
})

test("two projects of a monorepo share the hook, and an odd folder name stays text", () => {
  const odd = "apps/it's $(touch ran) `touch ran`"
  const made = install(
    repo({ [`${odd}/package.json`]: effect3["package.json"], "apps/b/package.json": "{}", "package-lock.json": "{}" })
  )
  init(made, [], { cwd: odd })
  init(made, [], { cwd: "apps/b" })
  expect(tryCommit(made, { "elsewhere/a.ts": bad }).status).toBe(0)
  expectGate(made, `${odd}/src/a.ts`)
  expectGate(made, "apps/b/src/a.ts")
  expect(Object.keys(snapshot(made)).filter((file) => path.basename(file) === "ran")).toEqual([])
  expect(parse(made.read(".github/workflows/efflint-apps-b.yml")).jobs.check.steps.slice(-3, -1)).toEqual([
    { run: "npm ci" },
    { run: "../../node_modules/.bin/efflint check --format github", "working-directory": "apps/b" }
  ])
  expect(init(made, [], { cwd: odd })).toContain("nothing to change")
})

test.each([
  [
    "lefthook.yml",
    "# Ours.\npre-commit:\n    jobs:\n    - run: echo a # first\n",
    (config) => config["pre-commit"].jobs[1].run
  ],
  [".lefthook.yaml", "pre-push:\n  commands: {}\n", (config) => config["pre-commit"].commands.efflint.run],
  ["lefthook.json", '{ "pre-commit": { "commands": {} } }', (config) => config["pre-commit"].commands.efflint.run],
  [
    ".pre-commit-config.yaml",
    "repos:\n-   repo: meta\n    hooks:\n    -   id: identity\n",
    (config) => config.repos[1].hooks[0].entry
  ]
])("%s gains a command that is the gate", (file, text, commandOf) => {
  const made = install(repo({ [file]: text, "src/a.ts": bad }))
  expect(init(made)).toMatch(/Run "(lefthook|pre-commit) install"/)
  expect(made.exists(".git/hooks/pre-commit")).toBe(false)
  made.git("add", "--all")
  const run = exec("sh", ["-c", commandOf(parse(made.read(file)))], made.root)
  expect([run.status, run.output]).toEqual([1, expect.stringContaining("no-floating-effect")])
  expect(init(made)).toContain("nothing to change")
})

test("npm pack prints only the tarball's name, which pre-commit relies on", () => {
  const manifest = { name: "packed", version: "1.0.0", scripts: { prepare: "node -e 0" } }
  const made = project({
    "package.json": JSON.stringify(manifest),
    ".npmrc": fs.readFileSync(path.join(repository, ".npmrc"))
  })
  expect(exec("npm", ["pack", "--dry-run", "--offline"], made.root).stdout).toBe("packed-1.0.0.tgz\n")
})

test("the entries of .pre-commit-hooks.yaml are commands that work", () => {
  const made = repo({ "src/a.ts": bad })
  const hooks = parse(fs.readFileSync(path.join(repository, ".pre-commit-hooks.yaml"), "utf8"))
  expect(hooks.map(({ id, language }) => `${id} ${language}`)).toEqual(["efflint node", "efflint-fix node"])
  const [check, fix] = hooks.map(({ entry }) => [...entry.split(" ").slice(1), "src/a.ts"])
  expect([check, fix].map((args) => made.run(args).status)).toEqual([1, 0])
  expect(made.read("src/a.ts")).toBe(good)
})
