// What becomes of a built-in error, and where error classes are kept.
import * as path from "node:path"
import { isFunction, type Node, wrapped } from "../../syntax/ast.ts"
import { isAtEdge, isRunByEffect, usesOnlyData } from "../edges/edges.ts"
import { asStep, stepAfter } from "../flow/steps.ts"
import type { Model } from "../model.ts"
import { callTaking, functionReturning, lastNameOf, usesOf } from "./flow.ts"

/** A wrapper's thunk is left out: what it throws goes to the wrapper's `catch`, and that decides the type. */
function isThrownAtEffect(model: Model, statement: Node): boolean {
  const fn = model.functionAround(statement)
  if (!fn || !isFunction(fn) || fn.async) return false
  // A function with a name is plain code that Effect may also call.
  const isInPlace = fn.type !== "FunctionDeclaration" && wrapped(fn).parent?.type !== "VariableDeclarator"
  return model.inGenerator(statement) || (isInPlace && isRunByEffect(model, fn) && !model.inWrapper(statement))
}

const isThrownInPlainCode = (model: Model, { parent }: Node): boolean =>
  parent?.type === "ThrowStatement" && !isThrownAtEffect(model, parent)

const DROPS_FAILURES = /^Effect\.(?:orDie|option|ignore\w*|orElseSucceed)$/

/** Whether the next step, or that of the generator which yields it, takes away the failures of an Effect, so that no type ever holds them. */
function isDropped(model: Model, effect: Node): boolean {
  if (DROPS_FAILURES.test(stepAfter(model, effect)?.api ?? "")) return true
  const generator = wrapped(effect).parent?.type === "YieldExpression" ? model.functionAround(effect) : undefined
  return (generator ? model.callsGiven(generator) : []).some((runner) =>
    model.runnerOf(generator as Node) === "gen"
      ? isDropped(model, runner)
      : runner.arguments.slice(1, 2).some((step) => DROPS_FAILURES.test(asStep(model, step).api ?? ""))
  )
}

function mayFail(model: Model, use: Node): boolean {
  const call = callTaking(use)
  if (call) {
    const api = model.apiOf(call.callee)
    if (api !== undefined) return /\.(?:fail\w*|left)$/.test(api) && !isDropped(model, call)
    return lastNameOf(call.callee) === "fail" || model.kindOf(model.valueOf(call)) === "Effect"
  }
  const fn = functionReturning(model, use)
  if (fn && isRunByEffect(model, fn)) return !model.callsGiven(fn).every((given) => isDropped(model, given))
  if (fn) return !isAtEdge(model, use)
  if (use.parent?.type === "ThrowStatement") return !isThrownInPlainCode(model, use)
  return /^(?:VariableDeclarator|YieldExpression)$/.test(use.parent?.type ?? "")
}

/** Whether an error may reach an Effect's error channel. One that is thrown in plain code, handed to other code or kept as a `cause` does not. */
export const mayBecomeFailure = (model: Model, error: Node): boolean =>
  usesOf(model, error).some((use) => mayFail(model, use))

/** Whether a file makes instances of a class, and only ever throws them from plain code or makes them defects. */
export function isOnlyThrown(model: Model, declaration: Node): boolean {
  const id = declaration.type === "ClassDeclaration" ? declaration.id : undefined
  const binding = id && model.lookup(id.name, declaration.parent as Node)
  const made = (binding ? model.referencesTo(binding) : []).flatMap(({ parent }) =>
    parent?.type === "NewExpression" ? usesOf(model, parent) : []
  )
  const isRejected = (use: Node): boolean => /^(?:reject|die)$/.test(lastNameOf(callTaking(use)?.callee ?? use))
  return made.length > 0 && made.every((use) => isThrownInPlainCode(model, use) || isRejected(use))
}

/** Whether a file is a module of errors in all but the spelling of its name, as `OrderErrors.ts` or `NotFound.ts` is. */
export function isErrorsModule(model: Model): boolean {
  if (model.nodesOf("FunctionExpression").some((fn) => model.runnerOf(fn) !== undefined)) return false
  const plain = (name: string): string => name.replace(/[-_.]/g, "").toLowerCase()
  const { name, dir } = path.parse(model.file)
  if (/(?:^|[-_.])errors?(?:$|[-_.]types$)|Errors?$|^errors[-_.]/.test(name) || /^errors?$/i.test(path.basename(dir)))
    return true
  const values = [...model.declaredIn(model.program).values()].filter(({ kind }) => kind !== "import")
  const errors = values.filter(({ identifier }) => model.kindOf(model.valueOf(identifier)) === "error-class")
  if (errors.length === values.length && errors.some((one) => plain(one.name) === plain(name))) return true
  // Beside its errors, such a module may have their schemas, unions and helpers, but nothing that runs.
  return (
    errors.length > 2 && (errors.length === values.length || (errors.length * 2 > values.length && usesOnlyData(model)))
  )
}
