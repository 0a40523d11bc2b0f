import { expect, test } from "vitest"
import { readDataFile } from "../../src/semantic/api/data.adapter.ts"
import { parseDeclaration, parseTerm, printDeclaration, printTerm } from "../../src/semantic/api/notation.ts"
import { lookUp } from "../../src/semantic/api/sorted-lines.ts"
import { apiTable } from "../../src/semantic/api/table.ts"

test.each([3, 4])("every line of Effect %i's table is found, and parses to what it prints", (version) => {
  const data = readDataFile(version)
  const lines = data.toString().trimEnd().split("\n")
  const wrong = lines.filter((line) => {
    const [key, text] = line.split("\t")
    if (lookUp(data, key) !== text) return true
    if (key.startsWith("value ")) return printTerm(parseTerm(text)) !== text
    return key.startsWith("type ") && printDeclaration(parseDeclaration(text)) !== text
  })
  expect(lines.length).toBeGreaterThan(5000)
  expect(wrong).toEqual([])
  for (const key of ["", "value Effect", "value Effect.mapp", "zz"]) expect(lookUp(data, key)).toBeUndefined()
})

test.each([3, 4])("Effect %i's generics, renamed exports and barrels are kept", (version) => {
  const table = apiTable(version)
  expect(printTerm(table.valueOf("Ref.make"))).toBe("[<A>('A)@<Ref.Ref<'A>,!,!>]")
  expect(printTerm(table.valueOf("Effect.void"))).toBe("@<_,!,!>")
  expect(table.valueOf("Effect.map").signatures.map(({ required }) => required)).toEqual([1, 2])
  expect(table.typeOf("Statement.Statement").is.of.map(({ name }) => name)).toContain("Effect.Effect")
  expect([table.moduleOf("effect/Effect"), table.moduleOf("effect", "Effect")]).toEqual(["Effect", "Effect"])
  expect(table.barrelMember("effect", "pipe")).toBe("Function.pipe")
  expect(["pipe", "Layer", "lodash"].map((name) => table.barrelExports("effect", name))).toEqual([true, true, false])
})

test("modules that share a name are told apart", () => {
  expect(apiTable(3).moduleOf("@effect/platform", "Command")).toBe("Command")
  expect(apiTable(3).moduleOf("@effect/cli", "Command")).toBe("cli/Command")
})

test("the names of Effect 4's betas are known", () => {
  const table = apiTable(4)
  expect(table.moduleOf("effect", "ServiceMap")).toBe("Context")
  expect(table.moduleOf("effect/unstable/httpapi", "HttpApi")).toBe("HttpApi")
  expect(table.moduleOf("effect/unstable/http/HttpClient")).toBe("HttpClient")
  expect(table.valueOf("Schema.TaggedErrorClass")).toEqual(table.valueOf("Schema.TaggedError"))
  expect(table.valueOf("Flag.boolean")).toEqual(table.valueOf("Flag.Boolean"))
  expect(table.valueOf("Effect.catchAll")).toEqual(apiTable(3).valueOf("Effect.catchAll"))
})
