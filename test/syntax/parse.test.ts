import { parse } from "@ast-grep/napi"
import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { extentOf, languageOf, parseSource, syntaxErrorCount } from "../../src/syntax/parse.ts"
import { repository } from "../support/project.ts"

/** The original text of each node of a kind. */
function textsOf(kind, text, file = "a.ts") {
  return parseSource(file, text)
    .root.findAll({ rule: { kind } })
    .map((node) => text.slice(extentOf(node).start, extentOf(node).end))
}

const breaksOf = (text) => [...text.matchAll(/[\r\n]/g)].map(({ index }) => index)

describe.each(["\n", "\r\n"])("valid code that tree-sitter rejects, with lines ending in %j", (lineEnd) => {
  test.each([
    ["variance", "interface Box<in out A, out E = never, in R = 1, out out = 2> { a: A }"],
    ["call signatures without semicolons", "const f: {\n  (a: 1): B\n  /** why */\n  <A>(a: A): A\n} = g"],
    ["call signatures without indentation", "interface F {\n(a: 1): B\n<A>(a: A): A\n}"],
    ["call signatures in a service", 'class A extends Context.Tag("A")<A, {\n  a: B\n  <C>(c: C): C\n}>() {}'],
    ["export type *", 'export type * from "a"\nexport type * as B from "b"'],
    ["import types", 'let a: import("a").B<C>, b: import(\n"b"\n).C[] = load<typeof import("c")>()'],
    [
      "members named like modifiers",
      "interface A { abstract?: string }\nclass B { abstract = 1; accessor = 2; abstract() {} }"
    ],
    ["members named like operators", "type A = {\n  a: B\n  in?: C[]\n  instanceof: D\n}"],
    ["variables named like keywords", "let as = 1\nconst using = f(as)\nusing.dispose()"],
    ["using in a loop", "for (using a of b) f(a)\nfor (await using a of b) f(a)"],
    ["a static accessor", "class A { static accessor b = f() }"],
    ["deferred imports", 'import defer * as a from "a"'],
    ["attributes on a re-export", 'export { a } from "a" with { type: "json" }'],
    ["escapes in a template type", "type A = `😀\\n`"],
    ["tuple labels named like types", "type A = [\n  string: string,\n  number?: 1\n]"],
    ["a generic function as a type argument", "const a = f<<T>(a: T) => 1>()"],
    ["a decorator after export", "export @sealed class A<in out B> {}"],
    ["decorators that are no plain names", "@(a[0]!)\nclass B { @c!.d e() {} }"],
    ["overloads with no name", "export default function (a: 1): 1\nexport default function (a) {}"],
    ["overloads of a generator", "export function* f(a: 1): A\nexport function* f(a) {}"],
    ["an exported value named type", "const type = 1\nexport { type, type as a }"],
    ["lines that start like an operator", "let in_use = 1\nin_use += 1\ninstanceof2()"],
    ["a raw template", "const a = String.raw`C:\\users\\x\\1`"],
    ["using with a type", "using a: B = f()\nawait using c: D = f()"],
    ["comparisons with names of type operators", "f(a < unique.length)\nf(a < keyof.b)\nf(a < never)"],
    ["an exported alias of a type", 'export import type a = require("a")'],
    ["NUL in a string", 'const a = "\0"'],
    ["ampersands in JSX", 'const a = <a href="?a=1&b=2">Q&A && {f(b && c)}</a>', "a.tsx"]
  ])("%s", (_, code, file = "a.ts") => {
    const text = `before("é😀")\n${code}\nafter()\n`.replaceAll("\n", lineEnd)
    expect(syntaxErrorCount({ root: parse(languageOf(file), text).root() })).toBeGreaterThan(0)

    const parsed = parseSource(file, text)
    expect(parsed.unread).toEqual([])
    expect(syntaxErrorCount(parsed)).toBe(0)
    expect(parsed.root.text()).toHaveLength(text.length)
    expect(breaksOf(parsed.root.text())).toEqual(breaksOf(text))
    const calls = textsOf("call_expression", text, file)
    expect([calls[0], calls.at(-1)]).toEqual(['before("é😀")', "after()"])
  })
})

describe("valid code that tree-sitter misreads with no error", () => {
  test.each([
    ["sql<Row>`select 1`", ["sql<Row>`select 1`"]],
    [
      "sql<{\n  a: 1\n}>`${id()}`.pipe(f)",
      ["sql<{\n  a: 1\n}>`${id()}`.pipe(f)", "sql<{\n  a: 1\n}>`${id()}`", "id()"]
    ],
    ["await response.json<User>()", ["response.json<User>()"]],
    ["a && b!.c()", ["b!.c()"]],
    ["a || b!.c() === d", ["b!.c()"]],
    ['a as import("a").B<C>\nafter()', ["after()"]]
  ])("%j", (code, calls) => {
    expect(textsOf("call_expression", `const x = ${code}\n`)).toEqual(calls)
  })

  test("a real comparison with a template stays one", () => {
    expect(textsOf("binary_expression", "a() < b() || c() > `d`")).toEqual([
      "a() < b() || c() > `d`",
      "a() < b()",
      "c() > `d`"
    ])
  })
})

