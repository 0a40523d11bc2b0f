// Drizzle's queries, which its Effect drivers make Effects. It is the one library beside Effect that the model knows.
import { keyOf, type Node, unwrapped } from "../../syntax/ast.ts"
import { dependencyNames } from "../../workspace/resolve/manifest.adapter.ts"
import { libraryBehind } from "../edges/foreign.ts"
import type { Model } from "../model.ts"

interface Link {
  readonly method: string
  readonly args: ReadonlyArray<Node>
}

/** The method calls of a chain, first to last. */
function chainOf(written: Node | null | undefined): Array<Link> {
  const node = written && unwrapped(written)
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return []
  const { object, property, computed } = node.callee
  return [...chainOf(object), { method: keyOf(property, computed) ?? "", args: node.arguments }]
}

const STARTS = /^(?:insert|update|delete|from)$/
const REFINES = /^(?:values|set|where|returning|onConflictDo(?:Nothing|Update)|onDuplicateKeyUpdate|for|limit)$/

function isQuery(model: Model, node: Node | null | undefined): boolean {
  const chain = chainOf(node)
  const at = chain.findIndex(({ method }) => STARTS.test(method))
  const [table] = chain[at]?.args ?? []
  return (
    table !== undefined &&
    chain.slice(at + 1).every(({ method }) => REFINES.test(method)) &&
    /^drizzle-orm\/\w+-core$/.test(libraryBehind(model, table) ?? "")
  )
}

/** Its package has one of Effect's SQL packages, or the file yields such a query. */
const hasEffectDriver = (model: Model): boolean =>
  dependencyNames(model.project.packageOf(model.file)?.manifest).some((name) => name.startsWith("@effect/sql")) ||
  model.nodesOf("YieldExpression").some(({ argument }) => isQuery(model, argument))

/** Whether an expression in a generator builds a query on a Drizzle table, with no call that would run it. */
export const buildsQuery = (model: Model, node: Node): boolean =>
  model.inGenerator(node) && isQuery(model, node) && chainOf(node).length > 1 && hasEffectDriver(model)
