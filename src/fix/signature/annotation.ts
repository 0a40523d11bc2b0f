import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { apiOf, calledApi, generatorOf, pipeOf, runnerOf, typeApiOf } from "../code/effect.ts"
import { perNode } from "../code/file.ts"
import { argumentsOf, isFunction, isSame, kindOf, ownerOf, partsOf, withParentheses } from "../code/nodes.ts"

/** The written type that an Effect has to fit. */
export interface Expectation {
  /** The `<A, E, R>` of it. Undefined for a type that is declared elsewhere, such as a member of an interface. */
  readonly typeArguments: SgNode | undefined
  /** A step on the way there takes every error out of the Effect's type. */
  readonly isHandled: boolean
}

const HANDLES_ALL =
  /^Effect\.(?:catch|catchAll|catchAllCause|catchCause|mapError|orDie|orDieWith|orElse\w*|ignore\w*|either|result|exit|option|match\w*|isSuccess|isFailure|fork\w*)$/

const handlesAll = (source: Source, step: SgNode): boolean =>
  HANDLES_ALL.test(calledApi(source, step) ?? apiOf(source, step) ?? "")

/** The `<A, E, R>` of `Effect.Effect<A, E, R>` or `Effect.fn.Return<A, E, R>`. */
export const effectArguments = (source: Source, type: SgNode | null | undefined): SgNode | undefined =>
  (/^Effect\.(?:Effect|(?:fn|gen)\.Return)$/.test(typeApiOf(source, type) ?? "") && type?.field("type_arguments")) ||
  undefined

function written(source: Source, annotation: SgNode | null | undefined, isHandled: boolean): Expectation | undefined {
  const [outer] = partsOf(annotation)
  const type = kindOf(outer) === "function_type" ? outer?.field("return_type") : outer
  return type && !/^(?:any|unknown)$/.test(type.text())
    ? { typeArguments: effectArguments(source, type), isHandled }
    : undefined
}

/** Whether an object's type is declared apart from it, so that the errors of its methods cannot grow with them. */
function implementsInterface(source: Source, object: SgNode): boolean {
  const holder = object.parent()
  if (kindOf(holder) === "arguments") {
    const call = holder?.parent()
    return call?.field("function")?.field("property")?.text() === "of" || calledApi(source, call) === "Layer.succeed"
  }
  if (kindOf(holder) === "return_statement") {
    const generator = generatorOf(source, object)
    const user = generator && runnerOf(source, generator)?.parent()?.parent()
    return /^Layer\.(?:effect|scoped)$/.test(
      calledApi(source, user) ?? calledApi(source, user?.field("function")) ?? ""
    )
  }
  return (
    kindOf(holder) === "satisfies_expression" ||
    (kindOf(holder) === "variable_declarator" && holder?.field("type") !== null)
  )
}

/** Follows an Effect, or a function that gives one, outwards to the first type that is written for it. */
function expectedOf(source: Source, value: SgNode, isHandled: boolean): Expectation | undefined {
  const node = withParentheses(value)
  const parent = node.parent()
  if (!parent) return undefined
  const around = parent.parent()
  const pipe = pipeOf(source, around)
  if (pipe && around) {
    const after = pipe.steps.slice(pipe.steps.findIndex((step) => isSame(step, node)) + 1)
    return expectedOf(source, around, isHandled || after.some((step) => handlesAll(source, step)))
  }
  switch (kindOf(parent)) {
    case "yield_expression":
    case "return_statement":
    case "arrow_function": {
      const owner = isFunction(parent) ? parent : ownerOf(parent)
      const found = owner && resultOfFunction(source, owner)
      return found && { ...found, isHandled: isHandled || found.isHandled }
    }
    case "ternary_expression":
      return expectedOf(source, parent, isHandled)
    case "arguments":
      return around &&
        calledApi(source, around)?.startsWith("Effect.") &&
        !calledApi(source, around)?.startsWith("Effect.run")
        ? expectedOf(
            source,
            around,
            isHandled || (handlesAll(source, around) && isSame(argumentsOf(around)[0], node) && !isFunction(value))
          )
        : undefined
    case "variable_declarator":
    case "public_field_definition":
      return written(source, parent.field("type"), isHandled)
    case "pair":
    case "object": {
      const object = kindOf(parent) === "object" ? parent : around
      return object && implementsInterface(source, object) ? { typeArguments: undefined, isHandled } : undefined
    }
    default:
      return undefined
  }
}

const resultOfFunction = perNode((source: Source, fn): Expectation | undefined => {
  const own = written(source, fn.field("return_type"), false)
  const runner = own ? undefined : runnerOf(source, fn)
  if (!runner) return own ?? expectedOf(source, fn, false)
  return expectedOf(
    source,
    runner,
    argumentsOf(runner).some((step) => handlesAll(source, step))
  )
})

/** The written type that has to cover what is yielded at a node, or what the function around it gives. */
export function expectationAt(source: Source, node: SgNode): Expectation | undefined {
  const owner = ownerOf(node)
  return owner && resultOfFunction(source, owner)
}

/** The written type that has to cover an expression that is an Effect. */
export const expectationOf = (source: Source, effect: SgNode): Expectation | undefined =>
  expectedOf(source, effect, false)
