import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { compareKinds } from "../../bench/compiler-kinds.ts"
import { effectProject } from "../rules/support.ts"
import { repository } from "../support/project.ts"

const sourcesIn = (folder) =>
  fs
    .readdirSync(path.join(repository, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [path.join("src", file), fs.readFileSync(path.join(repository, folder, file), "utf8")])

test.each([
  ["3", "example-app/src"],
  ["4", "node_modules/effect4/ai-docs/src"]
])("on Effect %s, the model agrees with the compiler about %s", (major, folder) => {
  const root = fs.realpathSync(effectProject(major, Object.fromEntries(sourcesIn(folder))).root)
  const { effects, missed, wrong } = compareKinds(path.join(root, "tsconfig.json"), path.join(root, "src"), major)
  expect(wrong).toEqual([])
  expect(effects).toBeGreaterThan(50)
  expect(missed.length / effects).toBeLessThan(0.25)
})
