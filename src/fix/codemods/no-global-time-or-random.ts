import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { apiOf, calledApi, generatorOf } from "../code/effect.ts"
import { isSame, kindOf, ownerOf } from "../code/nodes.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { extent, insertAfter, insertAt, replace } from "../edits.ts"

/** Where `yield* x` needs no parentheses. */
const TAKES_YIELD =
  /^(?:variable_declarator|arguments|array|pair|return_statement|template_substitution|(?:parenthesized|assignment)_expression)$/

function effectFor(source: Source, callee: SgNode): string {
  if (apiOf(source, callee)) return "DateTime.now"
  return callee.field("property")?.text() === "random" ? "Random.next" : "Clock.currentTimeMillis"
}

/** The `Effect.sync(Date.now)` or `Effect.sync(() => Date.now())` around a finding. */
function syncAround(source: Source, node: SgNode): SgNode | undefined {
  const owner = ownerOf(node)
  const thunk = kindOf(node) === "member_expression" ? node : isSame(owner?.field("body"), node) ? owner : undefined
  const call = thunk?.parent()?.parent()
  return call && calledApi(source, call) === "Effect.sync" ? call : undefined
}

export const noGlobalTimeOrRandom: Codemod = ({ node, source, api }) => {
  const isConstructed = kindOf(node) === "new_expression"
  const callee = node.field("function") ?? node
  const sync = isConstructed ? undefined : syncAround(source, node)
  if (sync) return unsafe(replace(sync, api(effectFor(source, callee))))
  if (kindOf(node) === "member_expression" || !generatorOf(source, node)) return decline("not directly in a generator")

  const yielded = `yield* ${api(isConstructed ? "Clock.currentTimeMillis" : effectFor(source, callee))}`
  if (isConstructed)
    return unsafe(node.field("arguments") ? insertAt(extent(node).end - 1, yielded) : insertAfter(node, `(${yielded})`))
  if (TAKES_YIELD.test(kindOf(node.parent()))) return unsafe(replace(node, yielded))
  const statement = node.ancestors().find((ancestor) => kindOf(ancestor) === "expression_statement")
  // A parenthesis there would call the line before.
  if (statement && extent(statement).start === extent(node).start) return decline("it starts a statement")
  return unsafe(replace(node, `(${yielded})`))
}
