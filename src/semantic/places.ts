// Where code runs.
import { isFunction, keyOf, type Node, type NodeOf, wrapped } from "../syntax/ast.ts"
import type { Scopes } from "./scopes.ts"

/** What calls the code at a node. */
export type Place =
  /** Nothing: it runs when its module loads. */
  | "module"
  | "generator"
  /** The thunk of `Effect.try`, `tryPromise`, `promise`, `sync`, `async` or `callback`, or any function within one. */
  | "wrapper"
  /** A function that gives an Effect. */
  | "effect-function"
  /** A function handed to one of Effect's. */
  | "effect-callback"
  /** A function handed to other code. */
  | "callback"
  | "plain"

export interface Places {
  /** The function whose own code a node is. Undefined at the top level, and for a class's fields. */
  readonly functionAround: (node: Node) => Node | undefined
  /** The calls that a function is an argument of, or in the options of: where it is written, or by its name. */
  readonly callsGiven: (fn: Node) => ReadonlyArray<NodeOf<"CallExpression" | "NewExpression">>
  /** `gen`, `fn`, `fnUntraced` or `fnUntracedEager`, for a generator function that Effect runs. */
  readonly runnerOf: (fn: Node) => string | undefined
  readonly inGenerator: (node: Node) => boolean
  readonly inWrapper: (node: Node) => boolean
  readonly placeOf: (node: Node) => Place
}

interface Knowledge {
  readonly scopes: Scopes
  /** The dotted name of the part of Effect that an expression is. */
  readonly apiOf: (node: Node) => string | undefined
  readonly givesEffect: (fn: Node) => boolean
}

const RUNNER = /^Effect\.(gen|fn|fnUntraced|fnUntracedEager)$/
const WRAPPER = /^Effect\.(?:try|tryPromise|promise|sync|async|callback)$/

function functionAround(node: Node): Node | undefined {
  let around = node.parent
  while (around && !isFunction(around) && around.type !== "ClassBody") around = around.parent
  return around && isFunction(around) ? around : undefined
}

function callTaking(expression: Node): NodeOf<"CallExpression" | "NewExpression"> | undefined {
  const node = wrapped(expression)
  const { parent } = node
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression")
    return parent.callee === node ? undefined : parent
  const isBound =
    parent?.type === "MemberExpression" &&
    keyOf(parent.property, parent.computed) === "bind" &&
    parent.parent?.type === "CallExpression"
  return isBound ? callTaking(parent.parent as Node) : undefined
}

/** The object literal in which an expression is the value of a key. */
function optionsHolding(expression: Node, key?: string): Node | undefined {
  const { parent } = wrapped(expression)
  const isHeld = parent?.type === "Property" && (key === undefined || keyOf(parent.key, parent.computed) === key)
  return (isHeld && parent.parent) || undefined
}

export function makePlaces({ scopes, apiOf, givesEffect }: Knowledge): Places {
  /** A function where it is written, and each use of the name that it is given for good. */
  function usesOf(fn: Node): ReadonlyArray<Node> {
    const { parent } = wrapped(fn)
    const id = fn.type === "FunctionDeclaration" ? fn.id : parent?.type === "VariableDeclarator" ? parent.id : undefined
    const binding = id?.type === "Identifier" ? scopes.lookup(id.name, parent as Node) : undefined
    return binding?.kind === "const" || binding?.kind === "function" ? scopes.referencesTo(binding) : [fn]
  }

  const callsGiven: Places["callsGiven"] = (fn) =>
    usesOf(fn).flatMap((use) => callTaking(optionsHolding(use) ?? use) ?? [])

  const runners = new Map<Node, string | undefined>()
  function runnerOf(fn: Node): string | undefined {
    if (!isFunction(fn) || !fn.generator) return undefined
    if (!runners.has(fn)) {
      const apis = usesOf(fn).map((use) => {
        const callee = callTaking(use)?.callee
        const isNamedSpan = callee?.type === "CallExpression" && apiOf(callee.callee) === "Effect.fn"
        return isNamedSpan ? "fn" : callee && RUNNER.exec(apiOf(callee) ?? "")?.[1]
      })
      runners.set(fn, apis.find(Boolean))
    }
    return runners.get(fn)
  }

  function isThunk(fn: Node): boolean {
    if (!isFunction(fn) || fn.generator) return false
    const calls = usesOf(fn).map((use) => callTaking(optionsHolding(use, "try") ?? use))
    return calls.length > 0 && calls.every((call) => call && WRAPPER.test(apiOf(call.callee) ?? ""))
  }

  function inWrapper(node: Node): boolean {
    let around = node.parent
    while (around && !isThunk(around) && runnerOf(around) === undefined) around = around.parent
    return !!around && isThunk(around)
  }

  function inGenerator(node: Node): boolean {
    const fn = functionAround(node)
    return fn !== undefined && runnerOf(fn) !== undefined
  }

  function placeOf(node: Node): Place {
    const fn = functionAround(node)
    if (inGenerator(node)) return "generator"
    if (inWrapper(node)) return "wrapper"
    if (!fn) return isInClass(node) ? "plain" : "module"
    const calls = callsGiven(fn)
    if (calls.some(({ callee }) => apiOf(callee) !== undefined)) return "effect-callback"
    if (givesEffect(fn)) return "effect-function"
    return calls.length > 0 ? "callback" : "plain"
  }

  return { functionAround, callsGiven, runnerOf, inGenerator, inWrapper, placeOf }
}

const isInClass = ({ parent }: Node): boolean => !!parent && (parent.type === "ClassBody" || isInClass(parent))
