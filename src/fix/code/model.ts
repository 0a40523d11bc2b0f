// For codemods that read a finding through the model, whose nodes are oxc's.
import type { SgNode } from "@ast-grep/napi"
import type { Edit, Extent } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { isFunction, type Node, type NodeOf } from "../../syntax/ast.ts"
import { extentOf } from "../../syntax/parse.ts"
import { insertAt } from "../edits.ts"

export const modelNode = ({ model }: Source, node: SgNode): Node => model.nodeAt(extentOf(node))

/** A statement with no semicolon has the same extent as its expression. */
export function expressionAt(source: Source, node: SgNode): Node {
  const found = modelNode(source, node)
  return found.type === "ExpressionStatement" ? found.expression : found
}

export function modelCall(source: Source, node: SgNode): NodeOf<"CallExpression"> | undefined {
  const found = expressionAt(source, node)
  return found.type === "CallExpression" ? found : undefined
}

export const span = ({ start, end }: Extent): Extent => ({ start, end })

export const around = ({ start, end }: Extent, before: string, after: string): Array<Edit> => [
  insertAt(start, before),
  insertAt(end, after)
]

/** Whether `yield*` may be written at a node: in the body of an Effect generator, not among its parameters. */
export function canYield({ model }: Source, node: Node): boolean {
  const owner = model.functionAround(node)
  return model.inGenerator(node) && !!owner && isFunction(owner) && node.start >= (owner.body?.start ?? Infinity)
}

/** Puts `yield*` before an expression, in parentheses where the code around it binds more tightly. */
export function yielding(node: Node): Array<Edit> {
  const parent = node.parent as Node
  const isOperand =
    /^(?:Binary|Logical|Unary|Member|Chain|TS\w+)Expression$/.test(parent.type) ||
    (parent.type === "ConditionalExpression" && parent.test === node) ||
    (parent.type === "CallExpression" && parent.callee === node)
  return isOperand ? around(node, "(yield* ", ")") : [insertAt(node.start, "yield* ")]
}

/** Whether an expression holds a `yield` or an `await` of the function that it is in, and so cannot move into another. */
export const suspends = ({ model }: Source, node: Node): boolean =>
  [...model.nodesOf("YieldExpression"), ...model.nodesOf("AwaitExpression")].some(
    (inner) =>
      inner.start >= node.start && inner.end <= node.end && model.functionAround(inner) === model.functionAround(node)
  )
