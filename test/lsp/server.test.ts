import * as fs from "node:fs"
import { describe, expect, test } from "vitest"
import { CLEAN, LOGS, THROWS } from "../support/sources.ts"
import { brief, editor, fromDiagnostic, fromFinding } from "./support.ts"

const IMPORT = 'import { Effect } from "effect"\n'
const generator = (...lines) => `${IMPORT}export const run = Effect.gen(function* () {\n${lines.join("\n")}\n})\n`
const THROWN = ["3 no-throw-in-effect"]
const MISPLACED =
  'import { Data } from "effect"\nexport class Gone extends Data.TaggedError("Gone")<{}> {}\nexport const gone = new Gone()\n'
const titled = (actions, start) => actions.find(({ title }) => title.startsWith(start))

describe("diagnostics", () => {
  test("are the CLI's findings, for text that is not saved", async () => {
    const text = generator('  const face = "😀"; console.log(face)', "  throw problem", "  Effect.log(1)")
    const app = await editor({ "src/a.ts": CLEAN, "efflint.json": '{ "rules": { "no-console-log": "warn" } }' })
    const { findings } = app.report(["scan", "--stdin-filename", "src/a.ts"], { input: text })
    expect(findings).toHaveLength(3)

    expect(await app.open("src/a.ts")).toEqual([])
    expect((await app.change("src/a.ts", text)).map(fromDiagnostic)).toEqual(findings.map(fromFinding))
    const secondStatement = { start: { line: 3, character: 0 }, end: { line: 4, character: 0 } }
    expect(brief(await app.change("src/a.ts", "", secondStatement))).toEqual([
      "3 no-console-log",
      "4 no-floating-effect"
    ])
    expect(brief(await app.open("src/not yet/säved.ts", THROWS))).toEqual(THROWN)

    await app.close("src/a.ts")
    await app.shows("src/a.ts", [])
    expect(app.read("src/a.ts")).toBe(CLEAN)
    expect(await app.stop()).toBe(0)
  })

  test("leave out what the CLI leaves out", async () => {
    const app = await editor({ "efflint.json": '{ "ignore": ["old/"] }' }, { flags: [] })
    for (const file of ["old/a.ts", "node_modules/b/a.ts", ".cache/a.ts", "src/a.d.ts", "src/a.css"])
      expect(await app.open(file, THROWS), file).toEqual([])
    expect(await app.open("src/a.test.ts", LOGS)).toEqual([])
    expect(
      await app.open("src/b.ts", generator("  throw problem // efflint-ignore no-throw-in-effect -- a defect"))
    ).toEqual([])

    const untitled = { uri: "untitled:Untitled-1", languageId: "typescript", version: 1, text: THROWS }
    await app.connection.sendNotification("textDocument/didOpen", { textDocument: untitled })
    const position = { line: 2, character: 3 }
    expect(await app.connection.sendRequest("textDocument/hover", { textDocument: untitled, position })).toBeNull()
  })

  test("follow the config, the baseline and the Effect version", async () => {
    const app = await editor({ "src/a.ts": THROWS })
    expect(brief(await app.open("src/a.ts"))).toEqual(THROWN)
    await app.writeWatched({ "efflint.json": '{ "rules": { "no-throw-in-effect": "off" } }' })
    await app.shows("src/a.ts", [])
    await app.writeWatched({ "efflint.json": "{}" })
    await app.shows("src/a.ts", THROWN)

    app.run(["baseline"])
    await app.writeWatched({ "efflint-baseline.json": app.read("efflint-baseline.json") })
    await app.shows("src/a.ts", [])
    const twice = generator("  throw problem", "  throw another")
    expect(brief(await app.change("src/a.ts", twice))).toEqual(["4 no-throw-in-effect"])

    expect(await app.open("src/b.ts", `${IMPORT}export const b = Effect.either(Effect.void)\n`)).toEqual([])
    await app.writeWatched({
      "package.json": '{ "dependencies": { "effect": "catalog:" } }',
      "pnpm-workspace.yaml": "catalog:\n  effect: ^4.2.0\n"
    })
    await app.shows("src/b.ts", ["2 no-outdated-api"])
  })

  test("follow imported files: unsaved, changed on disk, created and deleted", async () => {
    const [effectful, plain] = [`${IMPORT}export const save = Effect.log\n`, "export const save = () => 1\n"]
    const dropped = ["4 no-floating-effect"]
    const app = await editor({
      "src/a.ts": `import { save } from "./all"\n${generator("  save()")}`,
      "src/all.ts": 'export * from "./store"\n'
    })
    expect(await app.open("src/a.ts")).toEqual([])
    await app.writeWatched({ "src/store.ts": effectful })
    await app.shows("src/a.ts", dropped)
    await app.open("src/store.ts", plain)
    await app.shows("src/a.ts", [])
    await app.change("src/store.ts", effectful.replace("log", "logInfo"))
    await app.shows("src/a.ts", dropped)

    await app.change("src/store.ts", plain)
    await app.shows("src/a.ts", [])
    await app.close("src/store.ts")
    await app.shows("src/a.ts", dropped)
    await app.writeWatched({ "src/store.ts": plain })
    await app.shows("src/a.ts", [])
    fs.rmSync(app.at("src/store.ts"))
    await app.writeWatched({ "src/store/index.ts": effectful })
    await app.shows("src/a.ts", dropped)
  })

  test("keep a baselined finding quiet once it has moved, and report a copy of it", async () => {
    const app = await editor({ "src/a.ts": THROWS })
    app.run(["baseline"])
    expect(brief(await app.open("src/b.ts", THROWS))).toEqual(THROWN)
    await app.open("src/a.ts", CLEAN)
    await app.shows("src/b.ts", [])
    await app.close("src/a.ts")
    await app.shows("src/b.ts", THROWN)
  })

  test("follow the disk in an editor that watches no files", async () => {
    const app = await editor({ "src/a.ts": THROWS, "efflint.json": '{ "ignore": ["src/"] }' }, { capabilities: {} })
    expect(await app.open("src/a.ts")).toEqual([])
    fs.rmSync(app.at("efflint.json"))
    await app.shows("src/a.ts", THROWN)
  })

  test("include the project's own rules, with their fixes", async () => {
    const rule = "id: no-moment\nlanguage: TypeScript\nmessage: Use now().\nrule: { pattern: moment() }\nfix: now()\n"
    const app = await editor({ "sgconfig.yml": "ruleDirs: [lint]\n", "lint/a.yml": rule, "src/a.ts": "moment()\n" })
    expect(brief(await app.open("src/a.ts"))).toEqual(["1 no-moment"])
    expect((await app.actions("src/a.ts")).map((action) => app.apply(action)["src/a.ts"])).toEqual([
      "now()\n",
      "// efflint-ignore no-moment -- TODO: give the reason\nmoment()\n",
      "now()\n"
    ])
  })

  test.each([
    [
      "efflint.json",
      '{\n  "preset": "recommended",\n  "rules": { "no-throw": "off" }\n}',
      3,
      'unknown rule "no-throw"',
      "{}"
    ],
    ["efflint.json", '{\n  "preset": ', 2, "JSON", "{}"],
    ["efflint-baseline.json", '{ "version": 9 }', 1, "version 9", '{ "version": 1, "files": {} }']
  ])(
    "show a broken %s on that file and on the code, until it is repaired",
    async (file, broken, line, cause, whole) => {
      const app = await editor({ "src/a.ts": THROWS, [file]: broken })
      expect(await app.open("src/a.ts")).toMatchObject([
        { message: expect.stringContaining(`not checked. ${file}:${line}`) }
      ])
      expect(await app.diagnostics(file)).toMatchObject([
        { severity: 1, message: expect.stringContaining(cause), range: { start: { line: line - 1 } } }
      ])
      expect(await app.actions("src/a.ts")).toEqual([])
      await app.writeWatched({ [file]: whole })
      await app.shows("src/a.ts", THROWN)
      await app.shows(file, [])
    }
  )

  test("survive a file being typed a character at a time, and say when one is past a limit", async () => {
    const app = await editor({})
    await app.open("src/a.ts", "")
    for (let length = 1; length <= THROWS.length; length++) {
      const found = await app.change("src/a.ts", THROWS.slice(0, length))
      expect(found.filter(({ code }) => code !== "no-throw-in-effect")).toEqual([])
    }
    await app.shows("src/a.ts", THROWN)
    expect(await app.change("src/a.ts", THROWS + "//".repeat(5 * 2 ** 20))).toMatchObject([
      { message: expect.stringContaining("larger than the limit") }
    ])
  })

  test("stay in place while code does not parse, and are the CLI's once the typing stops", async () => {
    const text = generator("", "  throw problem")
    const app = await editor({ "src/a.ts": text })
    await app.open("src/a.ts")
    const at = (line, character) => ({ start: { line, character }, end: { line, character } })
    expect(brief(await app.change("src/a.ts", "f(\n", at(2, 0)))).toEqual(["5 no-throw-in-effect"])
    expect(brief(await app.change("src/a.ts", "/*", at(3, 0)))).toEqual(["5 no-throw-in-effect"])
    const input = generator("f(", "/*", "  throw problem").replace("import", "/*")
    await app.change("src/a.ts", "/*", { start: at(0, 0).start, end: at(0, 6).end })
    expect(app.report(["scan", "--stdin-filename", "src/a.ts"], { input }).findings).toEqual([])
    await app.shows("src/a.ts", [])
  })

  test("show drift on the doc, also for code that is not saved", async () => {
    const code = "export const limit = 10\n"
    const app = await editor({ "docs/limits.md": "# Limits\n\nTen.\n", "src/limit.ts": code })
    app.commit()
    expect(app.run(["drift", "link", "docs/limits.md", "src/limit.ts"]).status).toBe(0)
    app.commit()
    expect(await app.open("docs/limits.md")).toEqual([])
    await app.open("src/limit.ts", code.replace("10", "20"))
    await app.shows("docs/limits.md", ["1 doc-drift"])
    expect((await app.hover("docs/limits.md", 0, 1)).contents.value).toContain("+export const limit = 20")

    await app.close("docs/limits.md")
    await app.change("src/limit.ts", code)
    await app.shows("docs/limits.md", [])
    await app.change("src/limit.ts", code.replace("10", "30"))
    await app.shows("docs/limits.md", ["1 doc-drift"])
  })
})

