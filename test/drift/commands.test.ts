import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { describe, expect, test } from "vitest"
import { bin, env, project } from "../support/project.ts"
import { CART, linkedShop, shop } from "./support.ts"

const TOTAL = "src/cart.ts#total"
const driftLock = (target, ...fields) =>
  ["version = 1", "", "[[bindings]]", 'doc = "docs/cart.md"', `target = "${target}"`, ...fields, ""].join("\n")

test("link refuses a pair that could never do its job", () => {
  const app = linkedShop()
  const lock = app.read("drift.lock")
  expect(app.drift("link", "src/cart.ts", "docs/cart.md")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("link docs/cart.md src/cart.ts")
  })
  expect(app.drift("link", "docs/cart.md", "drift.lock")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be a target")
  })
  expect(app.read("drift.lock")).toBe(lock)
})

test("scan does not call docs clean that it never reads", () => {
  expect(linkedShop().run(["scan", "--rule", "doc-drift"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("efflint check")
  })
})

describe("the gate", () => {
  test("passes a reformat, fails a change, and passes again only after a review", () => {
    const app = linkedShop().commit()
    app.write({ "src/cart.ts": `// Prices.\r\n${CART.replace("0)", "0,);").replaceAll("\n", "\r\n")}` })
    expect(app.drift("lint")).toMatchObject({ status: 0, stdout: "ok: 1 anchor (1 fresh) and 0 links in 1 doc.\n" })

    app.write({ "src/cart.ts": CART.replace(", 0)", ", 5)") }).commit("Add a fee")
    const { status, stdout } = app.drift("check")
    expect(status).toBe(1)
    expect(stdout).toContain(`docs/cart.md:3  STALE  ${TOTAL}: changed since`)
    expect(stdout).toContain("by test: Add a fee")
    expect(stdout).toMatch(/-  return .*, 0\)\n *\+  return .*, 5\)/)

    const lock = app.read("drift.lock")
    for (const args of [["docs/cart.md"], ["docs/cart.md", TOTAL]]) {
      const refusal = app.run(["drift", "link", ...args], { input: "y\n" })
      expect(refusal).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/\+  return[^]*--doc-is-still-accurate/)
      })
    }
    expect(app.read("drift.lock")).toBe(lock)
    expect(app.run(/run: efflint (.*)/.exec(stdout)[1].split(" ")).status).toBe(0)
    expect(app.verdicts()).toEqual([`${TOTAL} fresh`])
  })

  const hasScript = process.platform === "linux" && spawnSync("script", ["--version"]).status === 0
  test.runIf(hasScript).each([
    ["y", 0],
    ["n", 1]
  ])("takes %s for an answer at a terminal", (answer, code) => {
    const app = linkedShop().edit("src/cart.ts", "0)", "1)")
    const command = '"$NODE" "$BIN" drift link docs/cart.md'
    const options = {
      cwd: app.root,
      env: { ...env, NODE: process.execPath, BIN: bin },
      input: `${answer}\n`,
      encoding: "utf8"
    }
    const { status, stdout } = spawnSync("script", ["-qec", command, "/dev/null"], options)
    expect(stdout).toMatch(/sum \+ price, 1\)[^]*Is docs\/cart.md still accurate\?/)
    expect([status, app.drift("lint").status]).toEqual([code, code])
  })

  test("works outside git and in a shallow clone, without the diff", () => {
    const app = linkedShop().edit("src/cart.ts", "0)", "1)")
    expect(app.anchors()).toMatchObject([{ result: "stale", diff: null, blame: null }])
    app.edit("src/cart.ts", "1)", "0)").commit().edit("src/cart.ts", "0)", "1)").commit()
    const clone = shop()
    clone.git("clone", "--quiet", "--depth=1", `file://${app.root}`, "copy")
    expect(clone.anchors({ cwd: "copy" })).toMatchObject([{ result: "stale", diff: null }])
    clone.edit("copy/src/cart.ts", "1)", "0)")
    expect(clone.verdicts({ cwd: "copy" })).toEqual([`${TOTAL} fresh`])
  })

  test("diffs from the stamped version, however many commits ago", () => {
    const app = linkedShop().commit()
    for (let fee = 1; fee <= 22; fee++) app.write({ "src/cart.ts": CART.replace("0)", `${fee})`) }).commit()
    expect(app.anchors()[0].diff).toMatch(/^-.*, 0\)\n\+.*, 22\)$/m)
  })

  test("--changed picks docs by doc or target, and --silent speaks only of failure", () => {
    const app = linkedShop({ "src/cart.tsx": "" })
    expect(app.drift("lint", "--silent")).toEqual({ status: 0, stdout: "", stderr: "" })
    app.edit("src/cart.ts", "0)", "1)")
    expect(["src", "docs/cart.md", "src/cart.tsx"].map((path) => app.drift("lint", "--changed", path).status)).toEqual([
      1, 1, 0
    ])
    expect(app.drift("lint", "--silent")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("STALE")
    })
  })
})

