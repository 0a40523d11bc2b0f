import { expect, test } from "vitest"
import { globsBelow, globTest } from "../../src/workspace/globs.ts"
import { project } from "../support/project.ts"
import { seeded } from "../support/random.ts"
import { LOGS, THROWS } from "../support/sources.ts"

const withConfigs = (configs, files = {}) =>
  project({
    ...Object.fromEntries(Object.entries(configs).map(([file, config]) => [file, JSON.stringify(config, null, 2)])),
    ...files
  })

test("a config starts from those that it extends, in files and in packages, and the last word wins", () => {
  const { run } = withConfigs({
    "node_modules/@acme/lint/efflint.json": {
      preset: "strict",
      rules: { "no-console-log": "off", "no-try-catch": "off" },
      ignore: ["src/generated/"],
      roles: { test: ["checks/"] }
    },
    "team.json": { extends: "@acme/lint", rules: { "no-console-log": "warning" }, scope: "all" },
    "other.json": { extends: "@acme/lint/efflint.json", ignore: ["*.old.ts"] },
    "efflint.json": {
      extends: ["./team.json", "other"],
      rules: { "no-try-catch": "error" },
      roles: { test: ["...", "trials/"] }
    }
  })
  const { config, configFiles } = JSON.parse(run(["--print-config"]).stdout)
  expect(configFiles).toEqual(["node_modules/@acme/lint/efflint.json", "team.json", "other.json", "efflint.json"])
  expect(config).toEqual({
    preset: "strict",
    scope: "all",
    rules: { "no-console-log": "warning", "no-try-catch": "error" },
    ignore: ["src/generated/", "*.old.ts"],
    roles: { test: ["checks/", "trials/"] }
  })
})

test("the globs of a config above mean for a package what they meant before it had its own", () => {
  const made = withConfigs(
    {
      "efflint.json": {
        ignore: ["apps/*/generated/", "src/"],
        roles: { boundary: ["apps/web/routes/"] },
        overrides: [{ files: ["apps/web/old/**"], rules: { "no-throw-in-effect": "off" } }]
      }
    },
    {
      "apps/web/generated/a.ts": THROWS,
      "apps/web/routes/a.ts": LOGS,
      "apps/web/old/a.ts": THROWS,
      "apps/web/a.ts": LOGS
    }
  )
  expect(made.findings()).toEqual(["apps/web/a.ts:2 no-console-log"])
  made.write({ "apps/web/efflint.json": '{ "extends": "../../efflint.json" }' })
  expect(made.findings()).toEqual(["apps/web/a.ts:2 no-console-log"])
})

test("a glob read from a folder below covers the same files", () => {
  const { pick, below, chance } = seeded(7)
  const several = (choices, most) => Array.from({ length: 1 + below(most) }, () => pick(choices)).join("/")
  for (let round = 0; round < 600; round++) {
    const glob = several(["a", "b", "*", "**", "{a,c}", "{a/b,c}", "{{a,b}/c,b}"], 3) + (chance(0.3) ? "/" : "")
    const [folder, file] = [several(["a", "b", "c"], 2), several(["a", "b", "c"], 3)]
    const covered = globTest(globsBelow(glob, folder))(file)
    expect({ glob, folder, file, covered }).toEqual({
      glob,
      folder,
      file,
      covered: globTest([glob])(`${folder}/${file}`)
    })
  }
})

test.each([
  [{ "efflint.json": { extends: "./gone.json" } }, 'efflint.json:2: it extends "./gone.json", which does not exist.'],
  [{ "efflint.json": { extends: ["@acme/lint"] } }, 'efflint.json:3: it extends "@acme/lint", which is neither'],
  [
    { "efflint.json": { extends: "./a.json" }, "a.json": { extends: "." } },
    'a.json:2: it extends ".", which leads back'
  ],
  [{ "efflint.json": { extends: 3 } }, 'efflint.json:2: "extends" must be a string or a list.'],
  [{ "efflint.json": { extends: [3] } }, 'efflint.json:3: "extends[0]" must be a string.'],
  [{ "efflint.json": { extends: "./a.json" }, "a.json": { rules: { nope: "off" } } }, 'a.json:3: unknown rule "nope"']
])("%j is refused at the line at fault", (configs, cause) => {
  expect(withConfigs(configs).run(["scan"])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})

test.each([
  ["app/(admin)/", "app/(admin)/a.ts", "app/admin/a.ts"],
  ["**/(.)photo/**", "app/(.)photo/a.ts", "app/.photo/a.ts"],
  ["(..)(..)feed/", "app/(..)(..)feed/a.ts", "app/feed/a.ts"],
  ["app/[id]/", "app/[id]/a.ts", "app/i/a.ts"],
  ["app/[user-id]/*.ts", "app/[user-id]/a.ts", "app/u/a.ts"],
  ["[...slug]/", "app/[...slug]/a.ts", "app/s/a.ts"],
  ["[[...slug]].tsx", "pages/[[...slug]].tsx", "pages/s.tsx"],
  ["[[lang]]/+page.ts", "[[lang]]/+page.ts", "l/+page.ts"],
  ["{(shop),[id]}/", "app/[id]/a.ts", "app/shop/a.ts"],
  ["pages/[user-id].tsx", "pages/[user-id].tsx", "pages/other.tsx"],
  ["routes/$id.($lang).ts", "routes/$id.($lang).ts", "routes/$id.$lang.ts"],
  ["*.[jt]s", "a.ts", "a.cs"],
  ["[a-c]/", "b/a.ts", "d/a.ts"],
  ["*.@(ts|js)", "a.js", "a.tsx"],
  ["src/(a|b)/", "src/b/a.ts", "src/c/a.ts"]
])("%s covers %s, and not %s", (glob, covered, other) => {
  expect([covered, other].map(globTest([glob]))).toEqual([true, false])
})
