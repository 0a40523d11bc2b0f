import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { generatorOf } from "../code/effect.ts"
import { expressionAt } from "../code/model.ts"
import { kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { finalApi } from "../code/values.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertBefore } from "../edits.ts"
import { withFailures } from "../signature/widen.ts"

const BUILDS_EFFECT =
  /^(?:Effect\.(?!run[A-Z]|is[A-Z]|fn)[a-z]|Console\.|Stream\.run|(?:\w*Ref|Queue|PubSub|Deferred|Fiber|Scope)\.(?!is[A-Z]))/

function branchesOf(expression: SgNode | null | undefined): Array<SgNode> {
  const inner = expression && unwrapped(expression)
  if (!inner) return []
  return kindOf(inner) === "ternary_expression"
    ? [inner.field("consequence"), inner.field("alternative")].flatMap(branchesOf)
    : [inner]
}

function buildsEffect(source: Source, node: SgNode): boolean {
  const kind = source.model.kindOf(source.model.valueOf(expressionAt(source, node)))
  if (kind !== "unknown") return kind === "Effect" || (kind === "error" && kindOf(node) === "new_expression")
  const name = finalApi(source, node)
  return BUILDS_EFFECT.test(name) && !/unsafe/i.test(name)
}

export const noReturnEffectInGen: Codemod = ({ node, source }) => {
  const generator = generatorOf(source, node)
  if (!generator || generator.field("return_type")) return decline("the generator declares what it returns")
  const effects = branchesOf(partsOf(node)[0]).filter((branch) => buildsEffect(source, branch))
  return effects.length > 0
    ? withFailures(source, unsafe(...effects.map((effect) => insertBefore(effect, "yield* "))), effects)
    : decline("the Effect cannot be singled out")
}