describe("a target that is gone", () => {
  const moved = CART.replace("0)", "1)")
  test.each([
    ["renamed", { "src/cart.ts": `const totals = 1\n${CART.replace("total", "amount")}` }, false, "src/cart.ts#amount"],
    [
      "renamed and changed",
      { "src/cart.ts": `const totals = 1\n${moved.replace("total", "amount")}` },
      true,
      "src/cart.ts#amount"
    ],
    ["moved", { "src/cart.ts": "", "src/a.ts": "const total = 1", "src/sum.ts": CART }, false, "src/sum.ts#total"],
    ["moved and changed", { "src/cart.ts": "", "lib/sum.ts": moved }, false, "lib/sum.ts#total"],
    ["deleted", { "src/cart.ts": "const other = 1" }, true, null]
  ])("%s", (_, files, inGit, suggestion) => {
    const app = linkedShop()
    if (inGit) app.commit()
    const [anchor] = app.write(files).anchors()
    expect(anchor).toMatchObject({ result: "stale", reason: { code: "symbol_not_found" }, suggestion })
    expect(app.drift("link", "docs/cart.md", "--doc-is-still-accurate").status).toBe(2)
    for (const command of anchor.next.split("run: ")[1].split(" && "))
      expect(app.run(command.split(" ").slice(1)).status).toBe(0)
    expect(app.verdicts()).toEqual(suggestion ? [`${suggestion} fresh`] : [])
  })

  test("a file that git saw renamed", () => {
    const app = shop({ "lib/keep": "" })
    app.drift("link", "docs/cart.md", "src/cart.ts")
    app.commit().git("mv", "src/cart.ts", "lib/basket.ts")
    expect(app.anchors()).toMatchObject([{ reason: { code: "file_not_found" }, suggestion: "lib/basket.ts" }])
  })

  test("a doc that was deleted fails until it is unlinked", () => {
    const app = linkedShop()
    fs.rmSync(app.at("docs"), { recursive: true })
    expect(app.drift("lint")).toMatchObject({ status: 1, stdout: expect.stringContaining("the doc no longer exists") })
    expect(app.drift("unlink", "docs/cart.md", TOTAL).status).toBe(0)
    expect(app.read("drift.lock")).toBe("version = 1\n")
  })
})