describe("recovery keeps what rules look at", () => {
  test("strings, comments, operators and member names", () => {
    const untouched = '// <in out A>\nf("export type * from", `a<b>`, a & b, Effect.using, Effect.as)\n'
    expect(parseSource("a.ts", `${untouched}interface A<in out B> {}`).root.text()).toContain(untouched)
  })

  test("the types beside the one that fails, and which members are functions", () => {
    const text = "interface A {\n  a: any\n  b: (c: [string: 1, number?: 2]) => void\n  <D>(d: D): D\n}"
    expect(textsOf("predefined_type", text)).toEqual(["any"])
    expect(textsOf("function_type", text)).toEqual(["(c: [string: 1, number?: 2]) => void"])
    expect(textsOf("call_signature", text)).toEqual(["<D>(d: D): D"])
  })

  test("that a re-export is of types only, and its path", () => {
    expect(parseSource("a.ts", 'export type * as fs from "node:fs"').root.text()).toMatch(
      /^export type\{\}from +"node:fs"$/
    )
  })
})

test.each([
  ["f()", 1],
  ["interface A<in out B> {}\nf()", 2]
])("a caller can find its own nodes in the walk for errors: %j is parsed %i times", (text, parses) => {
  const walks = []
  const { root } = parseSource("a.ts", text, (tree) => {
    const found = tree.findAll({ rule: { any: [{ kind: "ERROR" }, { kind: "call_expression" }] } })
    walks.push({ tree, found })
    return found.filter((node) => node.is("ERROR"))
  })
  expect(walks).toHaveLength(parses)
  expect(walks.at(-1).tree).toBe(root)
  expect(walks.at(-1).found.map((node) => node.text())).toEqual(["f()"])
})

describe("grammars and line ends", () => {
  test.each(["a.js", "a.mjs", "a.cjs"])("%s may hold JSX", (file) => {
    expect(parseSource(file, "const a = <b>{f()} & c</b>")).toMatchObject({ language: "Tsx", unread: [] })
    expect(parseSource(file, "const a = b < c").language).toBe("TypeScript")
  })

  test("a .ts file never does", () => {
    expect(textsOf("type_assertion", 'const a = <B>c, d = "</b>"')).toEqual(["<B>c"])
    const parsed = parseSource("a.ts", "const a = <b c={1}>d</b>")
    expect(parsed.language).toBe("TypeScript")
    expect(parsed.unread).not.toEqual([])
  })

  test("a lone CR ends a comment, a statement and a line", () => {
    const calls = parseSource("a.ts", "// note\ra()\rb()\r").root.findAll({ rule: { kind: "call_expression" } })
    expect(calls.map((call) => [call.text(), call.range().start.line])).toEqual([
      ["a()", 1],
      ["b()", 2]
    ])
  })
})

describe("what stays unparsed", () => {
  test("broken code is unread, and the rest is still there", () => {
    const text = "before()\nconst = = ) 1\nafter()\n"
    const { unread } = parseSource("a.ts", text)
    expect(unread).not.toEqual([])
    for (const { start, end } of unread) expect("const = = ) 1").toContain(text.slice(start, end))
    expect(textsOf("call_expression", text)).toEqual(["before()", "after()"])
  })

  test("an error where nothing runs is counted but is not unread", () => {
    const parsed = parseSource("a.ts", "class A { static [key: number]: B }")
    expect(syntaxErrorCount(parsed)).toBeGreaterThan(0)
    expect(parsed.unread).toEqual([])
  })

  test.each([
    ["", 0],
    ["f(`` + '')", 0],
    ["function f() { g()", 1],
    ["f() )", 1]
  ])("%j has %i syntax errors", (text, count) => {
    expect(syntaxErrorCount(parseSource("a.ts", text))).toBe(count)
  })

  test("nesting too deep for Babel leaves tree-sitter's reading", () => {
    const text = `interface A<in out B> {}\nconst a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`
    expect(parseSource("a.ts", text).unread).toHaveLength(1)
  })
})

test.each(["Layer.ts", "PubSub.ts", "schema/VariantSchema.ts", "sql/Migrator.ts"])(
  "Effect's own %s is read in full",
  (file) => {
    const parsed = parseSource(file, fs.readFileSync(path.join(repository, "node_modules/effect4/src", file), "utf8"))
    expect(syntaxErrorCount(parsed)).toBe(0)
  }
)
