import { expect, onTestFinished, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { scan } from "./support.ts"

const CODE = `import { Effect as E } from "effect"
export const main = E.gen(function* () {
  keep(E.void)
  keep(1)
  other(E.void)
})
`

function linesFlaggedWith(constraints) {
  const like = rules.find(({ id }) => id === "no-floating-effect")
  rules.push({ ...like, id: "constrained", rule: { kind: "call_expression", pattern: "$F($VALUE)" }, constraints })
  onTestFinished(() => void rules.pop())
  return scan("src/a.ts", CODE, { only: "constrained" }).map(({ line }) => line)
}

test.each([
  [undefined, [2, 3, 4, 5]],
  [{ F: { regex: "^keep$" } }, [3, 4]],
  [{ F: { regex: "^keep$" }, VALUE: { kind: "number" } }, [4]]
])("a built-in rule with the constraints %j flags lines %j", (constraints, lines) => {
  expect(linesFlaggedWith(constraints)).toEqual(lines)
})