describe("sharing the lock with drift", () => {
  test("drift's sig decides until we stamp, and again once drift has restamped", () => {
    const app = shop({
      "a.ts": "const a = 1\n",
      "drift.lock": "docs/cart.md -> a.ts#a sig:6e07af7d4736c4ab owner:me\n"
    })
    expect(app.verdicts()).toEqual(["a.ts#a fresh"])
    expect(app.write({ "a.ts": "const a = 1;\n" }).verdicts()).toEqual(["a.ts#a stale changed_after_baseline"])

    app.write({ "a.ts": "const a = 1\n" }).drift("link", "docs/cart.md")
    expect(app.read("drift.lock").replace(/1:\w{16}:/, "…")).toBe(
      driftLock("a.ts#a", 'efflint = "…6e07af7d4736c4ab"', 'owner = "me"', 'sig = "6e07af7d4736c4ab"')
    )
    expect(app.write({ "a.ts": "const a = 1;\n" }).verdicts()).toEqual(["a.ts#a fresh"])
    expect(app.drift("link", "docs/cart.md").status).toBe(0)
    expect(app.read("drift.lock")).toContain('sig = "766bcf87aabf05cf"')

    app.edit("drift.lock", /sig = .*/, 'sig = "0ffe395da2c2931c"')
    expect(app.verdicts()).toEqual(["a.ts#a stale changed_after_baseline"])
    expect(app.write({ "a.ts": "const a = 'é😀'\n" }).verdicts()).toEqual(["a.ts#a fresh"])
    expect(app.edit("drift.lock", /sig = .*/, "").verdicts()).toEqual(["a.ts#a stale baseline_unavailable"])
  })

  test.each([
    ["a.py", "def f(): return 1\n"],
    ["a.tsx", "const f = () => <p id='a'>1 & 2</p>\n"]
  ])("a sig of %s is not verified until a review adds our fingerprint", (file, content) => {
    const app = shop({ [file]: content, "drift.lock": driftLock(`${file}#f`, 'sig = "00112233aabbccdd"') })
    expect(app.report(["drift", "lint"])).toMatchObject({
      status: 0,
      summary: { verification_state: "none", anchors_skipped: 1 }
    })
    expect(app.drift("lint").stdout).toContain("CANNOT VERIFY")
    expect(app.drift("link", "docs/cart.md").status).toBe(1)
    app.drift("link", "docs/cart.md", "--doc-is-still-accurate")
    expect(app.read("drift.lock")).toContain('sig = "00112233aabbccdd"')
    expect(app.verdicts()).toEqual([`${file}#f fresh`])
    expect(app.edit(file, "1", "3").verdicts()).toEqual([`${file}#f stale changed_after_baseline`])
  })

  test("a binding with an origin counts only in that repository", () => {
    const app = shop({ "drift.lock": driftLock("gone.ts", 'origin = "github:acme/shop"', 'sig = "1"') }).commit()
    expect(app.verdicts()).toEqual(["gone.ts skip origin_mismatch"])
    app.git("remote", "add", "origin", "git@github.com:acme/shop.git")
    expect(app.verdicts()).toEqual(["gone.ts stale file_not_found"])
  })

  test("the lock goes at the repository's root, and a nested one is its own scope", () => {
    const app = shop({ "pkg/drift.lock": "", "pkg/a.md": "[x](gone.md)" }).commit()
    app.run(["drift", "link", "cart.md", "../src/cart.ts"], { cwd: "docs" })
    app.drift("link", "pkg/a.md", TOTAL)
    expect(app.verdicts({ cwd: "docs" })).toEqual(["src/cart.ts fresh"])
    expect(app.verdicts({ cwd: "pkg" })).toEqual([`../${TOTAL} fresh`])
    expect(app.drift("lint")).toMatchObject({ status: 0, stderr: expect.stringContaining("Not checked: pkg") })
  })

  test("status, refs and unlink", () => {
    const app = linkedShop({ "b.md": "@./src/cart.ts" })
    expect(JSON.parse(app.drift("status", "--format", "json").stdout)).toEqual([
      { doc: "b.md", files: ["src/cart.ts"] },
      { doc: "docs/cart.md", files: [TOTAL] }
    ])
    expect(app.drift("status").stdout).toContain(`docs/cart.md (1 anchor)\n  ${TOTAL}  fresh`)
    expect(app.drift("refs", TOTAL).stdout).toBe("docs/cart.md\n")
    expect(app.drift("refs", "./src/cart.ts").stdout).toBe("b.md\ndocs/cart.md\n")
    expect(app.drift("unlink", "b.md", "src/cart.ts")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("b.md:1 declares")
    })
    expect(app.drift("unlink", "docs/cart.md", "src/cart.ts#totl").stderr).toContain(`did you mean "${TOTAL}"?`)
  })
})

