import type { Node } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"
import { DECORATES, type Step, stepAfter } from "./steps.ts"

const HANDLES_FAILURES =
  /^Effect\.(?:catch|catchAll|catchTags?|catchIf|catchSome|catchFilter|mapError|mapBoth|match|matchEffect|tapError|tapErrorTag|orElse|orElseSucceed|orElseFail|ignore|option|either|result|retry|retryOrElse)$/
const CANNOT_FAIL = /^Effect\.(?:map|as|asVoid|asSome)$/

/** The handler of failures that is applied to an Effect, with no step before it that could fail. */
export function handlerOn(model: Model, effect: Node): Step | undefined {
  const step = stepAfter(model, effect)
  const api = step?.api ?? ""
  if (HANDLES_FAILURES.test(api)) return step
  return step && (DECORATES.test(api) || CANNOT_FAIL.test(api)) ? handlerOn(model, step.node) : undefined
}
