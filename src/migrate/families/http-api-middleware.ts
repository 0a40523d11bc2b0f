// A middleware's layer gave what the middleware provides. It now wraps the handler's effect.
import type { SgNode } from "@ast-grep/napi"
import { isTypeScript } from "../../fix/code/file.ts"
import { argumentsOf, isFunction, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { curried, nameAt, nameBehind, parameterFor, wholeOf } from "../calls.ts"
import type { Declaration } from "../meaning.ts"
import { localOriginOf, originOf, referenceTo, successesOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import {
  asLink,
  bodyOf,
  isPlainObject,
  operand,
  parametersOf,
  propertiesOf,
  removeItems,
  resultsOf,
  typeArgumentsOf
} from "../syntax.ts"
import { js, list, type Piece } from "../template.ts"
import { oneOrList, responsesOf } from "./http-api-endpoints.ts"
import { isClass } from "./services.ts"

const tag: Rewrite = (use) => {
  const { file, call } = use
  const second = curried(use)
  if (!call || !second) return
  const given = propertiesOf(argumentsOf(second)[1])
  const [failure, provides] = [given.get("failure"), given.get("provides")]
  const provided = provides?.value
  const isNamedLikeItsType =
    provided && (nameAt(file, provided) !== undefined || isClass(file.declarationOf(provided)?.node ?? provided))
  const type = provided && (isNamedLikeItsType ? provided : js`@Context.Service.Identifier<typeof ${provided}>`)
  const self = partsOf(typeArgumentsOf(call))[0]
  file.replace(call, js`@HttpApiMiddleware.Service${self && js`<${self}${type && js`, { provides: ${type} }`}>`}()`)
  if (failure) file.replace(failure.node, js`error: ${oneOrList(responsesOf(file, [failure.value]))}`)
  removeItems(file, [provides?.node, given.get("optional")?.node])
  if (given.has("optional"))
    file.todo(
      call,
      "behaviour",
      "Middleware can no longer be optional, so its failure now refuses the request. To go on without it, catch the failure in its layer and run the handler."
    )
}

interface Middleware {
  /** Runs the handler after an effect of Effect 3's kind, with what that gives. */
  readonly guard: (handler: Piece, effect: Piece) => Piece
  /** The schemes' names, and whether each one's credential is a single secret. */
  readonly schemes: ReadonlyMap<string, boolean> | undefined
}

function middlewareAt(file: Migration, node: SgNode): Middleware | undefined {
  const { module, node: definition } = originOf(file, node)
  if (nameBehind(module, definition) !== "HttpApiMiddleware.Tag") return undefined
  const given = propertiesOf(argumentsOf(definition)[1])
  const [provides, security] = [given.get("provides")?.value, given.get("security")?.value]
  const service = provides && referenceTo(file, { module, node: provides })
  if (provides && !service)
    file.todo(node, "changed", "This middleware now wraps the handler's effect, and must provide its service to it.")
  const schemes: Declaration | undefined = security && originOf(module, security)
  return {
    guard: (handler, effect) =>
      service
        ? js`@Effect.provideServiceEffect(${handler}, ${service}, ${effect})`
        : js`@Effect.andThen(${effect}, ${handler})`,
    schemes:
      schemes &&
      new Map([...propertiesOf(schemes.node)].map(([name, { value }]) => [name, !/basic/i.test(value.text())]))
  }
}

function migrateScheme(file: Migration, { guard }: Middleware, fn: SgNode, isSecret: boolean): Piece {
  const handler = parameterFor(file, fn, "handler")
  const body = kindOf(fn) === "arrow_function" ? bodyOf(fn) : undefined
  const [parameter] = parametersOf(fn)
  if (body)
    return js`(${list([handler, parameter && js`{ credential${parameter.text() === "credential" ? undefined : js`: ${parameter}`} }`])}) => ${guard(handler, body)}`
  // Out of the object, the function has nothing to infer its parameter's type from.
  const inner = kindOf(fn) === "call_expression" ? parametersOf(argumentsOf(fn).find(isFunction))[0] : undefined
  if (inner && isSecret && !inner.parent()?.field("type") && isTypeScript(file.file))
    file.wrap(inner, js`${inner}: @Redacted.Redacted`)
  const credential = parameterFor(file, fn, "credential")
  return js`(${handler}, { credential${credential === "credential" ? undefined : `: ${credential}`} }) => ${guard(handler, js`${operand(fn)}(${credential})`)}`
}

/** The middleware of Effect 4 that does what a value of Effect 3's did. */
const adapted = ({ guard, schemes }: Middleware, old: Piece): Piece =>
  schemes
    ? js`{ ${list([...schemes.keys()].map((name) => js`${JSON.stringify(name)}: (handler, { credential }) => ${guard("handler", js`${old}[${JSON.stringify(name)}](credential)`)}`))} }`
    : js`(handler) => ${guard("handler", old)}`

const isMadeWithOf = (node: SgNode | undefined): boolean => asLink(node)?.name === "of"

function migrateValue(file: Migration, middleware: Middleware, value: SgNode): void {
  if (isMadeWithOf(localOriginOf(file, value))) return
  if (!middleware.schemes) {
    const handler = parameterFor(file, value, "handler")
    return file.wrap(value, js`(${handler}) => ${middleware.guard(handler, value)}`)
  }
  const object = kindOf(value) === "parenthesized_expression" ? partsOf(value)[0] : value
  if (!isPlainObject(object))
    return file.wrap(value, js`@pipe(${value}, (guards) => (${adapted(middleware, "guards")}))`)
  for (const [name, { node, key, value: fn }] of propertiesOf(object))
    file.replace(node, js`${key}: ${migrateScheme(file, middleware, fn, middleware.schemes.get(name) ?? false)}`)
}

const layer: Rewrite = (use) => {
  const { file, args } = use
  const [tag, given = argumentsOf(curried(use) ?? wholeOf(use))[0]] = args
  const middleware = tag && given && given.id() !== tag.id() ? middlewareAt(file, tag) : undefined
  if (!tag || !given || !middleware) return
  const isEffect = !/succeed|sync/.test(use.name)
  const values = isEffect ? successesOf(file, given) : use.name === "Layer.sync" ? resultsOf(given) : [given]
  if (values.length === 0) {
    const origin = originOf(file, given)
    if (origin.node.text().includes(".of(")) return
    const effect = isEffect ? given : js`@Effect.sync(${given})`
    if (!isEffect) file.replace(use.node, js`@Layer.effect`)
    return file.wrap(given, js`@Effect.map(${effect}, (guards) => ${tag}.of(${adapted(middleware, "guards")}))`)
  }
  for (const value of values) {
    // A generator's result is typed too late for its parameters to be inferred.
    if (isEffect && !isMadeWithOf(localOriginOf(file, value))) file.wrap(value, js`${tag}.of(${value})`)
    migrateValue(file, middleware, value)
  }
}

export const httpApiMiddleware: Family = {
  apis: { "HttpApiMiddleware.Tag": tag, ...forAll("Layer.succeed Layer.sync Layer.effect Layer.scoped", layer) },
  properties: {
    of: ({ file, owner, args: [value] }) => {
      const middleware = value && !file.apiAt(owner) ? middlewareAt(file, owner) : undefined
      if (value && middleware) migrateValue(file, middleware, value)
    }
  }
}
