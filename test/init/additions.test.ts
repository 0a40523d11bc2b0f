import * as Effect from "effect/Effect"
import { parse as parseJson } from "jsonc-parser"
import { expect, test } from "vitest"
import { parse as parseYaml } from "yaml"
import { addToJson } from "../../src/init/add-to-json.ts"
import { addToYaml } from "../../src/init/add-to-yaml.ts"

const addition = { path: ["a", "b"], item: { c: "x: #y" } }

/** Whether every character of `before` is in `after`, in order. */
function isKept(before, after) {
  let next = 0
  for (const character of after) if (character === before[next]) next++
  return next === before.length
}

const expected = (data) => ({ ...data, a: { ...data?.a, b: [...(data?.a?.b ?? []), addition.item] } })

test.each([
  "{}",
  "{ // nothing yet\n}",
  '{"z":1}',
  '{ "z": 1, /* a, b */ }',
  '{\r\n\t"z": 1 // a, b\r\n}\r\n',
  '{\n  "a": { "b": [1] }\n}',
  '{\n  "a": {\n    "b": [\n      1,\n      // 2\n    ],\n  },\n}',
  '{ "a": {}, "a": { "z": 1 } }',
  '{ "z": 1\n, "y": 2 }'
])("JSON keeps all of %j", (text) => {
  const result = addToJson(text, addition)
  const errors = []
  expect(parseJson(result, errors, { allowTrailingComma: true })).toEqual(expected(parseJson(text)))
  expect(errors).toEqual([])
  expect(isKept(text, result)).toBe(true)
})

test("JSON takes the file's indentation and line ends, and a comment stays on its line", () => {
  expect(addToJson('{\r\n\t"z": 1 // why\r\n}\r\n', { path: ["a", "b"], value: 2 })).toBe(
    '{\r\n\t"z": 1, // why\r\n\t"a": {\r\n\t\t"b": 2\r\n\t}\r\n}\r\n'
  )
})

test.each([
  "",
  "# only a comment",
  "---\n# a comment\n",
  "z: 1",
  "z: 1 # why\r\n\r\n# the end\r\n",
  "a:\nz: 1\n",
  "a: # later\n  # b: []\nz: 1\n",
  "a:\n    b: []\n",
  "a:\n    b: [1, 2,] # two\n",
  "a: { z: 1 }\n",
  "a:\n  b:\n  -   k: 1\n      l: [\n        2\n      ]\n\n  # next\n  z: 1\n",
  "a:\n  b:\n    - |\n      text\n\n      more\nz: 1\n",
  "a:\n  b:\n    - k: 1\n      # l: 2\n# end\n",
  "base: &base\n  k: 1\na:\n  <<: *base\n",
  "a: &all\n  b: &list\n    - 1\n"
])("YAML keeps all of %j", (text) => {
  const result = Effect.runSync(addToYaml("file.yml", text, addition))
  expect(parseYaml(result, { merge: true })).toEqual(expected(parseYaml(text, { merge: true })))
  expect(isKept(text.replace(/ \[\]/, ""), result)).toBe(true)
  if (text.includes("\r\n")) expect(result).not.toMatch(/[^\r]\n/)
})

test("an empty YAML list becomes a block", () => {
  expect(Effect.runSync(addToYaml("file.yml", "a: [] # none\n", { path: ["a"], item: "b" }))).toBe("a: # none\n  - b\n")
})

test.each(["z: &z\n  b: []\na: *z\n", "a: &a\n  b: []\nz: *a\n", "a: null\n"])(
  "YAML that would change in another way is refused: %j",
  (text) => {
    expect(Effect.runSync(Effect.flip(addToYaml("file.yml", text, addition))).message).toContain(
      'file.yml: cannot add to "a.b"'
    )
  }
)
