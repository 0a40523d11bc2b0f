// Has a release set up a project, and records what it wrote and how it answered, for every later version to keep.
// Usage: npx tsx test/compatibility/record.ts <the folder of that release, built and with its dependencies>
import { execFileSync, spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { fieldsOf, pack } from "./archive.ts"

const release = path.resolve(process.argv[2])
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "efflint-release-")))
const at = (file) => path.join(root, file)
const read = (file) => fs.readFileSync(at(file), "utf8")
const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: root }).toString()

function write(files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true })
    fs.writeFileSync(at(file), text)
  }
}

const run = (line, input = "") =>
  spawnSync(process.execPath, [at("node_modules/.bin/efflint"), ...line.split(" ").filter(Boolean)], {
    cwd: root,
    input,
    encoding: "utf8"
  })

function must(line) {
  const { status, stdout, stderr } = run(line)
  if (status !== 0) throw new Error(`"efflint ${line}" exited ${status}: ${stdout}${stderr}`)
  return stdout
}

function install() {
  for (const part of ["dist", "rules", "package.json"])
    fs.cpSync(path.join(release, part), at(`node_modules/efflint/${part}`), { recursive: true })
  fs.symlinkSync(path.join(release, "node_modules"), at("node_modules/efflint/node_modules"))
  fs.mkdirSync(at("node_modules/.bin"))
  fs.symlinkSync("../efflint/dist/efflint.cjs", at("node_modules/.bin/efflint"))
}

/** The bad example of each rule, as `explain` shows it. */
const badExamples = (rules) =>
  rules.flatMap(({ id }) => {
    const [, code] = /^Bad.*:\n\n((?: {4}.*\n|\n)+)/m.exec(must(`explain ${id}`)) ?? []
    const extension = /<\/|\/>/.test(code) ? "tsx" : "ts"
    return code ? [[`${id}.${extension}`, `${code.replace(/^ {4}/gm, "").trimEnd()}\n`]] : []
  })

/** Hides every finding in a folder, with each form of comment in turn. */
function suppress(folder) {
  const findings = JSON.parse(run(`scan ${folder} --format json`).stdout).findings
  for (const [turn, file] of [...new Set(findings.map((finding) => finding.file))].entries()) {
    const idsAt = (line) => [
      ...new Set(findings.filter((one) => one.file === file && (line ?? one.line) === one.line).map(({ rule }) => rule))
    ]
    const form = ["above", "beside", "file", "ast-grep"][file.endsWith("x") || read(file).includes("`") ? 2 : turn % 4]
    const lines = read(file)
      .split("\n")
      .map((line, index) => {
        const ids = idsAt(index + 1).join(", ")
        if (ids === "" || form === "file") return line
        if (form === "beside") return `${line} // efflint-ignore ${ids} -- kept from before`
        const comment = form === "above" ? `efflint-ignore ${ids} -- kept from before` : `ast-grep-ignore: ${ids}`
        return `${/^ */.exec(line)[0]}// ${comment}\n${line}`
      })
    const heading = form === "file" ? [`// efflint-ignore-file ${idsAt().join(", ")} -- kept from before`] : []
    write({ [file]: [...heading, ...lines].join("\n") })
  }
}

const program = (body, from = "effect") =>
  `import { Effect } from "${from}"\n\nexport const run = Effect.gen(function* () {\n  ${body}\n})\n`
const LOGS = 'import { Effect } from "effect"\n\nexport const greet = () => console.log("hello")\n'

const { version } = JSON.parse(fs.readFileSync(path.join(release, "package.json"), "utf8"))
git("init", "--quiet", "--initial-branch=main")
write({
  "package.json": json({ type: "module", dependencies: { effect: "^3.22.0" }, devDependencies: { efflint: version } }),
  ".gitignore": "node_modules\n"
})
install()
must("init --yes --agent claude --agent cursor --agent codex --agent gemini")
must("new-rule no-moment")

