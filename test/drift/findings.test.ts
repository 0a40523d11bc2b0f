import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import { expect, test } from "vitest"
import { driftFindings } from "../../src/drift/findings.ts"
import { ServicesLive } from "../../src/launch/services.ts"
import { projectsLayer } from "../../src/workspace/projects.ts"
import { linkedShop, shop } from "./support.ts"

const outcome = (app, paths, changed) =>
  driftFindings({ paths: paths.map(app.at), changed: changed?.map(app.at) }).pipe(
    Effect.provide(projectsLayer()),
    Effect.provide(ServicesLive),
    Effect.runPromise
  )
const places = async (app, paths, changed) =>
  (await outcome(app, paths, changed)).findings.map(({ file, line }) => `${file.slice(app.root.length + 1)}:${line}`)

test("a project that does not use drift has nothing to answer for", async () => {
  const copied = "---\ndrift:\n  origin: github:acme/other\n  files: [x.ts]\n---\n"
  const app = shop({
    "a.md": "[x](gone.md)",
    "b.md": Buffer.alloc(64),
    "skill.md": copied,
    "CLAUDE.md": "@./a.md"
  }).commit()
  expect(await outcome(app, ["."])).toEqual({ findings: [], unverified: [], failures: [], anchors: 0 })
  expect(await places(app.write({ "c.md": "@./src/cart.ts" }), ["."])).toEqual(["a.md:1", "c.md:1"])
})

test("a stale anchor is a finding in its doc, with the next command and the diff", async () => {
  const app = linkedShop().commit().edit("src/cart.ts", "0)", "1)")
  expect((await outcome(app, ["."])).findings).toMatchObject([
    {
      rule: "doc-drift",
      file: app.at("docs/cart.md"),
      line: 3,
      message: expect.stringMatching(
        /cart.ts#total: changed since .* run: efflint drift link .* --doc-is-still-accurate$/
      ),
      detail: expect.stringContaining("+  return")
    }
  ])
})

test.each([
  [["docs"], undefined, 1],
  [["src/cart.ts"], undefined, 1],
  [["other.ts"], undefined, 0],
  [["."], ["src/cart.ts"], 1],
  [["."], ["docs/cart.md"], 1],
  [["src"], ["drift.lock"], 1],
  [["."], ["other.ts"], 0]
])("paths %j and changed %j find %d", async (paths, changed, count) => {
  const app = linkedShop({ "other.ts": "" }).commit().edit("src/cart.ts", "0)", "1)")
  expect(await places(app, paths, changed)).toHaveLength(count)
})

test("deleting a file breaks the links to it, and deleting a doc is reported in the lock", async () => {
  const app = linkedShop({ "a.md": "[x](docs/cart.md)\n[y](older.md)" }).commit()
  fs.rmSync(app.at("docs/cart.md"))
  expect(await places(app, ["."], ["docs/cart.md"])).toEqual(["a.md:1", "drift.lock:3"])
})

test.each(["[x](gone.md)", '[x]( <docs/cart.md x> "t")', "[x](docs/cart.md(1))", "[x](docs&amp;)"])(
  "%s is broken",
  async (link) => {
    expect(await places(linkedShop({ "a.md": `[fine](docs) \`[code](no.md)\`\n`, "b.md": link }), ["."])).toEqual([
      "b.md:1"
    ])
  }
)

test("nested locks are checked, and a damaged one hides no other", async () => {
  const app = linkedShop({
    "bad/drift.lock": "nonsense",
    "pkg/drift.lock": "a.md -> a.py sig:1\n",
    "pkg/a.md": "",
    "pkg/a.py": ""
  })
  app.commit().edit("src/cart.ts", "0)", "1)")
  expect(await outcome(app, ["."])).toMatchObject({
    findings: [{ file: app.at("docs/cart.md") }],
    unverified: [{ file: app.at("pkg/a.md") }],
    failures: [{ file: app.at("bad/drift.lock"), line: 1 }],
    anchors: 2
  })
  expect((await outcome(app, ["src"])).failures).toEqual([])
})
