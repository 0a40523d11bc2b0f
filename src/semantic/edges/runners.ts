// Runners that lose nothing by starting a root fiber.
import { isFunction, type Node, unwrapped } from "../../syntax/ast.ts"
import { asStep, definitionOf, pipeAround, pipeOf } from "../flow/steps.ts"
import type { Model } from "../model.ts"
import { functionReturning } from "../uses/flow.ts"
import { isInEffect, isRunByEffect, nameOf } from "./edges.ts"

const MAX_DEPTH = 4

/** The expression that a runner starts, then the steps applied to it. `runner` is a call, or a step of a pipe. */
function startedBy(model: Model, runner: Node): ReadonlyArray<Node> {
  const pipe = pipeAround(model, runner)
  if (pipe && pipe.at > 0) return pipe.parts.slice(0, pipe.at)
  return runner.type === "CallExpression" ? runner.arguments.slice(0, 1) : []
}

function isProvided(model: Model, written: Node, depth = 0): boolean {
  const node = unwrapped(definitionOf(model, unwrapped(written)) ?? written)
  if (node.type !== "CallExpression" || depth > MAX_DEPTH) return false
  if (asStep(model, node).api === "Effect.provide") return true
  return (pipeOf(model, node) ?? node.arguments.slice(0, 1)).some((part) => isProvided(model, part, depth + 1))
}

/** `(effect) => Effect.runSync(effect)` is a runner of the project's own. One that does more says so by its name. */
function definesRunner(model: Model, runner: Node): boolean {
  const [started] = startedBy(model, runner)
  const subject = pipeOf(model, started)?.[0] ?? started
  const binding = subject?.type === "Identifier" ? model.lookup(subject.name, subject) : undefined
  const fn = binding?.kind === "parameter" ? binding.scope : undefined
  if (!fn || !isFunction(fn) || model.callsGiven(fn).length > 0) return false
  const isResult = functionReturning(model, pipeAround(model, runner)?.call ?? runner) === fn
  return isResult || /^run[A-Z]/.test(nameOf(fn)?.name ?? "")
}

/** Whether, outside every Effect, a runner starts a program that it gives its layers, or its caller's. That is an entry point. */
export const startsProgram = (model: Model, runner: Node): boolean =>
  !isInEffect(model, runner) &&
  (definesRunner(model, runner) || startedBy(model, runner).some((part) => isProvided(model, part)))

/** They make or use what fibers share. They need no service, log nothing and have no span. */
const STATE =
  /^(?:Deferred\.(?:make|succeed|fail|die|done|interrupt|await)|(?:Subscription|Synchronized)?Ref\.(?:make|get|set|update|modify|getAndSet|updateAndGet)|(?:Queue|Mailbox|PubSub)\.(?:make|(?:un)?bounded|sliding|dropping|offer|offerAll|publish|end|fail|shutdown)|Fiber\.(?:interrupt|await)|Scope\.make|Layer\.makeMemoMap|Effect\.(?:cached\w*|makeSemaphore|makeLatch))$/

/** Whether a runner, where nothing could be yielded or returned to Effect, only makes or uses shared state. */
export function onlyTouchesState(model: Model, runner: Node): boolean {
  const [subject, ...steps] = startedBy(model, runner)
  const last = steps.at(-1) ?? subject
  const api = (last && asStep(model, last).api) ?? ""
  const fn = model.functionAround(runner)
  // Only caching leaves the steps before it unrun.
  const isAlone = steps.length === 0 || api.startsWith("Effect.cached")
  return isAlone && STATE.test(api) && !(fn && isRunByEffect(model, fn))
}
