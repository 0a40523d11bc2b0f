import { parse as parseJson } from "jsonc-parser"
import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { astGrep } from "../rules/support.ts"
import { effect3, effect4, project, repository } from "../support/project.ts"
import { bad, exec, init, install, repo, snapshot } from "./support.ts"

const everyAgent = ["claude", "cursor", "codex", "gemini"].flatMap((agent) => ["--agent", agent])

test("it writes every part, and a second run changes nothing", () => {
  const made = install(
    repo({ ".claude/commands/a.md": "", ".cursorrules": "", ".codex/config.toml": "", "GEMINI.md": "# Ours\n" })
  )
  const before = snapshot(made)
  expect(init(made)).toMatch(/Package manager +npm\nEffect +3\nGit hooks +git\nAgents +claude, cursor, codex, gemini\n/)
  const after = snapshot(made)
  expect(
    Object.keys(after)
      .filter((file) => after[file] !== before[file])
      .sort()
  ).toEqual([
    ".claude/settings.json",
    ".codex/hooks.json",
    ".cursor/hooks.json",
    ".gemini/settings.json",
    ".git/hooks/pre-commit",
    ".github/workflows/efflint.yml",
    "AGENTS.md",
    "CLAUDE.md",
    "GEMINI.md",
    "efflint.json",
    "package.json",
    "sgconfig.yml"
  ])
  expect(made.exists(JSON.parse(made.read("efflint.json")).$schema)).toBe(true)
  expect(JSON.parse(made.read("package.json")).scripts).toEqual({ check: "efflint check" })
  expect(init(made)).toContain("There is nothing to change.")
  expect(snapshot(made)).toEqual(after)
})

test("--dry-run shows the lines and writes nothing, and so does a run that cannot ask", () => {
  const made = repo()
  const before = snapshot(made)
  const dry = made.run(["init", "--dry-run", "--yes"])
  expect([dry.status, dry.stdout]).toEqual([
    0,
    expect.stringContaining('Create efflint.json: settings\n  + {\n  +   "$schema"')
  ])
  const unasked = made.run(["init"], { input: "y\n" })
  expect([unasked.status, unasked.stderr]).toEqual([2, expect.stringMatching(/no terminal.*--yes/)])
  expect(snapshot(made)).toEqual(before)
})

