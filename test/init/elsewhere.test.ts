// The hooks that init writes, run where efflint or Node is not at hand.
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { parse } from "yaml"
import { HOOK_FILES } from "../../src/hook/agents.ts"
import { bin, project } from "../support/project.ts"
import { bad, exec, init, install, repo, script } from "./support.ts"

const everyAgent = Object.keys(HOOK_FILES).flatMap((agent) => ["--agent", agent])

function agentCommands(made) {
  return Object.values(HOOK_FILES).map((file) => {
    const [entry] = Object.values(JSON.parse(made.read(file)).hooks).at(-1)
    return entry.command ?? entry.hooks[0].command
  })
}

/** Sets up every agent and each kind of git hook, and gives the commands that they run. */
function everyHook(made) {
  made.git("config", "core.hooksPath", ".githooks")
  init(made, everyAgent)
  init(made.write({ ".pre-commit-config.yaml": "" }))
  init(made.write({ "lefthook.yml": "" }))
  return [
    ...agentCommands(made),
    ".githooks/pre-commit",
    parse(made.read(".pre-commit-config.yaml")).repos[0].hooks[0].entry,
    parse(made.read("lefthook.yml"))["pre-commit"].commands.efflint.run
  ]
}

function fire(commands, cwd, env = {}) {
  fs.writeFileSync(path.join(cwd, "a.ts"), bad)
  exec("git", ["add", "a.ts"], cwd)
  const input = JSON.stringify({ hook_event_name: "Stop", cwd })
  return commands.map((command) =>
    exec("/bin/sh", ["-c", command], cwd, { input, env: { CLAUDE_PROJECT_DIR: cwd, ...env } })
  )
}

const reported = Array(7).fill(expect.objectContaining({ output: expect.stringContaining("no-floating-effect") }))

test("in a worktree with no node_modules, every hook takes the main checkout's efflint", () => {
  const made = install(repo())
  const commands = everyHook(made)
  made.git("add", "--all")
  made.git("commit", "--no-verify", "--message", "adopt")
  made.git("worktree", "add", "--quiet", ".claude/worktrees/one")
  expect(fire(commands, made.at(".claude/worktrees/one"))).toEqual(reported)
})

test("in a Bun project on a machine with no Node, every hook starts efflint with bun", () => {
  const made = repo({ "bun.lock": "" })
  fs.mkdirSync(made.at("node_modules/.bin"), { recursive: true })
  fs.symlinkSync(bin, made.at("node_modules/.bin/efflint"))
  const commands = everyHook(made)
  const machine = project()
  script(machine, "bun", `#!/bin/sh\nexec '${process.execPath}' "$@"\n`)
  for (const name of ["git", "sh"])
    fs.symlinkSync(exec("sh", ["-c", `command -v ${name}`], ".").stdout.trim(), machine.at(name))
  expect(fire(commands, made.root, { PATH: machine.root })).toEqual(reported)
})

test("before efflint is installed, no agent is denied, also one that an earlier init set up", () => {
  const earlier = [{ hooks: [{ type: "command", command: "./node_modules/.bin/efflint hook gemini" }] }]
  const made = repo({ [HOOK_FILES.gemini]: JSON.stringify({ hooks: { AfterTool: earlier, AfterAgent: earlier } }) })
  init(made, everyAgent)
  const warned = { status: 1, stdout: "", output: expect.stringMatching(/efflint: (not found|No such file)/) }
  expect(fire(agentCommands(made), made.root)).toEqual(Array(4).fill(warned))
  expect(JSON.parse(made.read(HOOK_FILES.gemini)).hooks.AfterAgent).toHaveLength(1)
})
