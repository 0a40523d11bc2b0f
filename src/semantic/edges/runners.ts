// Runners that lose nothing by starting a root fiber.
import { type Node, unwrapped } from "../../syntax/ast.ts"
import { asDataFirst, asStep, pipeAround, pipeOf } from "../flow/steps.ts"
import type { Model } from "../model.ts"
import { isInEffect, isRunByEffect } from "./edges.ts"

const MAX_DEPTH = 4

/** The expression that a runner starts, then the steps applied to it. `runner` is a call, or a step of a pipe. */
function startedBy(model: Model, runner: Node): ReadonlyArray<Node> {
  const pipe = pipeAround(model, runner)
  if (pipe && pipe.at > 0) return pipe.parts.slice(0, pipe.at)
  return runner.type === "CallExpression" ? runner.arguments.slice(0, 1) : []
}

function isProvided(model: Model, written: Node, depth = 0): boolean {
  const node = unwrapped(written)
  if (node.type !== "CallExpression" || depth > MAX_DEPTH) return false
  if (asStep(model, node).api === "Effect.provide") return true
  return (pipeOf(model, node) ?? node.arguments.slice(0, 1)).some((part) => isProvided(model, part, depth + 1))
}

/** Whether, outside every Effect, a runner starts a program that it gives its layers. That is an entry point, wherever it is. */
export const startsProgram = (model: Model, runner: Node): boolean =>
  !isInEffect(model, runner) && startedBy(model, runner).some((part) => isProvided(model, part))

/** They hand a value to fibers that already run, or wait for one. They need no service, log nothing and have no span. */
const SIGNALS =
  /^(?:Deferred\.(?:succeed|fail|die|done|interrupt|await)|(?:Queue|Mailbox)\.(?:offer|offerAll|end|fail|shutdown)|PubSub\.publish|Fiber\.interrupt)$/

/** Whether a runner, in a plain callback within an Effect, only signals to that Effect. */
export function onlySignals(model: Model, runner: Node): boolean {
  const [subject, ...steps] = startedBy(model, runner).map(unwrapped)
  const fn = model.functionAround(runner)
  return (
    subject?.type === "CallExpression" &&
    steps.length === 0 &&
    SIGNALS.test(asDataFirst(model, subject).api ?? "") &&
    fn !== undefined &&
    !isRunByEffect(model, fn) &&
    isInEffect(model, runner)
  )
}