test("it merges, keeping comments, indentation, marks, line ends, modes and links", () => {
  const manifest = '\uFEFF{\r\n\t"scripts": {\r\n\t\t"check": "tsc"\r\n\t}\r\n}'
  const settings =
    '{\n    // Ours.\n    "hooks": {\n        "Stop": [{ "hooks": [{ "command": "say done" }] }] // loud\n    }\n}\n'
  const config = '{ "rules": { "no-try-catch": "off" } } // Ours.\n'
  const notes = Buffer.from("\uFEFF# Notes é\r\n", "utf16le")
  const made = repo({
    "package.json": manifest,
    ".claude/settings.json": settings,
    "efflint.json": config,
    "AGENTS.md": notes
  })
  fs.symlinkSync("AGENTS.md", made.at("CLAUDE.md"))
  fs.chmodSync(made.at(".claude/settings.json"), 0o600)
  init(made)

  expect(made.read("package.json")).toBe(manifest.replace('"tsc"', '"tsc",\r\n\t\t"check:efflint": "efflint check"'))
  expect(made.read("efflint.json")).toBe(config)
  expect(made.read(".claude/settings.json")).toMatch(/ {4}\/\/ Ours\.\n[^]*\], \/\/ loud\n {8}"PostToolUse"/)
  expect(parseJson(made.read(".claude/settings.json")).hooks.Stop.map(({ hooks }) => hooks[0].command)).toEqual([
    "say done",
    expect.stringMatching(/efflint" hook claude/)
  ])
  expect(fs.statSync(made.at(".claude/settings.json")).mode & 0o777).toBe(0o600)
  expect(fs.readlinkSync(made.at("CLAUDE.md"))).toBe("AGENTS.md")
  const text = fs.readFileSync(made.at("AGENTS.md"), "utf16le")
  expect(text).toMatch(/^\uFEFF# Notes é\r\n\r\n<!-- efflint:start -->\r\n/)
  expect(text).not.toMatch(/[^\r]\n|no-try-catch|start -->[^]*start -->/)
  expect(init(made)).toContain("nothing to change")
})

test.each([
  [{ "package.json": '{ "name": }' }, "package.json:1: not valid JSON"],
  [{ "package.json": '{ "scripts": [] }' }, '"scripts" must be an object'],
  [{ "efflint.json": '{ "rules": { "no-try-cach": "off" } }' }, 'did you mean "no-try-catch"'],
  [{ ".claude/settings.json": '{ "hooks": { "Stop": {} } }' }, '.claude/settings.json:1: "hooks.Stop" must be a list'],
  [{ ".cursor/hooks.json": "{\n<<<<<<< HEAD\n}" }, ".cursor/hooks.json:2: it holds a merge conflict"],
  [{ "lefthook.yml": "a: 1\npre-commit: [\n" }, "lefthook.yml:3: not valid YAML"],
  [{ ".pre-commit-config.yaml": "repos: none\n" }, '.pre-commit-config.yaml: "repos" must be a list'],
  [{ "sgconfig.yml": "ruleDirs: rules\n" }, "sgconfig.yml: ruleDirs and utilDirs must be lists"],
  [{ "AGENTS.md": "a\n<!-- efflint:start -->\nmine\n" }, "AGENTS.md:2: it needs one"],
  [{ ".github": "" }, ".github: it is a file, not a folder"]
])("it refuses %j before it writes anything", (files, cause) => {
  const made = repo(files)
  const before = snapshot(made)
  const run = made.run(["init", "--yes"])
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(cause)])
  expect(snapshot(made)).toEqual(before)
})

test("a dangling link or a read-only file is refused, and --skip goes on without it", () => {
  const made = repo({ "CLAUDE.md": "" })
  fs.chmodSync(made.at("CLAUDE.md"), 0o444)
  fs.symlinkSync("gone.yml", made.at("sgconfig.yml"))
  expect(made.run(["init", "--yes"]).stderr).toContain("CLAUDE.md: cannot write it: it is read-only")
  expect(made.run(["init", "--yes", "--skip", "instructions"]).stderr).toContain("sgconfig.yml: it is a link")
  expect(made.exists("efflint.json")).toBe(false)
  init(made, ["--skip", "instructions", "--skip", "editor"])
  expect(made.exists("efflint.json")).toBe(true)
})

describe("the section for agents", () => {
  test("follows the config, and leaves the text around it", () => {
    const made = repo({ ...effect4, "CLAUDE.md": "above\n<!-- efflint:start -->\nold\n<!-- efflint:end -->\nbelow" })
    init(made)
    expect(made.read("CLAUDE.md")).toMatch(/^above\n<!-- efflint:start[^]*uses Effect 4[^]*efflint:end -->\nbelow$/)
    made.write({ "efflint.json": '{ "preset": "strict", "rules": { "no-console-log": "off" } }' })
    init(made)
    const listed = [...made.read("CLAUDE.md").matchAll(/^- `([\w-]+)`: /gm)].map(([, id]) => id)
    expect(listed).toEqual(made.run(["rules", "--format", "compact"]).stdout.trim().split("\n"))
  })

  test.each([
    [{}, ["AGENTS.md"]],
    [{ ".claude/a": "" }, ["CLAUDE.md"]],
    [{ ".claude/a": "", "AGENTS.md": "" }, ["AGENTS.md"]],
    [{ "CLAUDE.md": "@AGENTS.md\n", "AGENTS.md": "" }, ["AGENTS.md"]]
  ])("with %j goes to %j", (files, expected) => {
    const made = repo(files)
    init(made)
    expect(
      ["AGENTS.md", "CLAUDE.md"].filter((file) => made.exists(file) && made.read(file).includes("efflint:start"))
    ).toEqual(expected)
  })
})

