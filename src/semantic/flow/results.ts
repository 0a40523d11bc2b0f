// What becomes of an Effect's result, as far as one file shows. That decides whether a result which is itself an Effect,
// or a promise, is a mistake.
import { isFunction, keyOf, type Node, unwrapped, wrapped } from "../../syntax/ast.ts"
import { isForeign } from "../edges/foreign.ts"
import { annotationOf } from "../lower/types.ts"
import type { Model } from "../model.ts"
import type { Value } from "../values/value.ts"
import {
  asStep,
  DECORATES,
  definitionOf,
  DROPS_RESULT,
  KEEPS_RESULT,
  pipeAround,
  pipeOf,
  type Step,
  stepAfter
} from "./steps.ts"

/**
 * `lost`: it is dropped, or only looked at. `unseen`: it leaves for code that does not say what it wants.
 * `built`: it becomes a service or a handler, which is often an Effect itself, or goes to another library.
 * `taken`: code that may run it gets it.
 */
export type Fate = "lost" | "unseen" | "built" | "taken"

const BEST_FIRST: ReadonlyArray<Fate> = ["taken", "built", "unseen"]
const best = (fates: ReadonlyArray<Fate>): Fate => BEST_FIRST.find((fate) => fates.includes(fate)) ?? "lost"

const BUILDER_KEY = /^(?:effect|scoped|make|acquire|lookup)$/
const BUILDER_CALL = /^Layer\.|[tT]oLayer|[mM]iddleware|Pull|fromTransform/
const BUILDER_NAME = /^make$|^(?:make|create|build).*(?:Effect|Handler|App|Task|Runner|Pull)$|[mM]iddleware/
const MAKES_FUNCTION = /^Effect\.fn/
const GIVES_CALLBACKS_RESULT =
  /^Effect\.(?:gen|flatMap|andThen|suspend|catch\w*|orElse|\w+Mask|\w+With|withFiber\w*|useSpan)$/
const DROPS_CALLBACKS_RESULT = /^Effect\.(?:tap\w*|addFinalizer|onError|onExit|onInterrupt)$/
const LOOKS = /^(?:TemplateLiteral|BinaryExpression|UnaryExpression|IfStatement|ExpressionStatement)$/

function lastName(node: Node): string {
  if (node.type === "CallExpression") return lastName(node.callee)
  if (node.type === "MemberExpression") return keyOf(node.property, node.computed) ?? ""
  return node.type === "Identifier" ? node.name : ""
}

/** What a node holds: the result itself, an Effect of it, or a function that gives such an Effect. */
type Holder = "result" | "effect" | "function"

