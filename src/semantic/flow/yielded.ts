// What a file's own `yield*`s show of a function that the model cannot read, such as a method of another library's service.
import { cachedWeakly } from "../../core/cached.ts"
import { keyOf, type Node } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"

/** These start their work at once, and give a fiber that may be yielded or not. */
const EAGER = /^run|fork|unsafe/i

/** A name for an import, for what yielding one gives, or for a member of either. Anything else may be narrowed, or differ by scope. */
function originOf(model: Model, node: Node | null | undefined, depth = 0): string | undefined {
  if (node?.type === "MemberExpression") {
    const [owner, key] = [originOf(model, node.object, depth), keyOf(node.property, node.computed)]
    return owner === undefined || key === undefined ? undefined : `${owner}.${key}`
  }
  if (node?.type !== "Identifier") return undefined
  const binding = model.lookup(node.name, node)
  if (binding?.kind === "import" || (binding?.kind === "class" && binding.scope === model.program)) return node.name
  const [declarator] = binding?.kind === "const" && depth === 0 ? binding.declarations : []
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined
  const service = declarator.init?.type === "YieldExpression" && originOf(model, declarator.init.argument, 1)
  return service ? `yield ${service}` : undefined
}

const yieldedCalls = cachedWeakly(
  (model: Model): ReadonlySet<string | undefined> =>
    new Set(
      model
        .nodesOf("YieldExpression")
        .filter((one) => one.delegate && model.inGenerator(one))
        .map(({ argument }) => (argument?.type === "CallExpression" ? originOf(model, argument.callee) : undefined))
    )
)

/** Whether a call in a generator gives a value of unknown kind, and a generator of the same file yields a call of that function. */
export function isYieldedElsewhere(model: Model, node: Node): boolean {
  if (node.type !== "CallExpression" || !model.inGenerator(node)) return false
  const origin = originOf(model, node.callee)
  if (origin === undefined || EAGER.test(origin.slice(origin.lastIndexOf(".") + 1))) return false
  return (
    yieldedCalls(model).has(origin) && model.apiOf(node.callee) === undefined && model.valueOf(node).is === "unknown"
  )
}
