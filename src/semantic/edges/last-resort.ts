// Code that runs when no Effect can any more.
import { type Node, stringOf, unwrapped } from "../../syntax/ast.ts"
import { pipeOf } from "../flow/steps.ts"
import type { Model } from "../model.ts"
import { lastNameOf } from "../uses/flow.ts"

function isExit(model: Model, statement: Node | undefined): boolean {
  const call = statement?.type === "ExpressionStatement" ? statement.expression : undefined
  const name = call?.type === "CallExpression" ? model.nameOf(call.callee) : undefined
  return name?.kind === "global" && name.path.join(".") === "process.exit"
}

function precedesExit(model: Model, { parent: statement }: Node): boolean {
  const block = statement?.parent
  return block?.type === "BlockStatement" && isExit(model, block.body.at(-1))
}

function isPromiseOfRunner(model: Model, written: Node): boolean {
  const node = unwrapped(written)
  if (node.type !== "CallExpression") return false
  const last = pipeOf(model, node)?.at(-1) ?? node.callee
  const isChained = last.type === "MemberExpression" && lastNameOf(last) === "then"
  return isChained ? isPromiseOfRunner(model, last.object) : lastNameOf(last) === "runPromise"
}

/** Whether a call comes just before `process.exit`, or handles an uncaught error or the rejection of a runner. */
export function isLastResort(model: Model, call: Node): boolean {
  if (model.inGenerator(call)) return false
  const fn = model.functionAround(call)
  const handlesLast = (fn ? model.callsGiven(fn) : []).some(
    ({ callee, arguments: [event] }) =>
      /^(?:uncaughtException|unhandledRejection)$/i.test(stringOf(event) ?? "") ||
      (callee.type === "MemberExpression" && lastNameOf(callee) === "catch" && isPromiseOfRunner(model, callee.object))
  )
  return handlesLast || precedesExit(model, call)
}
