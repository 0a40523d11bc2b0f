import { describe, expect, test } from "vitest"
import { bad, exec, good, script } from "../init/support.ts"
import { bin, effect3, project } from "../support/project.ts"

const errorClass = (name) => `export class ${name} extends Data.TaggedError("${name}") {}\n`
const IMPORT = 'import { Data } from "effect"\n\n'
const declares = (name) => `${IMPORT}${errorClass(name)}\nexport const refuse = () => new ${name}()\n`
const errors = IMPORT + errorClass("OldError")

const EFFLINT = `"${process.execPath}" "${bin}"`
const NAMED = "files=$(git diff --cached --name-only)"
/** What lint-staged does around a task, and lefthook with `stage_fixed`. */
const restaging = (task) => `${NAMED}\n${EFFLINT} ${task} $files || exit 1\ngit add $files`
/** pre-commit fails a hook that changes a tracked file. */
const PRE_COMMIT = `${NAMED}\nPRE_COMMIT=1 ${EFFLINT} fix -- $files && git diff --quiet`

function withHook(hook, files = {}) {
  const made = project({ ...effect3, "src/pay.ts": good, ...files }).commit()
  script(made, ".git/hooks/pre-commit", `#!/bin/sh\n${hook}\n`)
  return made
}

const commit = (made, ...args) => exec("git", ["commit", "--message", "change", ...args], made.root)
const status = (made) => made.git("status", "--porcelain")
const stage = (made, files) => made.write(files).git("add", ...Object.keys(files))

describe("a move at commit time", () => {
  test.each([restaging("fix"), restaging("fix --staged"), `${NAMED}\n${EFFLINT} fix $files`])(
    "is committed whole, into a new file or an old one: %#",
    (hook) => {
      const made = withHook(hook, { "lib/errors.ts": errors })
      stage(made, {
        "src/pay.ts": declares("PayError"),
        "src/ship.ts": declares("ShipError"),
        "lib/a.ts": declares("AError")
      })
      expect(commit(made).status).toBe(0)
      expect(status(made)).toBe("")
      expect(made.git("grep", "--count", "TaggedError", "HEAD")).toBe("HEAD:lib/errors.ts:2\nHEAD:src/errors.ts:2\n")
    }
  )

  test("takes no unstaged work along, and the other fixes are still made", () => {
    const made = withHook(restaging("fix"), { "src/errors.ts": errors })
    stage(made, { "src/pay.ts": declares("PayError") + bad })
    made.write({ "src/errors.ts": `${errors}// draft\n` })
    expect(commit(made)).toMatchObject({ status: 1, output: expect.stringContaining("both ends of a move") })
    expect(made.read("src/pay.ts")).toBe(declares("PayError") + good)
    expect([made.read("src/errors.ts"), made.git("show", ":src/errors.ts")]).toEqual([`${errors}// draft\n`, errors])
  })

  test("under pre-commit stages a new file, and restages no old one", () => {
    const made = withHook(PRE_COMMIT, { "lib/errors.ts": errors })
    stage(made, { "src/pay.ts": declares("PayError"), "lib/a.ts": declares("AError") })
    expect(commit(made).status).toBe(1)
    expect(status(made)).toBe("A  lib/a.ts\nA  src/errors.ts\nMM src/pay.ts\n")
  })

  test.each([
    ["--all", {}],
    ["src/pay.ts", {}],
    ["src/pay.ts", { "src/errors.ts": errors }]
  ])("is not made where a second git commit %s would leave its other end out: %#", (how, files) => {
    const made = withHook(`${EFFLINT} fix --staged`, files).write({ "src/pay.ts": declares("PayError") })
    expect(commit(made, how)).toMatchObject({ status: 1, output: expect.stringContaining('"git add" both files') })
    expect([status(made), made.read("src/pay.ts")]).toEqual([" M src/pay.ts\n", declares("PayError")])
  })
})

test("a fix under git commit <paths> reaches the commit and the index that follows it", () => {
  const made = withHook(`${EFFLINT} fix --staged`)
  stage(made, { "src/later.ts": bad })
  expect(commit(made.write({ "src/pay.ts": `${bad}// paid\n` }), "src/pay.ts").status).toBe(0)
  expect([made.git("show", "HEAD:src/pay.ts"), status(made)]).toEqual([`${good}// paid\n`, "A  src/later.ts\n"])
  expect(made.read("src/later.ts")).toBe(bad)
})

describe("a merge", () => {
  const shared = (top, bottom) => `// ${top}\n\n\n\n${bottom}`

  /** Stops at a conflict in mine.ts and taken.ts. Git merges shared.ts by itself. */
  function merging(hook) {
    const made = project({ ...effect3, "shared.ts": shared("base", good) }).commit()
    made.git("switch", "--quiet", "--create", "other")
    made
      .write({ "theirs.ts": bad, "taken.ts": bad, "mine.ts": "// theirs\n", "shared.ts": shared("base", bad) })
      .commit()
    made.git("switch", "--quiet", "main")
    made.write({ "taken.ts": good, "mine.ts": "// ours\n", "shared.ts": shared("ours", good) }).commit()
    expect(exec("git", ["merge", "other"], made.root).output).toContain("CONFLICT")
    script(made, ".git/hooks/pre-commit", `#!/bin/sh\n${hook}\n`)
    stage(made, { "taken.ts": bad, "mine.ts": bad })
    return made
  }

  test("is judged by what the person wrote, in the gate and at an agent's stop", () => {
    const made = merging(restaging("check"))
    expect(made.findings(["check", "--staged"])).toEqual(["mine.ts:4 no-floating-effect"])
    const stop = made.run(["hook", "claude"], { input: '{ "hook_event_name": "Stop" }' })
    expect(stop.stdout).toContain("1 error in 1 file")
    expect(commit(made).status).toBe(1)
    stage(made, { "mine.ts": "// theirs\n" })
    expect(commit(made).status).toBe(0)
  })

  test.each(["fix", "fix --staged"])("keeps the other branch's files as they are under %s", (task) => {
    const made = merging(restaging(task))
    expect(commit(made).status).toBe(0)
    expect(made.git("grep", "--name-only", "yield", "HEAD")).toBe("HEAD:mine.ts\n")
  })
})
