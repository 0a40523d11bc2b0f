import { expect, test } from "vitest"
import { project } from "../support/project.ts"
import { CLEAN, LOGS, THROWS } from "../support/sources.ts"

const configured = (config, files) => project({ "efflint.json": JSON.stringify(config), ...files })
const filesOf = ({ findings }, ...args) => findings(...args).map((finding) => finding.replace(/:\d+ .*/, ""))

test.each([
  ['{ "presett": "strict" }', 'efflint.json:1: unknown key "presett"; did you mean "preset"?'],
  [
    '{\n  "rules": { "no-try-cach": "off" }\n}',
    'efflint.json:2: unknown rule "no-try-cach"; did you mean "no-try-catch"?'
  ],
  ['{ "rules": { "no-try-catch": "eror" } }', 'did you mean "error"?'],
  ['{ "overrides": [{ "files": ["a"], "rules": { "no-consol-log": "off" } }] }', 'did you mean "no-console-log"?'],
  ['{ "overrides": [{ "rules": {} }] }', '"overrides[0].files" is missing.'],
  ['{ "ignore": "dist" }', '"ignore" must be a list.'],
  ['{\n  "scope": "all"\n  "preset": "strict"\n}', "efflint.json:3: not valid JSON: comma expected."],
  ['{ "ignore": [""] }', '"ignore[0]" cannot be empty.'],
  ['{ "effectVersion": 5 }', "cannot be 5; use one of 3, 4."],
  ['{ "rules": { "no-try-catch": ["error"] } }', "cannot be a list; use one of error,"],
  ["", "the file is empty"],
  ["<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> other\n", "merge conflict"]
])("the config %j is refused", (text, cause) => {
  const { status, stdout, stderr } = project({ "efflint.json": text, "a.ts": CLEAN }).run(["scan"])
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" })
  expect(stderr).toMatch(/^efflint: [^\n]+\n$/)
  expect(stderr).toContain(cause)
})

test.each(["", "// comment\n"])("a config that nests without end is refused by name", (lead) => {
  const text = `${lead}{ "preset": ${"[".repeat(50_000)}${"]".repeat(50_000)} }`
  expect(project({ "efflint.json": text }).run(["scan"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^efflint: efflint\.json:\d: /)
  })
})