/** The fate of the result of an Effect, of a step of a pipe, or of a generator function. */
export function fateOf(model: Model, start: Node): Fate {
  const seen = new Set<Node>()

  /** Undefined where the type does not say. */
  function byType(type: Value, holder: Holder): Fate | undefined {
    const effect = holder === "function" ? model.resultOf(type) : type
    const kinds = model.kindsOf(holder === "result" ? type : model.successOf(effect))
    if (kinds.some((kind) => kind === "Effect" || kind === "Promise" || kind === "error")) return "taken"
    return kinds.includes("unknown") ? undefined : "lost"
  }

  /** A type that is written, but not understood, may well ask for what it is given. */
  const byAnnotation = (type: Node, holder: Holder): Fate => byType(model.valueOfType(type), holder) ?? "taken"

  function throughName(id: Node, holder: Holder): Fate {
    if (id.type !== "Identifier") return "lost"
    const binding = model.lookup(id.name, id.parent?.type === "FunctionDeclaration" ? (id.parent.parent as Node) : id)
    const uses = binding ? model.referencesTo(binding).map((use) => follow(use, holder)) : []
    if (holder === "result") return best(uses)
    const isOpen = uses.length === 0 || binding?.scope.type === "Program"
    return best([...uses, BUILDER_NAME.test(id.name) ? "built" : isOpen ? "unseen" : "lost"])
  }

  function returnedFrom(fn: Node | undefined, holder: Holder): Fate {
    if (!fn || !isFunction(fn) || holder === "function") return "unseen"
    if (holder !== (fn.generator ? "result" : "effect")) return "taken"
    if (fn.returnType) return byAnnotation(fn.returnType.typeAnnotation, "effect")
    return fn.type === "FunctionDeclaration" && fn.id ? throughName(fn.id, "function") : follow(fn, "function")
  }

  function givenTo(callback: Node | undefined): Fate {
    const fn = callback && unwrapped(callback)
    if (!fn || !isFunction(fn)) return fn && model.kindOf(model.valueOf(fn)) === "Effect" ? "lost" : "taken"
    return fn.params[0] ? throughName(fn.params[0], "result") : "lost"
  }

  /** Undefined for a step that is not one of Effect's. */
  function throughStep({ api = "", args }: Step, onward: () => Fate): Fate | undefined {
    if (DECORATES.test(api) || KEEPS_RESULT.test(api)) return onward()
    if (DROPS_RESULT.test(api) || /\.run(?:Fork|Main)$/.test(api)) return "lost"
    if (api === "Effect.tap") return best([givenTo(args[0]), onward()])
    if (/^Effect\.(?:flatMap|andThen|map)$/.test(api)) return givenTo(args[0])
    if (api === "") return undefined
    return BUILDER_CALL.test(api) && !api.includes("unwrap") ? "built" : "taken"
  }

  function afterStep(step: Step): Fate | undefined {
    if (!/^Effect\.run(?:Promise|Sync)$/.test(step.api ?? ""))
      return throughStep(step, () => follow(step.node, "effect"))
    const run = pipeAround(model, step.node)?.call ?? step.node
    const awaited = wrapped(run).parent?.type === "AwaitExpression" ? (wrapped(run).parent as Node) : run
    return follow(awaited, "result")
  }

  function asArgument(call: Node & { type: "CallExpression" }, node: Node, holder: Holder): Fate {
    const api = model.apiOf(call.callee.type === "CallExpression" ? call.callee.callee : call.callee) ?? ""
    if (holder === "result") return api.startsWith("Effect.log") ? "lost" : "taken"
    if (holder === "function" && MAKES_FUNCTION.test(api)) {
      const steps = call.arguments.filter((one) => one.start > node.start).map((one) => asStep(model, one))
      const from = (at: number): Fate =>
        steps[at] ? (throughStep(steps[at], () => from(at + 1)) ?? "taken") : follow(call, "function")
      return from(0)
    }
    if (holder === "function" && GIVES_CALLBACKS_RESULT.test(api)) return follow(call, "effect")
    if (DROPS_CALLBACKS_RESULT.test(api)) return "lost"
    if (api === "Effect.forEach") return follow(call, "effect") === "lost" ? "lost" : "taken"
    if (/\.(?:unwrap\w*|flatten|acquire\w*|cached\w*)$/.test(api)) return "taken"
    return asExpected(
      node,
      holder,
      BUILDER_CALL.test(api || lastName(call)) || (holder === "effect" && isForeign(model, call.callee))
    )
  }

  const asExpected = (node: Node, holder: Holder, builds: boolean): Fate =>
    byType(model.expectedAt(node), holder) === "taken" ? "taken" : builds ? "built" : "unseen"

  /** Whether a list or a record goes to `Effect.all`, which hands on the result of each of its Effects. */
  function isCombined(collection: Node): boolean {
    const { parent } = wrapped(collection)
    return (
      parent?.type === "CallExpression" &&
      model.apiOf(parent.callee) === "Effect.all" &&
      follow(parent, "effect") !== "lost"
    )
  }

  function follow(given: Node, holder: Holder): Fate {
    if (seen.has(given)) return "lost"
    seen.add(given)
    const node = wrapped(given)
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") {
      if (byType(model.valueOfType(node.typeAnnotation), holder) === "taken") return "taken"
    }
    const pipe = holder === "effect" ? pipeAround(model, node) : undefined
    if (pipe && pipe.at === pipe.parts.length - 1) return follow(pipe.call, holder)
    const step = holder === "effect" ? stepAfter(model, node) : undefined
    const fate = step && afterStep(step)
    if (fate || pipe) return fate ?? "taken"

    const parent = node.parent as Node
    switch (parent.type) {
      case "YieldExpression":
        return holder === "result" ? "taken" : follow(parent, "result")
      case "ConditionalExpression":
        return parent.test === node ? "lost" : follow(parent, holder)
      case "LogicalExpression":
        return follow(parent, holder)
      case "VariableDeclarator": {
        const type = annotationOf(parent.id)
        return type ? byAnnotation(type, holder) : throughName(parent.id, holder)
      }
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return returnedFrom(model.functionAround(node), holder)
      case "CallExpression":
        if (parent.callee !== node) return asArgument(parent, node, holder)
        return holder === "function" ? follow(parent, "effect") : "lost"
      case "MemberExpression": {
        const key = keyOf(parent.property, parent.computed) ?? ""
        if (holder === "function" && key === "bind") return follow(parent.parent as Node, holder)
        return holder !== "result" ? "unseen" : /^(?:pipe|then|catch|finally)$/.test(key) ? "taken" : "lost"
      }
      case "Property":
      case "PropertyDefinition":
      case "MethodDefinition": {
        const [type, key = ""] = [annotationOf(parent), keyOf(parent.key, parent.computed)]
        if (type) return byAnnotation(type, holder)
        if (holder === "result" || isCombined(parent.parent as Node)) return "taken"
        return asExpected(node, holder, BUILDER_KEY.test(key) || BUILDER_NAME.test(key))
      }
      case "ArrayExpression":
        return holder === "result" || isCombined(parent) ? "taken" : "unseen"
      case "ExportSpecifier":
      case "ExportDefaultDeclaration":
        return "unseen"
      default:
        return LOOKS.test(parent.type) ? "lost" : "taken"
    }
  }

  return isFunction(start) ? returnedFrom(start, start.generator ? "result" : "effect") : follow(start, "effect")
}

/** Whether a name holds the Effect that `yield* Effect.cached(…)` or `once` gave, which is made to be handed on. */
export function isCached(model: Model, node: Node): boolean {
  const yielded = definitionOf(model, node)
  const effect = yielded?.type === "YieldExpression" ? yielded.argument : undefined
  const last = effect && (pipeOf(model, effect)?.at(-1) ?? effect)
  return !!last && /^Effect\.(?:cached\w*|once)$/.test(asStep(model, last).api ?? "")
}
