import type { Module, Name } from "../names.ts"
import type { CallTerm, Term } from "../term.ts"
import { call, construct, expectedBy, givenTo, piped } from "./calls.ts"
import { evaluateClass } from "./classes.ts"
import { evaluateConditional } from "./inference.ts"
import { awaited, elementOf, findMember, memberOf, successOf } from "./members.ts"
import { evaluateMapped, evaluateType } from "./types.ts"
import {
  alternativesOf,
  type Call,
  type Context,
  type Env,
  lazy,
  type Lazy,
  NEVER,
  NOTHING,
  present,
  PRIMITIVE,
  unionOf,
  UNKNOWN,
  type Value
} from "./value.ts"

const MAX_DEPTH = 200

export const deferred = (term: Term, env: Env): Lazy => lazy(() => evaluate(term, env))

export const deferAll = (terms: ReadonlyArray<Term>, env: Env): Array<Lazy> => terms.map((term) => deferred(term, env))

export function declared(context: Context, module: Module, id: string): Value {
  const term = module.declaration(id)
  return term ? evaluate(term, { context, module }) : UNKNOWN
}

export function valueOfName(context: Context, name: Name | undefined): Value {
  if (!name) return UNKNOWN
  return name.kind === "declaration" ? declared(context, name.module, name.id) : { is: "name", name }
}

export const callOf = ({ args, typeArgs, form }: CallTerm, env: Env): Call => ({
  args: deferAll(args, env),
  typeArgs: typeArgs && deferAll(typeArgs, env),
  form
})

/** `?.` gives `undefined` where what it is applied to may be missing. */
const orSkipped = (result: Value, subject: Value, optional: boolean | undefined): Value =>
  optional && alternativesOf(subject).includes(NOTHING) ? unionOf([result, NOTHING]) : result

function evaluateCall(term: CallTerm, env: Env): Value {
  const { context } = env
  const given = callOf(term, env)
  if (term.op === "new") return construct(context, evaluate(term.callee, env), given)
  if (term.callee.op === "member" && term.callee.key === "pipe") {
    const subject = evaluate(term.callee.of, env)
    const hasOwnPipe = subject.is === "name" && subject.name.kind === "effect" && subject.name.path.length < 2
    if (!hasOwnPipe)
      return orSkipped(
        piped(context, () => present(subject), given),
        subject,
        term.optional
      )
  }
  const callee = evaluate(term.callee, env)
  return orSkipped(call(context, present(callee), given), callee, term.optional)
}

/** In `{ ...a, ...b }` a part that is not known may hide any member of those before it. */
function spreadOf(context: Context, parts: ReadonlyArray<Lazy>): Value {
  const member = (key: string): Value | undefined => {
    for (const part of parts.toReversed()) {
      const found = findMember(context, part(), key)
      if (found) return found
    }
    return undefined
  }
  return { is: "object", member }
}

const WRITTEN_TYPE: ReadonlySet<Term["op"]> = new Set(["param", "function", "type"])

function headOf(term: Term, env: Env): Value {
  const { context, module } = env
  switch (term.op) {
    case "unknown":
    case "generic":
      return UNKNOWN
    case "primitive":
      return PRIMITIVE
    case "nothing":
      return NOTHING
    case "never":
      return NEVER
    case "string":
      return { is: "string", text: term.text }
    case "param": {
      const value = env.params?.get(term.name)?.() ?? UNKNOWN
      return value === UNKNOWN && term.bound ? evaluate(term.bound, env) : value
    }
    case "named":
      return { is: "named", name: term.name, args: deferAll(term.args, env) }
    case "function":
      return { is: "function", signatures: term.signatures, env }
    case "object":
      return {
        is: "object",
        member: (key) => (Object.hasOwn(term.members, key) ? evaluate(term.members[key] as Term, env) : undefined),
        values: () => Object.values(term.members).map((member) => evaluate(member, env))
      }
    case "union":
      return unionOf(term.of.map((part) => evaluate(part, env)))
    case "intersection":
      return { is: "intersection", of: term.of.map((part) => evaluate(part, env)) }
    case "local": {
      // A parameter's type may be made of its function's type parameters, which a call has bound.
      const type = env.params && term.id.includes("#") ? module.declaration(term.id) : undefined
      return type && WRITTEN_TYPE.has(type.op) ? evaluate(type, env) : declared(context, module, term.id)
    }
    case "import":
      return valueOfName(context, context.names.imported(module.file, term.specifier, term.name))
    case "global":
      return { is: "name", name: { kind: "global", path: [term.name] } }
    case "member": {
      const owner = evaluate(term.of, env)
      return orSkipped(memberOf(context, owner, term.key), owner, term.optional)
    }
    case "call":
    case "new":
      return evaluateCall(term, env)
    case "element":
      return elementOf(context, evaluate(term.of, env))
    case "yield":
      return successOf(context, evaluate(term.of, env))
    case "await":
      return awaited(context, evaluate(term.of, env))
    case "present":
      return present(evaluate(term.of, env))
    case "tuple":
      return { is: "tuple", items: deferAll(term.of, env) }
    case "spread":
      return spreadOf(context, deferAll(term.of, env))
    case "class":
      return evaluateClass(term, env)
    case "type":
      return evaluateType(term, env)
    case "conditional":
      return evaluateConditional(term, env)
    case "mapped":
      return evaluateMapped(term, env)
    case "expected":
      return expectedBy(context, evaluate(term.of.callee, env), callOf(term.of, env), term.index)
    case "given":
      return givenTo(context, evaluate(term.of, env), term.index)
  }
}

/** Runs one step of evaluation. A cycle, or a question that has cost too much, gives `fallback`. */
export function bounded<A>(context: Context, fallback: A, step: () => A): A {
  if (context.depth >= MAX_DEPTH || --context.steps < 0) return fallback
  context.depth++
  const result = step()
  context.depth--
  return result
}

const REMEMBERED: ReadonlySet<Term["op"]> = new Set([
  "local",
  "import",
  "call",
  "new",
  "class",
  "type",
  "member",
  "yield",
  "union",
  "given"
])

export function evaluate(term: Term, env: Env): Value {
  const { context } = env
  if (env.params || !REMEMBERED.has(term.op)) return bounded(context, UNKNOWN, () => headOf(term, env))
  let value = context.known.get(term)
  if (!value) {
    context.known.set(term, UNKNOWN)
    context.known.set(term, (value = bounded(context, UNKNOWN, () => headOf(term, env))))
  }
  return value
}
