// The ways to declare a service, in Effect 3 and 4.
import { functionTerm, named, type Term, UNKNOWN as ANY } from "../term.ts"
import { resultOf } from "./calls.ts"
import { evaluate } from "./evaluate.ts"
import { functionGiving } from "./intrinsics.ts"
import { kindOf } from "./kinds.ts"
import { findMember, successOf } from "./members.ts"
import {
  type Call,
  type ClassValue,
  type Context,
  EFFECT,
  effectOf,
  envOf,
  lazy,
  type Lazy,
  namedValue,
  UNKNOWN,
  unknown,
  type Value
} from "./value.ts"

interface Declaration {
  readonly shape: Lazy
  readonly key: Lazy
  readonly options: Lazy
}

const SHAPE: Term = { op: "param", name: "Shape" }
const RESULT: Term = { op: "param", name: "Result" }

function staticTerm(key: string): Term | undefined {
  const given = [functionTerm([SHAPE], RESULT)]
  if (key === "Service" || key === "Type") return SHAPE
  if (key === "of") return functionTerm([SHAPE], SHAPE)
  if (key === "use") return functionTerm(given, named(EFFECT, { op: "yield", of: RESULT }, ANY, ANY), "Result")
  if (key === "useSync") return functionTerm(given, named(EFFECT, RESULT, ANY, ANY), "Result")
  return key === "asEffect" ? functionTerm([], named(EFFECT, SHAPE, ANY, ANY)) : undefined
}

/** An accessor gives an Effect, whatever the member itself gives. */
function accessorFor(context: Context, member: Value | undefined): Value | undefined {
  if (!member || kindOf(context, member) === "unknown") return member && UNKNOWN
  const lifted = (value: Value): Value => (kindOf(context, value) === "Effect" ? value : effectOf(unknown))
  return kindOf(context, member) === "function"
    ? functionGiving(context, () => lifted(resultOf(context, member)))
    : lifted(member)
}

/** What `Effect.serviceFunctions` and `serviceConstants` give: an accessor for each member of a service. */
export const accessorsOf = (context: Context, service: Lazy): Value => ({
  is: "object",
  member: (key) => accessorFor(context, findMember(context, successOf(context, service()), key))
})

/** What a constructor builds. It is an Effect, or a function that gives one. */
const builtBy = (context: Context, make: Value): Value =>
  successOf(context, kindOf(context, make) === "function" ? resultOf(context, make) : make)

function shapeFrom(context: Context, options: Value): Value {
  const option = (key: string): Value | undefined => findMember(context, options, key)
  const [make, sync] = [
    option("make") ?? option("effect") ?? option("scoped"),
    option("sync") ?? option("defaultValue")
  ]
  if (make) return builtBy(context, make)
  return sync ? resultOf(context, sync) : (option("succeed") ?? UNKNOWN)
}

function serviceClass(context: Context, api: string, { shape, key, options }: Declaration): ClassValue {
  const option = (name: string): Value | undefined => findMember(context, options(), name)
  const isService = api === "Effect.Service"
  function staticMember(name: string): Value | undefined {
    const term = staticTerm(name)
    if (term) return evaluate(term, envOf(context, { Shape: shape }))
    if (isService && name.startsWith("Default")) {
      const layer = (): Value => namedValue("Layer.Layer")
      const takesArguments = kindOf(context, option("effect") ?? option("scoped") ?? UNKNOWN) === "function"
      return takesArguments ? functionGiving(context, layer) : layer()
    }
    if (name === "make" && api !== "Effect.Tag") return isService ? functionGiving(context, shape) : option("make")
    const hasAccessors = api === "Effect.Tag" || (isService && option("accessors"))
    return hasAccessors ? accessorFor(context, findMember(context, shape(), name)) : UNKNOWN
  }
  const instanceMember = (name: string): Value | undefined =>
    isService ? findMember(context, shape(), name) : staticTerm(name) === SHAPE ? shape() : undefined
  return { is: "class", base: api, role: "service", shape, key, staticMember, instanceMember }
}

/** The service that these calls in a row declare, or what waits for the next call. */
export function serviceMadeBy(context: Context, api: string, calls: ReadonlyArray<Call>): Value | undefined {
  if (!/^(?:Context\.(?:Tag|GenericTag|Service|Reference)|Effect\.(?:Tag|Service))$/.test(api)) return undefined
  const [first, second] = calls as [Call, Call?]
  const startsWithKey = first.args.length > 0
  const isCurried = api.endsWith(".Tag") || !startsWithKey
  if (isCurried && !second) return { is: "applied", api, calls }
  const [key = unknown, options = unknown] = (startsWithKey ? first : (second as Call)).args
  const typeArgs = (startsWithKey ? (second ?? first) : first).typeArgs ?? []
  const shape = (isCurried ? typeArgs[1] : typeArgs.at(-1)) ?? lazy(() => shapeFrom(context, options()))
  return serviceClass(context, api, { shape, key, options })
}
