import * as Effect from "effect/Effect"
import { expect, test } from "vitest"
import { Disk, workingTree } from "../../src/platform/disk.adapter.ts"
import { rangeIn, versionInImports, versionOfRange } from "../../src/workspace/effect-range.ts"
import { makeVersionLookup } from "../../src/workspace/effect-version.ts"
import { project } from "../support/project.ts"

const USES_CATCH_ALL =
  'import { Effect } from "effect"\nexport const a = Effect.catchAll(task, (error) => Effect.fail(error))\n'
const declares = (range, more = {}) => JSON.stringify({ dependencies: { effect: range }, ...more })

test("each package is judged by its own Effect version", () => {
  const packages = {
    "range-4": { "package.json": declares("^4.1.0") },
    "range-3": { "package.json": declares("^3.20.0") },
    beta: { "package.json": declares("4.0.0-beta.50") },
    either: { "package.json": declares("^3 || ^4") },
    "installed-4": {
      "package.json": declares("^3.20.0"),
      "node_modules/effect/package.json": '{ "version": "4.2.0" }'
    },
    "installed-3": {
      "package.json": declares("^4.1.0"),
      "node_modules/effect/package.json": '{ "version": "3.22.0" }'
    },
    "pnpm-4": { "package.json": declares("catalog:"), "pnpm-workspace.yaml": "catalog:\n  effect: ^4.1.0\n" },
    "bun-4": { "package.json": declares("catalog:next", { workspaces: { catalogs: { next: { effect: "4.1.0" } } } }) },
    "workspace-4": {
      "package.json": declares("workspace:*"),
      "packages/effect/package.json": '{ "name": "effect", "version": "4.1.0" }'
    },
    "specifier-4": {
      "package.json": declares("^3.20.0"),
      "src/a.ts": USES_CATCH_ALL.replace("effect", "npm:effect@4")
    },
    "config-4": { "package.json": "{}", "efflint.json": '{ "effectVersion": 4 }' },
    "config-overruled": { "package.json": declares("^3.20.0"), "efflint.json": '{ "effectVersion": 4 }' },
    "tag-pnpm-4": {
      "package.json": declares("latest"),
      "pnpm-lock.yaml":
        "packages:\n  '@effect/vitest@3.0.0': {}\n  side-effect@3.0.0: {}\n  effect@4.1.0:\n    resolution: {}\n"
    },
    "tag-npm-4": {
      "package.json": declares("latest"),
      "package-lock.json": JSON.stringify({ packages: { "node_modules/effect": { version: "4.1.0" } } }, null, 2)
    },
    "tag-bun-4": {
      "package.json": declares("latest"),
      "bun.lock": '{ "packages": { "effect": ["effect@4.1.0", ""] } }'
    },
    "tag-yarn-4": { "package.json": declares("latest"), "yarn.lock": 'effect@latest:\n  version "4.1.0"\n' },
    "tag-berry-4": { "package.json": declares("latest"), "yarn.lock": '"effect@npm:latest":\n  version: 4.1.0\n' },
    "plugin-catalog-4": {
      "package.json": declares("catalog:shared"),
      "pnpm-lock.yaml": "packages:\n  effect@4.1.0: {}\n"
    },
    "tag-of-either": {
      "package.json": declares("latest"),
      "pnpm-lock.yaml": "packages:\n  effect@4.1.0: {}\n  effect@3.1.0: {}\n"
    },
    untold: { "package.json": "{}" }
  }
  const files = Object.entries(packages).flatMap(([name, own]) =>
    Object.entries({ "src/a.ts": USES_CATCH_ALL, ...own }).map(([file, text]) => [`${name}/${file}`, text])
  )
  const onEffect4 = Object.keys(packages)
    .filter((name) => name.endsWith("-4"))
    .sort()
  expect(project(Object.fromEntries(files)).findings()).toEqual(
    onEffect4.map((name) => `${name}/src/a.ts:2 no-outdated-api`)
  )
})

const installs = (version) => ({ "node_modules/effect/package.json": JSON.stringify({ version }) })
const imports = (map) => JSON.stringify({ imports: map })

test.each([
  ["3", "npm:effect@3.22.1"],
  ["4", "npm:~4.1.0"],
  ["4", "patch:effect@npm%3A4.1.3#./.yarn/patches/fix-3.0.0.patch"],
  ["4-pre", "patch:effect@patch%3Aeffect@npm%253A4.0.0-beta.9%23./a.patch#./b.patch"],
  ["3", "patch:effect@^3.19.0#./a.patch::locator=app"],
  ["4", "file:../vendor/effect-4.1.0.tgz"],
  ["4-pre", "https://example.com/effect/-/effect-4.0.0-rc.2.tgz"],
  ["3", "github:Effect-TS/effect#semver:^3.20"],
  ["4", "npm:/effect@^4.1/"],
  ["4", "https://example.com/effect@4.1.0/Effect?target=deno"],
  ["4", ">=4"],
  [undefined, "npm:effect"],
  [undefined, "npm:other-effect@4.1.0"],
  [undefined, "latest"],
  [undefined, ">=3.20"]
])("Effect %s is what %s asks for", (version, specifier) => {
  expect(versionOfRange(rangeIn(specifier))).toBe(version)
})

