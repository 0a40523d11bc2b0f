import type { SgNode } from "@ast-grep/napi"
import { isFunction, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { nameBehind, pipeAround, wholeOf } from "../calls.ts"
import { originOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { calleeOf, propertiesOf, resultsOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

/** The types that were effects themselves in Effect 3, and what reads each in Effect 4. */
const READERS: Readonly<Record<string, string>> = {
  Deferred: "Deferred.await",
  Either: "Effect.fromResult",
  Fiber: "Fiber.join",
  Latch: "Latch.await",
  Option: "Effect.fromOption",
  Pool: "Pool.get",
  Queue: "Queue.take",
  RcRef: "RcRef.get",
  Ref: "Ref.get",
  Resource: "Resource.get",
  ScopedRef: "ScopedRef.get",
  SubscriptionRef: "SubscriptionRef.get",
  SynchronizedRef: "SynchronizedRef.get"
}

function readerOf(type: string | undefined): Piece | undefined {
  return type !== undefined && Object.hasOwn(READERS, type) ? api(READERS[type] as string) : undefined
}

/** ParseResult's functions gave Eithers, and become Effect's own. */
function isParseResult(file: Migration, node: SgNode): boolean {
  const { module, node: origin } = originOf(file, calleeOf(node) ?? node)
  return [origin, ...resultsOf(origin)].some((result) => nameBehind(module, result)?.startsWith("ParseResult."))
}

/** Makes an effect of an expression that stands where one is wanted. */
export function asEffect(file: Migration, node: SgNode): void {
  const reader = readerOf(file.typeOf(node))
  if (reader && !isParseResult(file, node)) file.wrap(node, js`${reader}(${node})`)
}

/** The same for what a function gives. */
export function givingEffect(file: Migration, fn: SgNode): void {
  if (isFunction(fn)) return resultsOf(fn).forEach((result) => asEffect(file, result))
  const reader = readerOf(file.resultTypeOf(fn))
  if (reader && !isParseResult(file, fn)) file.wrap(fn, js`@flow(${fn}, (outcome) => ${reader}(outcome))`)
}

/** The functions of the Effect module that take an effect first, by how many arguments they then have. */
const ARITIES: Readonly<Record<string, number>> = {
  ...forAll(
    "asVoid either exit flatten flip fork ignore option orDie runFork runPromise runPromiseExit runSync runSyncExit",
    1
  ),
  ...forAll(
    "andThen as catchAll catchAllCause catchTags flatMap map mapBoth mapError match matchEffect orElse orElseFail",
    2
  ),
  ...forAll("orElseSucceed tap tapError timeout zip zipLeft zipRight", 2),
  ...forAll("catchIf catchTag filterOrFail zipWith", 3)
}
const TAKES_FUNCTION = /^(?:andThen|bind|catchAll\w*|catchIf|catchTag|flatMap|forEach|orElse|suspend|tap|tapError)$/

const effectArguments: Rewrite = (use) => {
  const { file, args } = use
  const name = use.api.path[1] ?? ""
  const arity = ARITIES[name] ?? Infinity
  const pipe = pipeAround(file, wholeOf(use))
  if (pipe && name in ARITIES) {
    const before = pipe.steps[pipe.index - 1]
    const module =
      before &&
      /^(?:Option|Either)(?=\.(?!get|is|match|to|merge|contains|exists))/.exec(nameBehind(file, before) ?? "")?.[0]
    const reader = readerOf(before ? (module ?? file.resultTypeOf(before)) : file.typeOf(pipe.head))
    if (reader) file.wrap(wholeOf(use), js`${reader}, ${wholeOf(use)}`)
  } else if (args[0] && args.length >= arity) asEffect(file, args[0])
  const last = args.at(-1)
  if (last && TAKES_FUNCTION.test(name)) givingEffect(file, last)
  if (last && /^(?:andThen|zip(?:Left|Right)?)$/.test(name) && !isFunction(last)) asEffect(file, last)
  if (name === "all" && args[0]) {
    const members =
      kindOf(args[0]) === "array"
        ? partsOf(args[0])
        : [...propertiesOf(args[0]).values()].flatMap(({ node }) => node.field("value") ?? [])
    for (const member of members) asEffect(file, member)
  }
  if (
    name === "flatten" &&
    (pipe || args[0]) &&
    file.successTypeOf(args[0] ?? pipe?.steps[pipe.index - 1] ?? (pipe?.head as SgNode)) === "Option"
  )
    return args[0]
      ? js`@Effect.flatMap(${args[0]}, (found) => @Effect.fromOption(found))`
      : js`@Effect.flatMap((found) => @Effect.fromOption(found))`
  return undefined
}

/** An effect was a stream of one element. */
export function asStream(file: Migration, node: SgNode): void {
  if (file.typeOf(node) === "Effect") file.wrap(node, js`@Stream.fromEffect(${node})`)
}

export const subtypes: Family = {
  apis: {
    ...forAll(`${Object.keys(ARITIES).join(" ")} all bind forEach suspend`, effectArguments, "Effect."),
    "Stream.flatMap": ({ file, args }) =>
      args
        .filter(isFunction)
        .flatMap(resultsOf)
        .forEach((result) => asStream(file, result)),
    ...forAll<Rewrite>(
      "concat forever merge repeat schedule zip zipLatest",
      ({ file, args }) => args.forEach((arg) => asStream(file, arg)),
      "Stream."
    )
  },
  file: (file) => {
    for (const operand of file.yielded((type) => readerOf(type) !== undefined)) {
      const generator = operand.ancestors().find(isFunction)
      if (!/^(?:Option|Either|STM)\.gen$/.test(nameBehind(file, generator?.parent()?.parent() ?? undefined) ?? ""))
        asEffect(file, operand)
    }
  }
}
