import { describe, expect, test } from "vitest"
import { snapshotOf } from "../../src/drift/snapshot.ts"
import { seeded } from "../support/random.ts"

const snapshot = (text, file = "a.tsx") => snapshotOf(file, Buffer.from(text))
function fingerprint(text, symbol, file) {
  const { find, syntaxError } = snapshot(text, file)
  expect(syntaxError, text).toBeUndefined()
  return find(symbol)?.fingerprint
}

describe("formatting does not move it", () => {
  test.each([
    ["const a = 'it\\'s \\x41'", 'const a = "it\'s A";'],
    ["const a = `plain`", "const a = 'plain'"],
    ["'use client'", '"use client";'],
    ["f(a, [b], { c })", "f(\r\n  a,\r\n  [b,],\r\n  { c, },\r\n);;"],
    ["x => x", "(x) => (x)"],
    ["a = `1\n2${b}`", "a = `1\r\n2${ b }`"],
    ["a = { b: 1 }", "a = { 'b': 1.0 }"],
    ["a = 0xAB + 1000 + 0xABn", "a = 0xab + 1_000 + 0xabn"],
    ["a = /x/gi", "a = /x/ig"],
    ["new A", "new A()"],
    ["a && (b && c)", "a && b && c"],
    ["a && b || c", "(a && b) || c"],
    ["type A = B | C | D", "type A =\n  | B\n  | ((C) | D)"],
    ["type A = B", "type A = | B"],
    ["interface A { b: 1, c(): 2 }", "interface A {\n  b: 1;\n  c(): 2\n}"],
    ["class A { m() {} }", "class A { m() {}; }"],
    ["f(a)", "/** doc */\nf(/* why */ a) // mentions @ts-ignore"],
    ["// @ts-expect-error one reason\nf()", "// @ts-expect-error: another\n;(f())"],
    ["<p a='x'>one two <b/></p>", '(\n<p a="x">\n  one\n  two{" "}\n  {/* note */}\n  <b />\n</p>\n)']
  ])("%j and %j", (a, b) => expect(fingerprint(a)).toBe(fingerprint(b)))

  test("nor in JSON, text or a heading's section", () => {
    expect(fingerprint('{"a":[1]}', undefined, "a.json")).toBe(
      fingerprint('{\n  // c\n  "a": [1,]\n}\n', undefined, "a.json")
    )
    expect(fingerprint("a\nb", undefined, "a.sql")).toBe(fingerprint("\uFEFFa\r\nb\r\n", undefined, "a.sql"))
    expect(fingerprint("# A\nb", "a", "a.md")).toBe(fingerprint("# A\r\nb\r\n\r\n# Later\r\n", "a", "a.md"))
  })
})

describe("meaning moves it", () => {
  test.each([
    ["function f() { return a }", "function f() { return\na }"],
    ["a\n(b)", "a;\n(b)"],
    ["a\n++b", "a++\nb"],
    ["if (a); b()", "if (a) b()"],
    ["for (a;;) {}", "for (;a;) {}"],
    ["a = `x ${b}`", "a = `x  ${b}`"],
    ["a = `// one`", "a = `// two`"],
    ["String.raw`\\x41`", "String.raw`A`"],
    ["sql<Row>`a b`", "sql<Row>`a  b`"],
    ["a = / x/", "a = /x/"],
    ["a = 'a b'", "a = 'a  b'"],
    ["a = 1", "a = '1'"],
    ["a = 1", "a = 1n"],
    ["a = false", "a = true"],
    ["a = [b,]", "a = [b,,]"],
    ["const [, a] = b", "const [a] = b"],
    ["(a + b) * c", "a + b * c"],
    ["a - (b - c)", "a - b - c"],
    ["(a?.b).c", "a?.b.c"],
    ["new (a())", "new a()"],
    ["f((a, b))", "f(a, b)"],
    ["() => ({})", "() => {}"],
    ["a = { [b]: 1 }", "a = { b: 1 }"],
    ["type A = (B | C)[]", "type A = B | C[]"],
    ["type A = (() => B) | C", "type A = () => B | C"],
    ["type A = { [K in B]+?: 1 }", "type A = { [K in B]-?: 1 }"],
    ["interface A<in T> {}", "interface A<out T> {}"],
    ["export type * from 'a'", "export * from 'a'"],
    ["import 'a'", "import {} from 'a'"],
    ["type A = import('x').T<U>", "type A = import('x').T<V>"],
    ["<p>a & b</p>", "<p>a & c</p>"],
    ["<p>a <b/></p>", "<p>a\n<b/></p>"],
    ["<p>// one</p>", "<p>// two</p>"],
    ["f()", "// @ts-ignore\nf()"],
    ["// @ts-ignore\nf()\ng()", "f()\n// @ts-ignore\ng()"],
    ["a = f()", "a = /* #__PURE__ */ f()"],
    ["/// <reference types='a' />", "/// <reference types='b' />"],
    ["/** @jsxImportSource a */ f()", "/** @jsxImportSource b */ f()"],
    ["#!/bin/a\nf()", "#!/bin/b\nf()"]
  ])("%j and %j", (a, b) => expect(fingerprint(a)).not.toBe(fingerprint(b)))
})

