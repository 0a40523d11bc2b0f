// The Effects that build this file's layers and services, and what each runs while it does.
import { cachedWeakly } from "../../core/cached.ts"
import { isFunction, keyOf, type Node, unwrapped, wrapped } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"
import { alternativesOf, EFFECT, type Value } from "../values/value.ts"
import {
  asDataFirst,
  asStep,
  DECORATES,
  definitionOf,
  DROPS_RESULT,
  KEEPS_RESULT,
  optionsOf,
  pipeAround,
  pipeOf,
  resultsOf,
  type Step
} from "./steps.ts"

const MAKES_LAYER = /^Layer\.(?:effect|scoped)(?:Discard|Context|Services)?$/
const TAKES_TAG = /^Layer\.(?:effect|scoped)$/
const MAKES_SERVICE = /^(?:Effect|Context|ServiceMap)\.Service$/
const FORKS = /^Effect\.fork/
const FORKS_CHILD = /^Effect\.fork(?:Child)?$/
/** They run their subject, and then their callback or their other Effect. */
const CHAINS = /^Effect\.(?:flatMap|andThen|tap|zip\w*|when\w*|unless)$/
const RUNS_SUBJECT = /^Effect\.(?:map|either|result|option|exit|repeat\w*)$/

/**
 * What builds a layer: an Effect and the steps after it. `maker` is the `Layer.effect` that takes them, or the value of a
 * service's option.
 */
function constructorAt(model: Model, maker: Node): ReadonlyArray<Node> | undefined {
  const api = model.apiOf(maker) ?? ""
  if (!MAKES_LAYER.test(api)) return maker.parent?.type === "Property" ? [maker] : undefined
  const callOf = (callee: Node): (Node & { type: "CallExpression" }) | undefined =>
    callee.parent?.type === "CallExpression" && callee.parent.callee === callee ? callee.parent : undefined
  const waiting = TAKES_TAG.test(api) ? callOf(maker) : maker
  if (!waiting) return undefined
  const given = (waiting.type === "CallExpression" && waiting.arguments[1]) || callOf(waiting)?.arguments[0]
  const pipe = pipeAround(model, waiting)
  return given ? [given] : pipe?.parts.slice(0, pipe.at)
}

function makersIn(model: Model): Array<Node> {
  return model.nodesOf("CallExpression").flatMap((call) => {
    const named = [call.callee, ...(pipeOf(model, call) ?? [])].filter((one) =>
      MAKES_LAYER.test(model.apiOf(one) ?? "")
    )
    const isService = call.callee.type === "CallExpression" && MAKES_SERVICE.test(model.apiOf(call.callee.callee) ?? "")
    const options = optionsOf(isService ? call.arguments[1] : undefined)
    return [...named, ...["effect", "scoped", "make"].flatMap((key) => options.get(key) ?? [])]
  })
}

/**
 * The expressions and steps that running a chain runs, on its own fiber, as far as this file shows them. Nothing is listed
 * from before a step that is not known, or for which `encloses` holds.
 */
function runBy(model: Model, chain: ReadonlyArray<Node>, encloses: (step: Step) => boolean): Array<Step> {
  const [run, seen]: [Array<Step>, Set<Node>] = [[], new Set()]

  /** Lists a step, and says whether its subject runs as it would without it. */
  function passes(step: Step): boolean {
    const { api = "", args } = step
    run.push(step)
    if (FORKS.test(api) || encloses(step)) return false
    if (CHAINS.test(api)) args.forEach(visit)
    return [CHAINS, RUNS_SUBJECT, DECORATES, KEEPS_RESULT, DROPS_RESULT].some((known) => known.test(api))
  }

  function visitChain([subject, ...steps]: ReadonlyArray<Node>): void {
    if (subject && steps.toReversed().every((step) => passes(asStep(model, step)))) visit(subject)
  }

  function visitCall(call: Node & { type: "CallExpression" }): void {
    const [step, parts, [first, second]] = [asDataFirst(model, call), pipeOf(model, call), call.arguments]
    const api = step.api ?? (call.callee.type === "CallExpression" ? model.apiOf(call.callee.callee) : undefined) ?? ""
    if (parts) {
      run.push(step)
      visitChain(parts)
    } else if (/^Effect\.(?:gen|suspend|fn\w*)$/.test(api)) {
      const body = call.arguments.findIndex((one) => model.kindOf(model.valueOf(one)) === "function")
      if (body >= 0) visitChain(call.arguments.slice(body))
    } else if (passes(step) && first) visit(first)
    else if (api === "Effect.forEach" && second) visit(second)
    else if (api === "Effect.all" && first)
      (first.type === "ArrayExpression" ? first.elements : [...optionsOf(first).values()]).forEach(visit)
    else if (api === "") visit(definitionOf(model, call.callee))
  }

  function visit(given: Node | null | undefined): void {
    const node = given && unwrapped(given)
    if (!node || seen.has(node)) return
    seen.add(node)
    if (isFunction(node) && node.generator) {
      const within = model.nodesOf("YieldExpression").filter(({ start, end }) => start > node.start && end <= node.end)
      for (const yielded of within) if (model.functionAround(yielded) === node) visit(yielded.argument)
    } else if (isFunction(node)) resultsOf(node).forEach(visit)
    else if (node.type === "ConditionalExpression") [node.consequent, node.alternate].forEach(visit)
    else if (node.type === "CallExpression") visitCall(node)
    else {
      run.push(asStep(model, node))
      visit(definitionOf(model, node))
    }
  }

  visitChain(chain)
  return run
}

