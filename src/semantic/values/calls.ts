import type { Signature } from "../term.ts"
import { instanceOf } from "./classes.ts"
import { bounded, evaluate } from "./evaluate.ts"
import { inferred, parameterAt } from "./inference.ts"
import { callIntrinsic } from "./intrinsics.ts"
import { kindOf } from "./kinds.ts"
import { apiOf, argumentsAs, concrete, expanded } from "./members.ts"
import {
  alternativesOf,
  type Call,
  type Context,
  EFFECT,
  type Env,
  lazy,
  type Lazy,
  present,
  unionOf,
  UNKNOWN,
  type Value
} from "./value.ts"

interface Overload {
  readonly signature: Signature
  readonly env: Env
}

/** A call of which nothing is known. */
export const ANY_CALL: Call = { args: [], form: "spread" }

export function overloadsOf(context: Context, given: Value): ReadonlyArray<Overload> {
  const value = concrete(context, given)
  if (value.is === "function") return value.signatures.map((signature) => ({ signature, env: value.env }))
  const parts =
    value.is === "intersection" ? value.of : value.is === "named" ? [expanded(context, value) ?? UNKNOWN] : []
  return bounded(context, [], () => parts.flatMap((part) => overloadsOf(context, part)))
}

function takes({ required, params, rest }: Signature, { args: { length }, form }: Call): boolean {
  if (form === "template") return rest
  return (form === "spread" || length >= required) && (rest || length <= params.length)
}

const PLAIN = /^(?:primitive|function|object|Array)$/

/** 1 where an argument is surely of its parameter's type, -1 where it surely is not, and else 0. */
function fit(context: Context, expected: Value, argument: Lazy): number {
  const [wanted, kind] = [kindOf(context, expected), expected === UNKNOWN ? "unknown" : kindOf(context, argument())]
  if (wanted === "unknown" || kind === "unknown") return 0
  if (kind === wanted || (expected.is === "named" && argumentsAs(context, argument(), expected.name))) return 1
  return (PLAIN.test(kind) || kind === "Effect") && (wanted === "Effect" || wanted === "function") ? -1 : 0
}

/** The overloads that a call may mean: by the number of its arguments, then by their kinds. */
function chosen(context: Context, overloads: ReadonlyArray<Overload>, given: Call): ReadonlyArray<Overload> {
  const byCount = overloads.length > 1 ? overloads.filter(({ signature }) => takes(signature, given)) : overloads
  if (byCount.length < 2) return byCount
  const scores = byCount.map(({ signature, env }) => {
    const fits = given.args.map((argument, at) => fit(context, evaluate(parameterAt(signature, at), env), argument))
    return fits.includes(-1) ? -1 : fits.filter(Boolean).length
  })
  return byCount.filter((_, at) => scores[at] === Math.max(...scores))
}

/** Results that agree in their outermost form are one. Where they differ, nothing is known. */
export function agreed(results: ReadonlyArray<Value>): Value {
  const [first = UNKNOWN] = results
  if (results.every((result) => result === first)) return first
  if (first.is === "named" && results.every((result) => result.is === "named" && result.name === first.name)) {
    const argumentAt = (at: number): Value =>
      agreed(
        results
          .map((result) => (result.is === "named" && result.args[at]?.()) || UNKNOWN)
          .filter((one) => one !== UNKNOWN)
      )
    return { ...first, args: first.args.map((_, at) => lazy(() => argumentAt(at))) }
  }
  return results.every(({ is }) => is === "function") ? { is: "intersection", of: results } : UNKNOWN
}

/** `Effect.Retry.Return<…>` and its like are other names for an Effect. */
function withoutAlias(context: Context, value: Value): Value {
  const declared = value.is === "named" ? context.table.typeOf(value.name)?.is : undefined
  const isAlias = declared?.op === "named" && declared.name === EFFECT
  return (isAlias && value.is === "named" && expanded(context, value)) || value
}

export function call(context: Context, callee: Value, given: Call): Value {
  if (callee.is === "union") return unionOf(callee.of.map((one) => call(context, one, given)))
  const api = callee.is === "applied" ? callee.api : apiOf(context, callee)
  const earlier = callee.is === "applied" ? callee.calls : []
  const intrinsic = api === undefined ? undefined : callIntrinsic(context, api, [...earlier, given])
  if (intrinsic) return intrinsic
  const overloads = chosen(context, overloadsOf(context, callee), given)
  const results = overloads.map(({ signature, env }) => evaluate(signature.returns, inferred(signature, env, given)))
  return agreed(results.map((result) => withoutAlias(context, result)))
}

export function construct(context: Context, callee: Value, given: Call): Value {
  const value = concrete(context, callee)
  if (value.is === "class") return instanceOf(value, given.typeArgs ?? [])
  // The table, and the built-ins, have constructors as plain signatures.
  return callee.is === "name" ? call(context, value, given) : UNKNOWN
}

/** What a function gives, whatever it is called with. */
export const resultOf = (context: Context, value: Value): Value => call(context, present(value), ANY_CALL)

export function piped(context: Context, subject: Lazy, { args, form }: Call): Value {
  if (form) return UNKNOWN
  const through = (value: Lazy, step: Lazy): Lazy =>
    lazy(() => bounded(context, UNKNOWN, () => call(context, step(), { args: [value] })))
  return args.reduce(through, subject)()
}

/** The type that a call wants for one of its arguments. */
export function expectedBy(context: Context, callee: Value, given: Call, index: number): Value {
  const [first] = chosen(context, overloadsOf(context, present(callee)), given)
  return first ? evaluate(parameterAt(first.signature, index), inferred(first.signature, first.env, given)) : UNKNOWN
}

/** What a function of some type is given as one of its arguments. Of a union, it can only be the member that is callable. */
export function givenTo(context: Context, type: Value, index: number): Value {
  const [only, other] = alternativesOf(type).flatMap((one) => overloadsOf(context, one))
  return only && !other ? evaluate(parameterAt(only.signature, index), only.env) : UNKNOWN
}
