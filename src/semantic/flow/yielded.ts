// What a file's own `yield*`s show of a function that the model cannot read, such as a method of another library's service.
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

const calledIn = (model: Model, node: Node | null | undefined): string | undefined =>
  node?.type === "CallExpression" ? originOf(model, node.callee) : undefined

const yieldedCalls = new WeakMap<Model, ReadonlySet<string | undefined>>()

/** Whether a call in a generator gives a value of unknown kind, and a generator of the same file yields a call of that function. */
export function isYieldedElsewhere(model: Model, node: Node): boolean {
  const origin = model.inGenerator(node) ? calledIn(model, node) : undefined
  if (origin === undefined || EAGER.test(origin.slice(origin.lastIndexOf(".") + 1))) return false
  if (!yieldedCalls.has(model)) {
    const yields = model.nodesOf("YieldExpression").filter((one) => one.delegate && model.inGenerator(one))
    yieldedCalls.set(model, new Set(yields.map(({ argument }) => calledIn(model, argument))))
  }
  if (!yieldedCalls.get(model)?.has(origin) || node.type !== "CallExpression") return false
  return model.apiOf(node.callee) === undefined && model.valueOf(node).is === "unknown"
}
