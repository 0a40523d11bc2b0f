import { expect, test } from "vitest"
import { identifier } from "../../src/scan/fingerprint.ts"
import { extentOf, parseSource } from "../../src/syntax/parse.ts"

function identities(text, kind, file = "a.tsx") {
  const identify = identifier(text)
  return parseSource(file, text)
    .root.findAll({ rule: { kind } })
    .map((node) => identify({ rule: "rule", node, ...extentOf(node) }))
}
const print = (text, kind = "call_expression") => identities(text, kind)[0].fingerprint

test("the values that baselines store never change", () => {
  expect(
    identities(
      'export function load() {\n  start()\n  console.log("it\'s", 0xFF)\n  return 1\n}\n',
      "call_expression"
    )[1]
  ).toMatchInlineSnapshot(`
    {
      "fingerprint": "8c551186a86bc131",
      "surroundings": {
        "near": "0806:f415",
        "within": "load",
      },
    }
  `)
  expect(print("const count: any = 1", "predefined_type")).toMatchInlineSnapshot(`"41337cad585a7a28"`)
})

test.each([
  ['log("a", b)', "log(\r\n  'a',\r\n  b,\r\n);"],
  ["log('it\\'s \"so\"')", 'log("it\'s \\"so\\"")'],
  ["list.map(x => x + 1)", "list.map((x) => (x+1))"],
  ['log({ "a": 0XAB })', "log({ a: 0xab })"],
  ["log(a, b)", "log(a, // it's the first\n /* and\n then */ b)"],
  ['log("a // b", c)', "log(\n'a // b',\nc)"],
  ["log(`http://${a+b}`, c)", "log(\n`http://${a + b}`,\nc)"],
  ['log(x as "a" | "b")', 'log(x as\n  | "a"\n  | "b")'],
  ["show(<p>Don't go</p>, a)", "show(\n<p>\n  Don't\n  go\n</p>,\na)"]
])("formatting does not count: %s", (before, after) => {
  expect(print(after)).toBe(print(before))
})

test("content does", () => {
  const calls = [
    'log("a")',
    'log("b")',
    "log(a)",
    'log("a", b)',
    'log("a b")',
    'log("ab")',
    "log(a + b)",
    "log(a - b)",
    'log("é")',
    'log("è")',
    'log("//a")'
  ]
  expect(new Set(calls.map((call) => print(call))).size).toBe(calls.length)
  expect(print("// TODO one", "comment")).not.toBe(print("// TODO two", "comment"))
})

test("a tiny match borrows from its own statement, and from no other", () => {
  const any = (text) => print(text, "predefined_type")
  expect(any("const a: any = one()")).not.toBe(any("const b: any = two()"))
  expect(any("first()\nlet a: any")).toBe(any("function f() { let a: any; second() }"))
})

test("an edit far into a long block does not count", () => {
  const block = (last) => print(`try { ${"step(1);".repeat(50)} ${last} } catch {}`, "try_statement")
  expect(block("one()")).toBe(block("two()"))
})