const SCOPED_STEP = /^Effect\.(?:acquireRelease\w*|forkScoped|addFinalizer|scope)$|^Scope\.Scope$/

function requiresScope(model: Model, value: Value): boolean {
  const effect = model.kindOf(value) === "function" ? model.resultOf(value) : value
  const required = effect.is === "named" && effect.name === EFFECT ? effect.args[2]?.() : undefined
  return (
    required !== undefined && alternativesOf(required).some((one) => one.is === "named" && one.name === "Scope.Scope")
  )
}

/** Where another file defines an Effect, or a function that gives one, without declaring what it requires. */
function importedDefinition(model: Model, { callee }: Step): readonly [Model, Node] | undefined {
  const name = model.nameOf(callee)
  if (name?.kind !== "declaration" || name.module.file === model.file) return undefined
  const value = model.valueOf(callee)
  const effect = model.kindOf(value) === "function" ? model.resultOf(value) : value
  if (effect.is !== "named" || effect.name !== EFFECT || effect.args[2]?.().is === "never") return undefined
  const its = model.modelOf(name.module.file, model.project.reader.text(name.module.file) ?? "")
  const identifier = its?.declaredIn(its.program).get(name.id)?.identifier
  const definition = its && identifier && definitionOf(its, identifier)
  return definition && [its, definition]
}

/** How many files deep a constructor is followed. */
const MAX_FILES = 3

function runsScoped(model: Model, chain: ReadonlyArray<Node>, filesLeft: number): boolean {
  const providesScope = ({ api, args }: Step): boolean =>
    api === "Effect.scoped" || args.some((one) => /^(?:Scope\.Scope|Layer\.scope)$/.test(model.apiOf(one) ?? ""))
  return runBy(model, chain, providesScope).some((step) => {
    if (SCOPED_STEP.test(step.api ?? "") || requiresScope(model, model.valueOf(step.node))) return true
    const [its, definition] = (filesLeft > 0 && importedDefinition(model, step)) || []
    return !!its && !!definition && runsScoped(its, [definition], filesLeft - 1)
  })
}

/** Whether the constructor of `Layer.effect`, or the value of a service's `effect:`, needs a scope from outside. */
export const needsScope = (model: Model, maker: Node): boolean =>
  runsScoped(model, constructorAt(model, maker) ?? [], MAX_FILES)

/** Whether the fiber that a fork gives may be waited for, or stopped, by the constructor. */
function isFiberUsed(model: Model, fork: Node): boolean {
  const pipe = pipeAround(model, fork)
  const next = pipe?.parts[pipe.at + 1]
  if (next) {
    const { api = "" } = asStep(model, next)
    return (
      !DROPS_RESULT.test(api) &&
      !/^Layer\.\w+Discard$/.test(api) &&
      (!(DECORATES.test(api) || KEEPS_RESULT.test(api)) || isFiberUsed(model, next))
    )
  }
  const { parent } = wrapped(pipe?.call ?? fork)
  if (parent?.type === "CallExpression")
    return !/^Layer\.\w+Discard$|^Effect\.as(?:Void)?$/.test(model.apiOf(parent.callee) ?? "")
  if (parent?.type !== "YieldExpression") return parent?.type !== "VariableDeclarator" && !isLastWord(model, fork)
  const holder = wrapped(parent).parent
  if (holder?.type !== "VariableDeclarator") return holder?.type !== "ExpressionStatement"
  const binding = holder.id.type === "Identifier" ? model.lookup(holder.id.name, holder) : undefined
  return !binding || !model.referencesTo(binding).every((use) => leavesRunning(model, use, holder))
}

/** Whether a use of a fiber only looks at it, hands it to the service, or interrupts it after the constructor has ended. */
function leavesRunning(model: Model, use: Node, holder: Node): boolean {
  const parent = use.parent as Node
  // In an object that goes to `Effect.all` or its like, it is joined.
  const taker = parent.parent?.parent
  if (parent.type === "Property") return taker?.type !== "CallExpression" || model.apiOf(taker.callee) === undefined
  if (parent.type === "MemberExpression")
    return /^(?:id|\w*[pP]oll\w*|addObserver)$/.test(keyOf(parent.property, parent.computed) ?? "")
  const api = parent.type === "CallExpression" ? model.apiOf(parent.callee) : undefined
  const isLater = model.functionAround(use) !== model.functionAround(holder) || parent.parent?.type === "Property"
  return api === "Fiber.poll" || api === "Fiber.status" || (api === "Fiber.interrupt" && isLater)
}

/** The result of a callback whose own result is dropped, as that of `Effect.tap` is. */
function isLastWord(model: Model, node: Node): boolean {
  const callback = model.functionAround(node)
  const calls = callback ? model.callsGiven(callback) : []
  return calls.some(
    (call) =>
      model.apiOf(call.callee) === "Effect.tap" ||
      (model.apiOf(call.callee) === "Effect.forEach" && !isFiberUsed(model, call))
  )
}

/** The `Effect.fork` and `Effect.forkChild` whose fibers a constructor leaves running when it ends, each with its maker. */
export const forksLeftByLayers = cachedWeakly((model: Model): ReadonlyMap<Node, Node> => {
  const forks = makersIn(model).flatMap((maker) => {
    const run = runBy(model, constructorAt(model, maker) ?? [], () => false)
    if (run.some(({ api }) => api === "Effect.never" || api === "Effect.forever")) return []
    return run
      .filter(({ api = "", node }) => FORKS_CHILD.test(api) && !isFiberUsed(model, node))
      .map(({ callee }): [Node, Node] => [callee, maker])
  })
  return new Map(forks)
})