describe("what a doc holds", () => {
  test("a declared anchor fails until it is linked, and linking leaves the doc alone", () => {
    const doc = "---\ntitle: Cart\nanchors:\n  - file: src/cart.ts\n    symbol: total\n---\nSee @./near.txt.\n"
    const app = shop({ "docs/cart.md": doc, "docs/near.txt": "x" })
    expect(app.drift("lint").stdout).toContain(`docs/cart.md:4  STALE  ${TOTAL}: never linked`)
    expect(app.drift("link", "docs/cart.md").status).toBe(0)
    expect(app.verdicts()).toEqual(["docs/near.txt fresh", `${TOTAL} fresh`])
    expect(app.read("docs/cart.md")).toBe(doc)
  })

  test("a stamp in the doc counts until the lock has one", () => {
    const app = shop({ "a.txt": "hello\n" }).commit()
    app.write({
      "docs/cart.md": `@./a.txt@sig:99fc819aaba2462a @./${TOTAL}@${app.git("rev-parse", "HEAD")} @./src/cart.ts@abcdef1`
    })
    expect(app.verdicts()).toEqual(["a.txt fresh", "src/cart.ts skip baseline_unavailable", `${TOTAL} fresh`])
    app.write({ "a.txt": "bye\n" }).edit("src/cart.ts", "0)", "1)")
    expect(app.anchors().map(({ diff }) => diff)).toEqual(["-hello\n+bye", null, expect.stringContaining("1)")])
    expect(app.drift("link", "docs/cart.md").status).toBe(1)
    app.drift("link", "docs/cart.md", "--doc-is-still-accurate")
    expect(app.report(["drift", "lint"]).summary.anchors_fresh).toBe(3)
  })

  test("a heading anchor follows its own section", () => {
    const app = shop({ "api.md": "# API\n\n## Sign In\none\n\n## Other\ntwo\n" })
    app.drift("link", "docs/cart.md", "api.md#Sign In")
    expect(app.commit().edit("api.md", "two", "2").verdicts()).toEqual(["api.md#sign-in fresh"])
    expect(app.edit("api.md", "one", "1").verdicts()).toEqual(["api.md#sign-in stale changed_after_baseline"])
    expect(app.edit("api.md", "Sign In\n1", "Log In\none").anchors()).toMatchObject([
      { kind: "heading", suggestion: "api.md#log-in" }
    ])
  })

  test("only a relative link outside code can be broken", () => {
    const fine =
      "[a](../src) [b](a%20b.md#x) [c](<a b.md>) [d](https://example.com/x) [e](#x) [f](/x) `[g](no.md)` [h](../../issues) [j](cart)"
    const app = shop({ "docs/a b.md": "", "docs/cart.md": `${fine}\n\n| [i](gone.md?raw) |\n` })
    const { status, docs } = app.report(["drift", "lint"])
    expect(status).toBe(1)
    expect(docs[1].links.filter(({ result }) => result === "broken")).toMatchObject([
      { target: "gone.md?raw", line: 3 }
    ])
  })

  test("the config's ignore covers docs, linked or not", () => {
    const app = linkedShop({ "docs/old.md": "[x](gone.md)" }).edit("src/cart.ts", "0)", "1)")
    expect(app.write({ "efflint.json": '{ "ignore": ["docs"] }' }).drift("lint").status).toBe(0)
  })
})

