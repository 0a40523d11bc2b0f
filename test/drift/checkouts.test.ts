import * as fs from "node:fs"
import { expect, test } from "vitest"
import { project } from "../support/project.ts"
import { CART, linkedShop, shop } from "./support.ts"

function cloneOf(app, ...flags) {
  const clone = shop()
  fs.rmSync(clone.root, { recursive: true })
  app.git("clone", "--quiet", ...flags, `file://${app.root}`, clone.root)
  return clone
}

function outcome(app) {
  const { status, docs } = app.report(["drift", "lint"])
  const verdicts = docs.flatMap(({ anchors, links }) => [
    ...anchors.map(({ identity, result }) => `${identity} ${result}`),
    ...links.map(({ target, result }) => `${target} ${result}`)
  ])
  return { status, verdicts }
}

test("what is not in the commit counts the same here as in a clone", () => {
  const links = ["build/routes.ts", "build", "empty", "mine.txt", "alias.ts", "src", "src/cart.ts"]
  const app = linkedShop({
    "build/routes.ts": CART,
    "mine.txt": "notes",
    "links.md": links.map((link) => `[it](${link})\n`).join("")
  })
  fs.mkdirSync(app.at("empty"))
  fs.symlinkSync("build/routes.ts", app.at("alias.ts"))
  for (const target of ["build/routes.ts", "mine.txt"]) app.drift("link", "docs/cart.md", target)
  app.git("init", "--quiet")
  app.write({ ".gitignore": "build/\n", ".git/info/exclude": "mine.txt\n" }).commit()

  expect(outcome(app)).toEqual({
    status: 1,
    verdicts: [
      "build/routes.ts skip",
      "mine.txt stale",
      "src/cart.ts#total fresh",
      "empty broken",
      "mine.txt broken",
      "alias.ts broken",
      "src ok",
      "src/cart.ts ok"
    ]
  })
  expect(outcome(cloneOf(app))).toEqual(outcome(app))
  expect(app.drift("link", "links.md", "build/routes.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("git ignores its file")
  })
})

test("a file of the commit that is not checked out fails nothing", () => {
  const library = project({ "money.ts": CART }).commit()
  const app = linkedShop({ "docs/links.md": "[a](../vendor/money.ts) [b](../src/cart.ts) [c](../src)\n" }).commit()
  app.git("-c", "protocol.file.allow=always", "submodule", "add", "--quiet", library.root, "vendor")
  app.drift("link", "docs/cart.md", "vendor/money.ts")
  expect(app.commit().verdicts()).toEqual(["src/cart.ts#total fresh", "vendor/money.ts fresh"])

  const clone = cloneOf(app)
  clone.git("sparse-checkout", "set", "docs")
  expect(outcome(clone)).toEqual({ status: 0, verdicts: ["src/cart.ts#total skip", "vendor/money.ts skip"] })
})

test("a renamed doc is found, and takes its stamps along", () => {
  const app = linkedShop({ "README.md": "# Shop\n" }).commit()
  fs.renameSync(app.at("docs/cart.md"), app.at("docs/basket.md"))
  const advice = "It is probably docs/basket.md now. To move its anchors there, run: efflint drift link docs/basket.md"
  expect(app.anchors()).toMatchObject([{ result: "stale", next: advice }])
  expect(app.commit().anchors()).toMatchObject([{ next: advice }])

  const shallow = cloneOf(app, "--depth=1")
  expect(shallow.drift("link", "docs/basket.md").stdout).toContain("moved the anchors of docs/cart.md")
  expect(shallow.verdicts()).toEqual(["src/cart.ts#total fresh"])

  app.edit("src/cart.ts", "0)", "1)")
  expect(app.drift("link", "docs/basket.md").status).toBe(1)
  app.drift("link", "docs/basket.md", "--doc-is-still-accurate")
  expect(app.findings(["check", "--since", "HEAD~1"])).toEqual(["docs/basket.md:3 gate-weakened"])
})