const { rules } = JSON.parse(must("rules --format json"))
const everyRule = Object.fromEntries(rules.map(({ id, aliases }) => [aliases[0] ?? id, "error"]))
const examples = badExamples(rules.filter(({ preset }) => preset !== "own"))
write({
  ...Object.fromEntries(
    ["accepted", "suppressed"].flatMap((folder) => examples.map(([file, code]) => [`${folder}/domain/${file}`, code]))
  ),
  "strict.json": json({ preset: "strict" }),
  // Each key of this config decides the verdict of one of these files.
  "configured/efflint.json": `// Comments are allowed.\n${json({
    preset: "strict",
    rules: { "no-console-log": "warn", "prefer-effect-fn": "off" },
    scope: "effect",
    ignore: ["*.gen.[jt]s", "{old,older}/", "!old/kept.ts"],
    roles: { boundary: ["...", "edge/"], test: ["trials/"] },
    barrels: ["@acme/std"],
    effectVersion: 3,
    overrides: [{ files: ["plain/"], scope: "all", rules: { "no-console-log": "error" } }]
  })}`,
  ...Object.fromEntries(
    ["a.ts", "a.gen.ts", "old/a.ts", "old/kept.ts", "edge/a.ts", "trials/a.ts"].map((file) => [
      `configured/${file}`,
      LOGS
    ])
  ),
  "configured/barrel.ts": program("throw problem", "@acme/std"),
  "configured/plain/a.ts": 'export const greet = () => console.log("hello")\n',
  "configured/strict.ts": program("return process.env.PORT"),
  "src/cart.ts": `${program("return yield* Effect.succeed(1)")}\nexport class Cart {\n  total() {\n    return 0\n  }\n}\n`,
  "docs/cart.md": "# Cart\n\nA cart has a total.\n\n## Totals\n\nIt starts at 0.\n",
  "docs/guide.md": "# Guide\n\nSee [the cart](cart.md).\n",
  "efflint.json": json({ ...JSON.parse(read("efflint.json")), overrides: [{ files: ["domain/"], rules: everyRule }] })
})
suppress("suppressed")
must("baseline accepted")
for (const target of ["src/cart.ts", "src/cart.ts#run", "src/cart.ts#Cart.total"])
  must(`drift link docs/cart.md ${target}`)
must("drift link docs/guide.md docs/cart.md#totals")
must("check accepted suppressed src docs")
git("add", "--all")
git("commit", "--quiet", "--no-verify", "--message", "adopt")

const names = [...git("ls-files", "-z").split("\0").filter(Boolean), ".git/hooks/pre-commit"]
// The git hook names the folder that it was written in.
const files = Object.fromEntries(names.map((file) => [file, read(file).replaceAll(root, "/project")]))

/** None of these changes a file. */
const LINES = [
  "--version",
  "src",
  "check --format github -- configured",
  "check src docs --format json --no-cache --staged",
  "scan --since HEAD --format compact",
  "scan configured --format json",
  "scan configured --format sarif",
  "scan configured --format gitlab",
  "scan configured/a.ts --format agent",
  "scan configured/a.ts --max-warnings 0",
  "scan configured/strict.ts --preset recommended",
  "scan configured/strict.ts --config strict.json --rule no-process-env --format=json",
  "scan --stdin-filename src/new.ts --format json",
  "scan missing",
  "scan --rule missing",
  "fix configured --dry-run --unsafe --format json",
  "rules --format json --preset strict",
  "explain no-try-catch",
  "baseline --prune src",
  "init --dry-run --skip workflow",
  "drift lint --format json",
  "drift check --silent --changed src",
  "drift status --format json",
  "drift refs src/cart.ts",
  "drift link docs/cart.md src/cart.ts --doc-is-still-accurate",
  "drift unlink docs/cart.md src/missing.ts"
]
const input = program("throw problem")
const answers = LINES.map((line) => {
  const { status, stdout } = run(line, input)
  const parsed = /^[[{]/.test(stdout) ? JSON.parse(stdout) : undefined
  const findings = parsed?.findings?.map((one) => `${one.file}:${one.line}:${one.column} ${one.severity} ${one.rule}`)
  return { line, status, fields: parsed && fieldsOf(parsed), findings }
})
const commands = [...must("--help").matchAll(/^ {2}([a-z-]+(?: [a-z]+)?) {2}/gm)].map(([, name]) => [
  name,
  must(`${name} --help`).match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm) ?? []
])
const hookIds = fs.readFileSync(path.join(release, ".pre-commit-hooks.yaml"), "utf8").match(/(?<=^- id: ).+/gm)
const ruleIds = [
  ...rules.flatMap(({ id, aliases }) => [id, ...aliases]),
  "invalid-suppression",
  "unused-suppression",
  "doc-drift"
]

const stored = path.join(import.meta.dirname, "../fixtures/releases", version)
fs.writeFileSync(`${stored}.txt`, pack(files))
fs.writeFileSync(`${stored}.json`, json({ commands: Object.fromEntries(commands), ruleIds, hookIds, input, answers }))
fs.rmSync(root, { recursive: true })