describe("bad input", () => {
  test.each([
    ["version = 1\n\n<<<<<<< HEAD\n=======\n>>>>>>> other\n", "drift.lock:3: it holds a merge conflict"],
    ["version = 2\n", "drift.lock:1: it is a lock of version 2"],
    [Buffer.from(driftLock("café.ts"), "latin1"), "drift.lock:5: it is saved in a legacy code page"],
    [Buffer.alloc(64), "drift.lock: it holds binary data"]
  ])("a damaged lock is refused and never overwritten (%#)", (lock, message) => {
    const app = shop({ "drift.lock": lock })
    for (const args of [["lint"], ["link", "docs/cart.md", TOTAL], ["unlink", "docs/cart.md", TOTAL]]) {
      expect(app.drift(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) })
    }
    expect(fs.readFileSync(app.at("drift.lock"))).toEqual(Buffer.from(lock))
  })

  test("an anchor may not leave the project, and the other anchors are still judged", () => {
    const outside = project({ "note.txt": "not for the report" })
    const app = linkedShop().commit()
    fs.symlinkSync(outside.root, app.at("shared"))
    for (const target of ["shared/note.txt", `../${outside.root.split("/").at(-1)}/note.txt`, outside.at("note.txt")]) {
      expect(app.drift("link", "docs/cart.md", target)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("outside the project")
      })
      const run = app.write({ "b.md": `\n@./${target}` }).drift("lint")
      if (!target.startsWith("/"))
        expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/b.md:2: .* outside the project/) })
      expect(run.stdout).toContain("1 fresh")
    }
  })

  test.each([
    ["a BOM and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
    ["a legacy code page", (text) => Buffer.from(text, "latin1")]
  ])("a doc, lock and source saved with %s give the clean result", (_, save) => {
    const doc = "---\nanchors:\n  - file: src/cart.ts\n---\n# Café\n\n@./docs/cart.md#caf [x](gone.md)\n"
    const app = shop({ "docs/cart.md": doc, "src/cart.ts": "const a = `é\n`\n" })
    app.drift("link", "docs/cart.md")
    const [clean, lock] = [app.drift("lint"), app.read("drift.lock")]
    expect(clean.stdout).toContain("2 anchors (2 fresh) and 1 link (1 broken)")
    for (const file of ["docs/cart.md", "src/cart.ts", "drift.lock"]) app.write({ [file]: save(app.read(file)) })
    expect(app.drift("lint")).toEqual(clean)
    app.drift("link", "docs/cart.md")
    expect(app.read("drift.lock")).toBe(lock)
  })

  test.each([
    ["nested past the limit", `${"> ".repeat(200)}[x](y)`, "b.md: a line of it is indented or quoted past the limit"],
    ["with an endless anchor", `\n@./${"a/".repeat(3000)}`, "b.md:2: this anchor is too long"],
    ["that is binary", Buffer.alloc(64), "b.md: it holds binary data"]
  ])("a doc %s is named, and the others are still checked", (_, content, message) => {
    const { status, stdout, stderr } = linkedShop({ "b.md": content }).drift("lint")
    expect([status, stdout, stderr]).toEqual([2, expect.stringContaining("1 fresh"), expect.stringContaining(message)])
  })

  test("odd names stay text in the report and in the command that it suggests", () => {
    const [doc, target] = ["-it's $(a).md", 'src/a "b".ts']
    const app = shop({ [doc]: "", [target]: "a()\n" })
    app.drift("link", "--", doc, target)
    const { stdout } = app
      .commit()
      .write({ [target]: "a('\x1b[2J')\n" })
      .drift("lint")
    expect(stdout).toContain("+a('\\x1b[2J')")
    const command = /run: efflint (.*)/.exec(stdout)[1]
    spawnSync("sh", ["-c", `"$0" "$1" ${command}`, process.execPath, bin], { cwd: app.root, env })
    expect(app.drift("lint").status).toBe(0)
  })
})