test("a named file that is left out is said to be", () => {
  const { run } = configured({ ignore: ["gen/"] }, { "a.ts": CLEAN, "gen/b.ts": THROWS, ".storybook/c.ts": THROWS })
  expect(run(["scan", "a.ts", "gen/b.ts", ".storybook/c.ts"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("gen/b.ts and 1 other file were not scanned")
  })
  expect(run(["scan"]).stderr).toBe("")
})

test("rules take a severity, by alias too, and a later override wins", () => {
  const { report } = configured(
    {
      rules: { "no-throw-in-effect-generator": "warning" },
      overrides: [
        { files: ["legacy/"], rules: { "no-throw-in-effect": "off" } },
        { files: ["legacy/kept.ts"], rules: { "no-throw-in-effect": "error" } }
      ]
    },
    { "a.ts": THROWS, "legacy/b.ts": THROWS, "legacy/kept.ts": THROWS }
  )
  expect(report().findings.map(({ file, severity }) => `${file} ${severity}`)).toEqual([
    "a.ts warning",
    "legacy/kept.ts error"
  ])
})

test("the config is found upward, takes comments, and gives the same result from any folder", () => {
  const made = project({
    "efflint.json": '{\n  // generated\n  "ignore": ["src/gen/**"],\n}',
    "src/a.ts": THROWS,
    "src/gen/b.ts": THROWS
  })
  expect(filesOf(made)).toEqual(["src/a.ts"])
  expect(filesOf(made, ["scan"], { cwd: "src" })).toEqual(["a.ts"])
  expect(filesOf(made, ["scan", "b.ts"], { cwd: "src/gen" })).toEqual([])
})

test("--preset, --rule and --config overrule the nearest config", () => {
  const text = `${THROWS}export const home = process.env.HOME\n`
  const { findings } = configured(
    { preset: "strict" },
    { "a.ts": text, "other.json": '{ "rules": { "no-throw-in-effect": "off" } }' }
  )
  expect(findings()).toEqual(["a.ts:3 no-throw-in-effect", "a.ts:5 no-process-env"])
  expect(findings(["scan", "--preset", "recommended"])).toEqual(["a.ts:3 no-throw-in-effect"])
  expect(findings(["scan", "--rule", "no-process-env"])).toEqual(["a.ts:5 no-process-env"])
  expect(findings(["scan", "--config", "other.json"])).toEqual([])
})

test("a config that is kept beside the code reaches it by ../", () => {
  const config = {
    ignore: ["../src/gen/", "!../src/gen/kept.ts"],
    roles: { test: ["../src/checks/"] },
    overrides: [{ files: ["../src/legacy/**"], rules: { "no-console-log": "off" } }]
  }
  const sources = ["a", "gen/b", "gen/kept", "checks/c", "legacy/d"].map((name) => [`src/${name}.ts`, LOGS])
  const made = project({ "tools/lint.json": JSON.stringify(config), ...Object.fromEntries(sources) }).commit()
  expect(filesOf(made, ["scan", "--config", "tools/lint.json"])).toEqual(["src/a.ts", "src/gen/kept.ts"])
  expect(filesOf(made, ["scan", "--config", "../tools/lint.json"], { cwd: "src" })).toEqual(["a.ts", "gen/kept.ts"])
})

test("scope and barrels decide which files are Effect files", () => {
  const from = (source) => THROWS.replace('"effect"', `"${source}"`)
  const files = {
    "plain.ts": "console.log(1)\n",
    "named.ts": from("@acme/std"),
    "src/near.ts": from("../lib/fx.js"),
    "own.ts": from("./effect")
  }
  expect(filesOf(configured({}, files))).toEqual(["own.ts"])
  expect(filesOf(configured({ barrels: ["@acme/std", "./lib/fx.ts"] }, files))).toEqual([
    "named.ts",
    "own.ts",
    "src/near.ts"
  ])
  expect(filesOf(configured({ scope: "all" }, files))).toEqual(["own.ts", "plain.ts"])
})

test("roles go by the path below the root, and each list can be replaced or extended", () => {
  const files = Object.fromEntries(
    ["a.ts", "a.adapter.ts", "a.test.ts", "main.ts", "view.tsx", "io/b.ts"].map((file) => [file, LOGS])
  )
  expect(filesOf(configured({}, files))).toEqual(["a.ts", "io/b.ts"])
  expect(filesOf(configured({ roles: { boundary: ["...", "io/"] } }, files))).toEqual(["a.ts"])
  expect(filesOf(configured({ roles: { boundary: ["io/"] } }, files))).toEqual([
    "a.adapter.ts",
    "a.ts",
    "main.ts",
    "view.tsx"
  ])
  expect(
    filesOf(project({ "tests/app/efflint.json": "{}", "tests/app/a.ts": LOGS }), ["scan"], { cwd: "tests/app" })
  ).toEqual(["a.ts"])
})

test.each([
  ["in git", (made) => made.commit()],
  ["outside git", (made) => made]
])("%s, every source type is found, less what is ignored, hidden, declared or cloned", (_, prepare) => {
  const wanted = [
    "a.cjs",
    "a.cts",
    "a.js",
    "a.jsx",
    "a.mjs",
    "a.mts",
    "a.ts",
    "a.tsx",
    "src/repos/a.ts",
    "vendor/orders/a.ts"
  ]
  const unwanted = [
    "a.d.ts",
    "out/a.ts",
    "node_modules/x/a.ts",
    ".cache/a.ts",
    "repos/a.ts",
    "references/a.ts",
    "vendor/lib/src/a.ts"
  ]
  const made = configured(
    {},
    {
      ".gitignore": "out/\n",
      "vendor/lib/LICENSE": "",
      ...Object.fromEntries([...wanted, ...unwanted].map((file) => [file, THROWS]))
    }
  )
  expect(filesOf(prepare(made))).toEqual(wanted)
})