test("a file's own import names its version, and a comment does not", () => {
  expect(versionInImports('import {\n  Effect\n} from "npm:effect@^4.1"')).toBe("4")
  expect(versionInImports("import * as Effect from 'npm:effect@3.22.0/Effect'")).toBe("3")
  expect(versionInImports('// import { Effect } from "npm:effect@4"\nimport { Effect } from "effect"')).toBeUndefined()
})

test("the nearest declaration beats an install above it, unless that install could be its own", async () => {
  const workspace = (more) => JSON.stringify({ workspaces: ["./apps/*"], ...more })
  const cases = {
    "other major": ["4", { ...installs("3.22.0"), "apps/a/package.json": declares("^4.1.0") }],
    "other way": ["3", { ...installs("4.2.0"), "apps/a/package.json": declares("~3.20.0") }],
    "pinned beta": ["4-pre", { ...installs("4.2.0"), "apps/a/package.json": declares("4.0.0-beta.7") }],
    "beta or later": ["4", { ...installs("4.2.0"), "apps/a/package.json": declares("^4.0.0-beta.7") }],
    "either major": ["3", { ...installs("3.22.0"), "apps/a/package.json": declares("^3 || ^4") }],
    tag: ["4", { ...installs("4.2.0"), "apps/a/package.json": declares("latest") }],
    undeclared: ["3", { ...installs("3.22.0"), "package.json": declares("^4.1.0"), "apps/a/package.json": "{}" }],
    template: ["3", { ...installs("3.22.0"), "apps/a/package.json": '{ "name": <%= name %> }' }],
    "patched catalog": [
      "4",
      {
        ...installs("3.22.0"),
        ".yarnrc.yml": 'catalog:\n  effect: "patch:effect@npm%3A4.1.0#./a.patch"\n',
        "apps/a/package.json": declares("catalog:")
      }
    ],
    linked: [
      "4",
      { "vendor/fx/package.json": '{ "version": "4.1.0" }', "apps/a/package.json": declares("link:../../vendor/fx") }
    ],
    overridden: [
      "4",
      { "package.json": workspace({ resolutions: { effect: "4.1.0" } }), "apps/a/package.json": declares("^3.20.0") }
    ],
    "overridden by pnpm": [
      "4",
      {
        "pnpm-workspace.yaml": "packages: [apps/*]\noverrides:\n  effect: 'catalog:'\ncatalog:\n  effect: 4.1.0\n",
        "apps/a/package.json": declares("^3.20.0")
      }
    ],
    "outside the workspace": [
      "3",
      {
        "package.json": workspace({ workspaces: ["apps/*", "!apps/a"], overrides: { effect: "4.1.0" } }),
        "apps/a/package.json": declares("^3.20.0")
      }
    ],
    deno: ["4", { ...installs("3.22.0"), "apps/a/deno.jsonc": `// Ours.\n${imports({ effect: "npm:effect@4" })}` }],
    "deno workspace": ["3", { "deno.json": imports({ "effect/": "npm:/effect@3.22/" }), "apps/a/deno.json": "{}" }],
    "import map": ["4", { "deno.json": '{ "importMap": "map.json" }', "map.json": imports({ effect: "npm:effect@4" }) }]
  }
  const made = project()
  const found = {}
  for (const [name, [, files]] of Object.entries(cases)) {
    made.write(Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])))
    const lookup = makeVersionLookup()(made.at(`${name}/apps/a/src`))
    found[name] = await Effect.runPromise(Effect.provideService(lookup, Disk, workingTree))
  }
  expect(found).toEqual(Object.fromEntries(Object.entries(cases).map(([name, [version]]) => [name, version])))
})

test("a message names the API of the package's version, and neither where that is unknown", () => {
  const text = 'import { Effect } from "effect"\nexport const a = Effect.try(() => JSON.parse(text))\n'
  const files = {
    "a/package.json": declares("^3.20.0"),
    "b/package.json": declares("^4.1.0"),
    "a/x.ts": text,
    "b/x.ts": text,
    "c/x.ts": text
  }
  const [three, four, unknown] = project(files)
    .report()
    .findings.map(({ message }) => message)
  expect(three).toContain("Schema.parseJson")
  expect(four).toContain("Schema.fromJsonString")
  expect(unknown.includes("parseJson")).toBe(unknown.includes("fromJsonString"))
})
