import picomatch from "picomatch/posix"
import { expect, test } from "vitest"
import { expandGlob, globTest } from "../../src/workspace/globs.ts"
import { seeded } from "../support/random.ts"

test("globs read as in .gitignore", () => {
  const files = ["gen/a.ts", "gen/keep.ts", "src/gen/a.ts", "src/a.gen.ts", "src/a.ts"]
  const matched = (...globs) => files.filter(globTest(globs))
  expect(matched("gen/")).toEqual(["gen/a.ts", "gen/keep.ts", "src/gen/a.ts"])
  expect(matched("/gen", "!keep.ts")).toEqual(["gen/a.ts"])
  expect(matched("*.{gen,old}.ts")).toEqual(["src/a.gen.ts"])
})

test("a simple glob, which skips picomatch, gives its answers", () => {
  const { pick, below } = seeded(11)
  const several = (parts) => Array.from({ length: 1 + below(3) }, () => pick(parts)).join("")
  let matches = 0
  for (let round = 0; round < 4000; round++) {
    const glob = several([
      "a",
      "bc",
      "*",
      "**/",
      "?",
      "/",
      ".",
      "{a,bc}",
      "{,a}",
      "{a,*c}",
      "{1..3}",
      "[ab]",
      "[a-c]",
      "[aA]",
      "[^b]",
      "@(a|bc)",
      "?(a)"
    ])
    const file = several(["a", "bc", "b", "2", "A", "a/a", ".a"])
    // As a whole name, `[ab]` is a route's folder.
    if (glob === "/" || glob.split("/").includes("[ab]")) continue
    const expected = picomatch(expandGlob(glob), { dot: true })(file)
    expect(globTest([glob])(file), `${glob} on ${file}`).toBe(expected)
    if (expected) matches++
  }
  expect(matches).toBeGreaterThan(200)
})