test.each([{ ".github/workflows/ci.yml": "- run: npx efflint check\n" }, { ".gitlab-ci.yml": "" }])(
  "no workflow is added beside %j",
  (files) => {
    const made = repo(files)
    init(made)
    expect(made.exists(".github/workflows/efflint.yml")).toBe(false)
  }
)

test("it offers a baseline, and writes one only when told to", () => {
  const made = repo({ "a.ts": bad })
  expect(made.run(["init", "--dry-run", "--baseline"]).stdout).toContain("1 finding today")
  expect(init(made)).toMatch(/1 finding today.*efflint baseline/)
  expect(made.exists("efflint-baseline.json")).toBe(false)
  init(made, ["--baseline"])
  expect(made.run(["check"]).status).toBe(0)
  made.write({ "b.ts": bad })
  init(made, ["--baseline"])
  expect(made.findings()).toEqual(["b.ts:4 no-floating-effect"])
})

test("at the top of a monorepo, the Effect versions are those of its packages", () => {
  const made = repo({
    "package.json": "{}",
    "a/package.json": effect3["package.json"],
    "b/package.json": effect4["package.json"],
    "c/package.json": "{"
  })
  expect(init(made)).toMatch(/^Effect +3, 4$/m)
  expect(made.read("AGENTS.md")).toContain("uses Effect 3 or 4, by package.")
})

test("outside git and without a package.json, it writes the rest and says what is missing", () => {
  const made = project()
  expect(init(made)).toMatch(/no package.json[^]*not a git repository/)
  expect(made.exists("efflint.json")).toBe(true)
})

test("below a config it sets up that project, and --preset does not overrule it", () => {
  const made = repo({ "efflint.json": "{}", "packages/a/package.json": "{}" })
  expect(made.run(["init", "--yes", "--preset", "strict"]).stderr).toContain('already chooses the preset "recommended"')
  init(made, [], { cwd: "packages/a" })
  expect([made.exists("packages/a/efflint.json"), made.exists("AGENTS.md")]).toEqual([false, true])
})

test("each agent's command answers its edit and stop events, from where that agent runs it", () => {
  const home = "it's a $repo"
  const made = project({
    [`${home}/app/package.json`]: effect4["package.json"],
    [`${home}/app/src/a.ts`]: bad,
    [`${home}/.claude/a`]: ""
  })
  install(made, `${home}/app`).git("init", "--quiet", home)
  init(made, everyAgent, { cwd: `${home}/app` })
  const [top, app] = [made.at(home), made.at(`${home}/app`)]
  const agents = [
    [path.join(top, ".claude/settings.json"), path.join(app, "src")],
    [path.join(app, ".codex/hooks.json"), path.join(app, "src")],
    [path.join(app, ".cursor/hooks.json"), app],
    [path.join(app, ".gemini/settings.json"), app]
  ]
  const answers = agents.flatMap(([file, cwd]) =>
    Object.entries(JSON.parse(fs.readFileSync(file, "utf8")).hooks).map(([event, [entry]]) => {
      const input = JSON.stringify({
        hook_event_name: event,
        cwd,
        tool_input: { file_path: path.join(app, "src/a.ts") }
      })
      return exec("sh", ["-c", entry.command ?? entry.hooks[0].command], cwd, {
        input,
        env: { CLAUDE_PROJECT_DIR: top }
      }).output
    })
  )
  expect(answers).toEqual(Array(8).fill(expect.stringContaining("no-floating-effect")))
  expect(init(made, [], { cwd: `${home}/app` })).toContain("nothing to change")
})