describe("a symbol", () => {
  const source = (mark) => `
    function early() { const User = ${mark("local")} }
    export const User = ${mark("value")}, other = ${mark("sibling")}
    export type User = ${mark("type")}
    export function f(a: ${mark("overload")}): void
    export function f(a: unknown) { ${mark("body")} }
    export const { left, right: [deep] } = ${mark("pattern")}
    const hidden = ${mark("aliased")}
    export { hidden as shown }
    export default ${mark("default")}
    export class Cart {
      constructor(readonly id: ${mark("parameter")}) {}
      get size() { return ${mark("getter")} }
      set size(to) { ${mark("setter")} }
      #secret = ${mark("private")}
    }
    namespace Space { export interface Shape { side: ${mark("side")}; area: ${mark("area")} } }
    class Users extends Effect.Service<Users>()("Users", {
      effect: Effect.gen(function* () {
        const find = ${mark("find")}
        return { find, list: ${mark("list")} }
      })
    }) {}`
  const marks = []
  const original = source((name) => (marks.push(name), "1"))

  test.each([
    ["User", ["value", "type"]],
    ["f", ["overload", "body"]],
    ["deep", ["pattern"]],
    ["shown", ["aliased"]],
    ["default", ["default"]],
    ["Cart", ["parameter", "getter", "setter", "private"]],
    ["Cart.size", ["getter", "setter"]],
    ["Cart.id", ["parameter"]],
    ["Cart.#secret", ["private"]],
    ["Space.Shape.side", ["side"]],
    ["Users.find", ["find"]],
    ["Users.list", ["list"]],
    ["find", ["find"]]
  ])("%s covers exactly %j", (symbol, covered) => {
    const moves = (changed) =>
      fingerprint(
        source((name) => (name === changed ? "2" : "1")),
        symbol
      ) !== fingerprint(original, symbol)
    expect(marks.filter(moves)).toEqual(covered)
  })

  test("covers its export and the directive above it, but not its place in the file", () => {
    const base = fingerprint("export const a = 1", "a")
    expect(fingerprint("// @ts-nocheck\nimport 'x'\nexport const a = 1\n// @ts-ignore\n;[b] = c", "a")).toBe(base)
    expect(fingerprint("const a = 1", "a")).not.toBe(base)
    expect(fingerprint("// @ts-ignore\nexport const a = 1", "a")).not.toBe(base)
  })

  test("is not found in an import, a use or a comment", () => {
    expect(fingerprint("import { a } from 'x'\n// const a = 1\nf(a)", "a")).toBeUndefined()
    expect(fingerprint("class A {}", "A.toString")).toBeUndefined()
  })
})

test("in code that does not parse, every edit counts but line ends", () => {
  const broken = (text) => snapshot(`const a = 1\nconst b = ((${text}`)
  expect(broken("x").syntaxError).toMatch(/\(2:\d+\)/)
  expect(broken("x").find("a").fingerprint).not.toBe(broken("y").find("a").fingerprint)
  expect(broken("x\n+").find("a").fingerprint).toBe(broken("x\r\n+").find("a").fingerprint)
  expect(broken("x").find("c")).toBeUndefined()
})

test("each file type is read as its own language", () => {
  expect(fingerprint("const a = <T>b", "a", "a.mts")).toBeDefined()
  expect(fingerprint("const a = <p/>", "a", "a.js")).toBeDefined()
  expect(fingerprint("export const a: 1", "a", "a.d.ts")).toBeDefined()
  expect(fingerprint("export @dec class a { m(@inject() b) {} }", "a", "a.ts")).toBeDefined()
})

