import { expect, test } from "vitest"
import { project } from "../support/project.ts"

const USES_CATCH_ALL = 'import { Effect } from "effect"\nexport const a = Effect.catchAll(task, (error) => Effect.fail(error))\n'
const declares = (range, more = {}) => JSON.stringify({ dependencies: { effect: range }, ...more })

test("each package is judged by its own Effect version", () => {
  const packages = {
    "range-4": { "package.json": declares("^4.1.0") },
    "range-3": { "package.json": declares("^3.20.0") },
    beta: { "package.json": declares("4.0.0-beta.50") },
    either: { "package.json": declares("^3 || ^4") },
    "installed-4": { "package.json": declares("^3.20.0"), "node_modules/effect/package.json": '{ "version": "4.2.0" }' },
    "installed-3": { "package.json": declares("^4.1.0"), "node_modules/effect/package.json": '{ "version": "3.22.0" }' },
    "pnpm-4": { "package.json": declares("catalog:"), "pnpm-workspace.yaml": "catalog:\n  effect: ^4.1.0\n" },
    "bun-4": { "package.json": declares("catalog:next", { workspaces: { catalogs: { next: { effect: "4.1.0" } } } }) },
    "workspace-4": { "package.json": declares("workspace:*"), "packages/effect/package.json": '{ "name": "effect", "version": "4.1.0" }' },
    "config-4": { "package.json": "{}", "efflint.json": '{ "effectVersion": 4 }' },
    "config-overruled": { "package.json": declares("^3.20.0"), "efflint.json": '{ "effectVersion": 4 }' },
    untold: { "package.json": "{}" }
  }
  const files = Object.entries(packages).flatMap(([name, own]) =>
    Object.entries({ ...own, "src/a.ts": USES_CATCH_ALL }).map(([file, text]) => [`${name}/${file}`, text])
  )
  const onEffect4 = Object.keys(packages).filter((name) => name.endsWith("-4")).sort()
  expect(project(Object.fromEntries(files)).findings()).toEqual(onEffect4.map((name) => `${name}/src/a.ts:2 no-outdated-api`))
})

test("a message names the API of the package's version, and neither where that is unknown", () => {
  const text = 'import { Effect } from "effect"\nexport const a = Effect.try(() => JSON.parse(text))\n'
  const files = { "a/package.json": declares("^3.20.0"), "b/package.json": declares("^4.1.0"), "a/x.ts": text, "b/x.ts": text, "c/x.ts": text }
  const [three, four, unknown] = project(files).report().findings.map(({ message }) => message)
  expect(three).toContain("Schema.parseJson")
  expect(four).toContain("Schema.fromJsonString")
  expect(unknown.includes("parseJson")).toBe(unknown.includes("fromJsonString"))
})