test("what it writes passes the project's formatter, in that project's style", () => {
  const made = install(
    repo({
      ".oxfmtrc.json": '{ "useTabs": true, "singleQuote": true, "proseWrap": "always", "printWidth": 70 }\n',
      ".claude/settings.json": '{ "model": "any" }\n',
      "AGENTS.md": "#   Never   formatted\n"
    })
  )
  fs.symlinkSync(path.join(repository, "node_modules/oxfmt"), made.at("node_modules/oxfmt"))
  const oxfmt = (...args) => exec(process.execPath, ["node_modules/oxfmt/bin/oxfmt", ...args], made.root)
  oxfmt("package.json", ".oxfmtrc.json")
  init(made, ["--agent", "gemini"])
  expect(oxfmt("--list-different").stdout.trim()).toBe("AGENTS.md")
  expect(made.read("AGENTS.md")).toMatch(/^#   Never   formatted\n/)
  expect(init(made)).toContain("nothing to change")
})

describe("sgconfig.yml", () => {
  const found = (made) => {
    const run = astGrep(["scan", "--json"], made.root)
    if (run.stdout === "") throw new Error(run.stderr)
    return JSON.parse(run.stdout)
      .map(({ file, ruleId }) => `${file} ${ruleId}`)
      .sort()
  }

  test("gives plain ast-grep the rules of an installed package that git ignores", () => {
    const made = repo({ "src/a.ts": bad, "src/b.js": bad, "src/c.tsx": bad })
    fs.cpSync(path.join(repository, "rules"), made.at("node_modules/efflint/rules"), { recursive: true })
    init(made, ["--preset", "strict"])
    expect(made.read("sgconfig.yml")).toContain("rules/strict")
    expect(found(made)).toEqual(["src/a.ts no-floating-effect", "src/c.tsx no-floating-effect-tsx"])
    expect(astGrep(["run", "--lang", "js", "--pattern", "Effect.log($A)"], made.root).stdout).toContain("src/b.js")
  })

  test("of a team's own stays as it is, and efflint runs its rules", () => {
    const rule =
      "id: no-debugger\nlanguage: JavaScript\nseverity: error\nmessage: Remove it.\nrule: { kind: debugger_statement }\n"
    const config = "ruleDirs: [lint] # Ours.\n"
    const made = install(
      repo({ "sgconfig.yml": config, "lint/a.yml": rule, "src/a.ts": bad, "src/b.js": "debugger\n" })
    )
    expect(init(made)).toContain("This project uses ast-grep")
    expect([made.read("sgconfig.yml"), found(made)]).toEqual([config, ["src/b.js no-debugger"]])
    expect(made.findings()).toEqual(["src/a.ts:4 no-floating-effect", "src/b.js:1 no-debugger"])
    expect(made.read("AGENTS.md")).toContain("- `no-debugger`: Remove it.")
  })

  test("is not made for a team that runs ast-grep without one", () => {
    const made = install(repo({ "package.json": '{ "devDependencies": { "@ast-grep/cli": "*" } }' }))
    init(made)
    expect(made.exists("sgconfig.yml")).toBe(false)
  })

  test("that lists our rules follows the preset, unless a rule of the team's has the id of one of ours", () => {
    const made = install(repo({ "src/a.ts": bad }))
    init(made)
    const config = made.read("sgconfig.yml").replace("ruleDirs:\n", "ruleDirs:\n  - lint\n")
    const rule = (id) => ({ "lint/a.yml": `id: ${id}\nlanguage: TypeScript\nrule: { kind: debugger_statement }\n` })
    made.write({ "sgconfig.yml": config, "efflint.json": '{ "preset": "strict" }', ...rule("no-process-env") })
    expect(init(made)).toContain('both use the id "no-process-env"')
    expect(made.read("sgconfig.yml")).toBe(config)
    init(made.write(rule("no-debugger")))
    expect(made.read("sgconfig.yml")).toContain("rules/strict")
    expect(found(made)).toEqual(["src/a.ts no-floating-effect"])
  })
})
