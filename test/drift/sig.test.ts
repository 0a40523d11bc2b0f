import { expect, test } from "vitest"
import { sigOf } from "../../src/drift/sig.ts"
import { snapshotOf } from "../../src/drift/snapshot.ts"

const sig = (content, target) => {
  const [file, symbol] = target.split("#")
  return sigOf(snapshotOf(file, Buffer.from(content)), symbol)
}

test.each([
  ["", "a.ts", "b0c05d628e1ecee7"],
  ["const a = 1\n", "a.ts", "f5c7ab7d41580278"],
  ["// hi\nconst a = 1\n", "a.ts", "b963bfe825a96a31"],
  ["/** d */\nexport const a = 1\n", "a.ts#a", "6e07af7d4736c4ab"],
  ["const a = 1;\n", "a.ts#a", "766bcf87aabf05cf"],
  ["const a = 'é😀'\n", "a.ts#a", "0ffe395da2c2931c"],
  ["hello\n", "a.txt", "99fc819aaba2462a"]
])("drift's hash of %j as %s", (content, target, expected) => {
  expect(sig(content, target)).toEqual({ values: [expected] })
})

test("a symbol is drift's first declaration of the name, at any depth", () => {
  expect(sig("function f() {\n  const a = 1\n}\nexport const a = 2\n", "a.ts#a").values).toEqual(["6e07af7d4736c4ab"])
  expect(sig("const $a = 1\n", "a.ts#$a").values).toHaveLength(1)
  expect(sig("class A { m() {} }\n", "a.ts#A.m").values).toEqual([])
})

test("a heading is the bytes of its section", () => {
  const doc = "# Top\n\n## API v2 (Beta)\ntext\n\n```\n# not a heading\n```\n### Deeper\nmore\n\n## Next\n"
  const section = doc.slice(doc.indexOf("## API"), doc.indexOf("## Next"))
  expect(sig(doc, "a.md#api-v2-beta").values).toEqual([sig(section, "a.txt").values[0]])
})

test("a CRLF file has its LF hash first, and the hash of its own bytes too", () => {
  const { values } = sig("hello\r\n", "a.txt")
  expect(values[0]).toBe("99fc819aaba2462a")
  expect(values).toHaveLength(2)
})

test("the hash is in doubt only near code that tree-sitter had to recover from", () => {
  const source = "const a = 1\nconst b = 2\nconst View = () => <p className='x'>a & b</p>\n"
  expect(sig(source, "a.tsx#a").doubt).toBeUndefined()
  expect(sig(source, "a.tsx#View").doubt).toBeDefined()
  expect(sig(source, "a.tsx").doubt).toBeDefined()
  expect(sig("const a = f(1\n", "a.ts").doubt).toBeDefined()
  expect(sig("function f() { return 1\n", "a.ts").doubt).toBeDefined()
  expect(sig("x = 1\n", "a.py").doubt).toContain(".py")
})