describe("code actions", () => {
  const mixed = generator('  Effect.log("a")', '  yield Effect.log("b")', '  throw "c"')

  test("offer each finding's own fix, and mark an unsafe one", async () => {
    const app = await editor({ "src/a.ts": mixed })
    await app.open("src/a.ts")
    const cursor = { line: 3, character: 4 }
    const [fix, ...others] = await app.actions("src/a.ts", { only: ["quickfix"] }, { start: cursor, end: cursor })
    expect(fix).toMatchObject({ title: "Fix require-yield-star", kind: "quickfix", isPreferred: true })
    expect(fix.edit.documentChanges).toMatchObject([{ textDocument: { version: 1 }, edits: [{ newText: "*" }] }])
    expect(app.apply(fix)).toEqual({ "src/a.ts": mixed.replace("yield ", "yield* ") })
    expect(others.map(({ title }) => title)).toEqual(["Suppress require-yield-star on this line"])
    expect(titled(await app.actions("src/a.ts"), "Fix no-throw-in-effect (unsafe")).toMatchObject({
      isPreferred: false
    })
  })

  test("fix all does what efflint fix does", async () => {
    const app = await editor({ "src/a.ts": mixed }, { capabilities: {} })
    await app.open("src/a.ts")
    const [all, ...others] = await app.actions("src/a.ts", { only: ["source.fixAll"] })
    expect([all.kind, others]).toEqual(["source.fixAll", []])
    expect(await app.actions("src/a.ts", { only: ["source.fixAll.efflint"] })).toMatchObject([
      { kind: "source.fixAll.efflint" }
    ])
    expect(await app.actions("src/a.ts", { only: ["source.fixAll.eslint", "refactor"] })).toEqual([])
    const fixed = app.apply(all)["src/a.ts"]
    app.run(["fix"])
    expect(fixed).toBe(app.read("src/a.ts"))
    expect(brief(await app.change("src/a.ts", fixed))).toEqual(["5 no-throw-in-effect"])
  })

  test("create errors.ts, or add to its unsaved text", async () => {
    const app = await editor({ "src/a.ts": MISPLACED })
    await app.open("src/a.ts")
    const created = app.apply(titled(await app.actions("src/a.ts"), "Fix tagged-error-location (creates errors.ts)"))
    expect(await app.actions("src/a.ts", { only: ["source.fixAll"], triggerKind: 2 })).toEqual([])

    const unsaved = { "src/errors.ts": "export const codes = [404]\n" }
    await app.open("src/errors.ts", unsaved["src/errors.ts"])
    const edited = app.apply(
      titled(await app.actions("src/a.ts"), "Fix tagged-error-location (edits errors.ts)"),
      unsaved
    )
    expect(edited["src/errors.ts"]).toMatch(/codes = \[404\][^]*class Gone/)

    expect(app.exists("src/errors.ts")).toBe(false)
    app.run(["fix"])
    expect(created).toEqual({ "src/a.ts": app.read("src/a.ts"), "src/errors.ts": app.read("src/errors.ts") })
  })

  test("hold back a fix that the editor could apply only in part", async () => {
    const app = await editor({ "src/a.ts": MISPLACED }, { capabilities: {} })
    await app.open("src/a.ts")
    expect((await app.actions("src/a.ts")).map(({ title }) => title)).toEqual([
      "Suppress tagged-error-location on this line"
    ])
  })

  test("put a suppression where it is a comment", async () => {
    const words = "efflint-ignore no-console-log -- TODO: give the reason"
    const cases = [
      ["function a() {\r\n\tconsole.log(1)\r\n}", `function a() {\r\n\t// ${words}\n\tconsole.log(1)\r\n}`],
      ["// eslint-disable-next-line\nconsole.log(1)", `// ${words}\n// eslint-disable-next-line\nconsole.log(1)`],
      ["const a = `\n${console.log(1)}`", `const a = \`\n\${/* ${words} */ console.log(1)}\``],
      [
        "const a = <p>\n  <b onClick={() => console.log(1)} />\n</p>",
        `const a = <p>\n  {/* ${words} */}\n  <b onClick={() => console.log(1)} />\n</p>`
      ],
      ["const a = <p>one\n  two {console.log(1)}</p>", `const a = <p>one\n  two {/* ${words} */ console.log(1)}</p>`]
    ]
    const app = await editor({ "efflint.json": '{ "roles": { "boundary": [] } }' })
    await app.open("src/a.tsx", "")
    for (const [before, after] of cases) {
      expect(await app.change("src/a.tsx", IMPORT + before), before).toHaveLength(1)
      const texts = app.apply(titled(await app.actions("src/a.tsx"), "Suppress"), { "src/a.tsx": IMPORT + before })
      expect(texts).toEqual({ "src/a.tsx": IMPORT + after })
      expect(await app.change("src/a.tsx", IMPORT + after), after).toEqual([])
    }
  })
})

test("hover explains the rule under the cursor", async () => {
  const app = await editor({ "src/a.ts": THROWS })
  await app.open("src/a.ts")
  expect((await app.hover("src/a.ts", 2, 4)).contents).toEqual({
    kind: "markdown",
    value: expect.stringMatching(/no-throw-in-effect[^]*Bad:\n\n```ts\n[^]*Good/)
  })
  expect(await app.hover("src/a.ts", 0, 4)).toBeNull()
})
