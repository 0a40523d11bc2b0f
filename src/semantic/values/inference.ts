// A call's type arguments, read off its arguments. Each is worked out only if the result is asked for it.
import { type ConditionalTerm, type Signature, type Term, UNKNOWN as ANY } from "../term.ts"
import { agreed, resultOf } from "./calls.ts"
import { evaluate } from "./evaluate.ts"
import { argumentsAs, findMember } from "./members.ts"
import { binding, type Call, type Env, lazy, type Lazy, NEVER, present, unionOf, UNKNOWN, type Value } from "./value.ts"

export const parameterAt = ({ params, rest }: Signature, index: number): Term =>
  params[rest ? Math.min(index, params.length - 1) : index] ?? ANY

function partsOf(term: Term): ReadonlyArray<Term> {
  if (term.op === "named" || term.op === "type") return term.args
  if (term.op === "union" || term.op === "intersection") return term.of
  if (term.op === "object") return Object.values(term.members)
  // What a callback is given comes from the call, and so tells nothing about it.
  return term.op === "function" ? term.signatures.map(({ returns }) => returns) : []
}

const mentions = (term: Term, name: string): boolean =>
  term.op === "param" ? term.name === name : partsOf(term).some((part) => mentions(part, name))

/** What an argument shows a type parameter to be, where the parameter's declared type mentions it. */
function matched(term: Term, argument: Lazy, name: string, env: Env): Value | undefined {
  if (!mentions(term, name)) return undefined
  const { context } = env
  const firstIn = (parts: ReadonlyArray<Term>, valueAt: (at: number) => Lazy | undefined): Value | undefined =>
    parts.reduce<Value | undefined>((found, part, at) => {
      const value = !found && mentions(part, name) ? valueAt(at) : undefined
      return value ? matched(part, value, name, env) : found
    }, undefined)
  switch (term.op) {
    case "param":
      return argument()
    case "function":
      return firstIn(partsOf(term), () => () => resultOf(context, argument()))
    case "object":
      return firstIn(partsOf(term), (at) => {
        const member = findMember(context, argument(), Object.keys(term.members)[at] as string)
        return member && (() => member)
      })
    case "intersection":
      return firstIn(term.of, () => argument)
    case "union": {
      // In `A | Effect<A>`, an argument that is not known could be either.
      const shaped = term.of.filter((part) => part.op !== "param" && mentions(part, name))
      const value = (): Value => present(argument())
      return (
        firstIn(shaped, () => value) ??
        (shaped.length === 0 && term.of.length === 2 && term.of.some(({ op }) => op === "nothing") ? value() : UNKNOWN)
      )
    }
    default: {
      const type = evaluate(term, env)
      if (type.is !== "named" || (term.op !== "named" && term.op !== "type")) return UNKNOWN
      if (type.name === "Function.LazyArg") return firstIn(term.args, () => () => resultOf(context, argument()))
      // An alias of the project's own may put its arguments in another order.
      const isDirect = term.op === "named" || term.path.length > 0 || term.root.op !== "local"
      const args = isDirect ? argumentsAs(context, argument(), type.name) : undefined
      return args && firstIn(term.args, (at) => args[at])
    }
  }
}

/** A signature's surroundings, with its type parameters bound for one call. */
export function inferred(signature: Signature, env: Env, { args, typeArgs }: Call): Env {
  const infer = (name: string): Value => {
    const shown = args.flatMap((argument, at) => {
      const parameter = parameterAt(signature, at)
      return mentions(parameter, name) ? (matched(parameter, argument, name, env) ?? UNKNOWN) : []
    })
    return shown.length > 0 ? unionOf(shown) : UNKNOWN
  }
  const values = signature.typeParams.map((name, at) => typeArgs?.[at] ?? lazy(() => infer(name)))
  return binding(env, signature.typeParams, values)
}

/** Which branch holds is not worked out. Code that uses the type rules out `never`, and the others must agree. */
export function evaluateConditional({ subject, pattern, inferred, branches }: ConditionalTerm, env: Env): Value {
  const value = evaluate(subject, env)
  // Each member of a union takes a branch of its own.
  if (value.is === "union") return UNKNOWN
  const values = inferred.map((name) => lazy(() => matched(pattern, () => value, name, env) ?? UNKNOWN))
  const results = branches.map((branch) => evaluate(branch, binding(env, inferred, values)))
  const possible = results.filter(({ is }) => is !== "never")
  return possible.length > 0 ? agreed(possible) : NEVER
}
