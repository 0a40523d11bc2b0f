import { expect, test } from "vitest"
import { bad, good } from "../init/support.ts"
import { effect3, effect4, project } from "../support/project.ts"

const report = (files) => project(files).run(["scan", "--format", "agent"])

const fixable = good.replace("yield* Effect.log", "yield Effect.log")

test("it gives a rule once: the instruction, the places and one good example", () => {
  const { stdout, status } = report({ ...effect3, "a.ts": bad, "b.ts": fixable, "c.ts": bad })
  expect(status).toBe(1)
  expect(stdout.match(/^(efflint: \d errors|## \S+|- \w\.ts:\d+:\d+|Good:)/gm)).toEqual([
    "efflint: 3 errors",
    "## no-floating-effect",
    "- a.ts:4:3",
    "- c.ts:4:3",
    "Good:",
    "## require-yield-star",
    "- b.ts:4:3",
    "Good:"
  ])
})

test("the fix command that it gives repairs those files", () => {
  const made = project({ ...effect3, "-b.ts": fixable, "other.ts": fixable })
  const [, command] = /run: efflint (.*)/.exec(made.run(["scan", "--format", "agent", "./-b.ts"]).stdout)
  expect(made.run(command.split(" ")).status).toBe(0)
  expect([made.read("-b.ts"), made.read("other.ts")]).toEqual([good, fixable])
})

test("the example is in the project's Effect version", () => {
  const source =
    'import { Effect } from "effect"\n\nexport const a = Effect.fail(1).pipe(Effect.CATCH(() => Effect.void))\n'
  const example = (manifest, name) =>
    report({ ...manifest, "a.ts": source.replace("CATCH", name) }).stdout.split("Good:")[1]
  expect(example(effect4, "catch")).not.toContain("catchAll")
  expect(example(effect3, "catchAll")).not.toContain("Effect.catch(")
})

test("a file's name cannot add lines or escapes to it", () => {
  const { stdout } = report({ ...effect3, "a\n## forged\x1b[2J.ts": fixable })
  expect(stdout).toContain("- a\\x0a## forged\\x1b[2J.ts:4:3")
  expect(stdout).toContain("efflint fix <files>")
})

test("a clean run is one line", () => {
  expect(report({ ...effect3, "a.ts": good })).toEqual({
    status: 0,
    stdout: "efflint: No findings in 1 file.\n",
    stderr: ""
  })
})