test("a long chain and deep nesting do not overflow the stack", () => {
  expect(fingerprint(`a = b${".c()".repeat(20_000)}`)).toBeDefined()
  expect(snapshot(`a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`).syntaxError).toBe("it is nested too deeply")
})

// A program as words. «a¦b» are two spellings of one thing, and ⏎ ends a statement.
const PROGRAM = `
  import type { Row } from «"./row.ts"¦'./row.ts'» ⏎
  export interface Box < in out T > { readonly value ? : T ⏎ < U > ( next : U ) : Box < U > ⏎ }
  export type State = «|¦» «"on"¦'on'» | «"off"¦'off'» ⏎
  export type Keys = { - readonly [ K in keyof Row ] : import ( "x" ) . T < K > } ⏎
  export const enum Level { Low = 1 , High «,¦» }
  export abstract class Store < T extends object = Row > extends Base implements Box < T > {
    private static abstracted = «0xff¦255» ⏎
    protected override async * load ( id : string , ... rest : number [ ] ) {
      for await ( const row of sql < Row > \`select \${id}\` ) { if ( ! row ?. ok ) continue ⏎ yield * row ! . items ⏎ }
      return ( 1 + 2 ) * - 3 satisfies number ⏎
    }
  }
  export const pick = async «x¦(x)» => { let [ , second = /a+/g «,¦» ] = x as const ⏎ return { «key¦"key"» : second ?? null «,¦» } ⏎ } ⏎
  export default function View ( { items «,¦» } : Props ) { return «(<ul id="a">a & b {items}</ul>)¦<ul id='a'>a & b {items}</ul>» ⏎ }
`
const WORDS = PROGRAM.match(/«[^»]*»|`[^`]*`|\S+/g)

function render(words, random) {
  const newline = random.pick(["\n", "\r\n"])
  return words
    .map((word) => {
      if (word === "⏎") return random.pick([`;${newline}`, newline, ";", `; // note${newline}`])
      const text = word.startsWith("«") ? random.pick(word.slice(1, -1).split("¦")) : word
      const breaks = /^[{(,=]$/.test(text) ? [newline, ` // note${newline}`] : []
      return text + random.pick([" ", "\t", "   ", " /* note */ ", ...breaks])
    })
    .join("")
}

test("no reformatting moves it, and every change of a token does", () => {
  const random = seeded(5)
  const expected = fingerprint(render(WORDS, random))
  for (let round = 0; round < 200; round++) expect(fingerprint(render(WORDS, random))).toBe(expected)

  let compared = 0
  for (const [index, word] of WORDS.entries()) {
    if (word === "⏎") continue
    // Dropping a word that is only punctuation leaves code that no compiler accepts, or the same code.
    const replacements = ["other", "7", '"other"', "+", "&&", ...(/^([\w!*-]+|\?|\.\.\.)$/.test(word) ? [""] : [])]
    for (const replacement of replacements.filter((other) => other !== word)) {
      const text = render(WORDS.with(index, replacement), random)
      const { find, syntaxError } = snapshot(text)
      if (syntaxError === undefined) compared++
      expect(find(undefined).fingerprint, `${word} -> ${replacement} in ${text}`).not.toBe(expected)
    }
  }
  expect(compared).toBeGreaterThan(200)
})

test("version 1 never changes: users' locks hold these values", () => {
  const program = `// @ts-nocheck\n${render(WORDS, seeded(1))}`
  expect({
    file: fingerprint(program),
    symbol: fingerprint(program, "pick"),
    member: fingerprint(program, "Store.load"),
    json: fingerprint('{ "a": 1 }', undefined, "a.json"),
    heading: fingerprint("# A\ntext\n", "a", "a.md"),
    bytes: fingerprint("\0\0\0\0\x01", undefined, "a.bin")
  }).toMatchInlineSnapshot(`
    {
      "bytes": "4f446f17f5c99f40",
      "file": "810c72787f1cee60",
      "heading": "c704d96d8e12a8d3",
      "json": "aa82196b65f464aa",
      "member": "13832b869e3e784a",
      "symbol": "e115e0731e30eff8",
    }
  `)
})
