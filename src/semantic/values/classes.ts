import type { ClassTerm, Term } from "../term.ts"
import { resultOf } from "./calls.ts"
import { bounded, deferAll, evaluate } from "./evaluate.ts"
import { functionGiving, SCHEMA_CLASS } from "./intrinsics.ts"
import { kindOf } from "./kinds.ts"
import { apiOf, concrete, findMember } from "./members.ts"
import { binding, type ClassValue, type Context, type Env, type Lazy, UNKNOWN, type Value } from "./value.ts"

export const instanceOf = (owner: ClassValue, typeArgs: ReadonlyArray<Lazy>): Value => ({
  is: "object",
  class: owner,
  member: (key) => owner.instanceMember(key, typeArgs)
})

/** A class of which only its base and role are known. */
export const opaqueClass = (base: string | undefined, role?: ClassValue["role"]): ClassValue => ({
  is: "class",
  base,
  role,
  staticMember: () => UNKNOWN,
  instanceMember: () => UNKNOWN
})

function asBase(context: Context, given: Value): ClassValue {
  const value = concrete(context, given)
  if (value.is === "class") return value
  const instance = given.is === "name" ? resultOf(context, value) : UNKNOWN
  return {
    ...opaqueClass(apiOf(context, given), kindOf(context, instance) === "error" ? "error" : undefined),
    staticMember: (key) => findMember(context, value, key),
    instanceMember: (key) => findMember(context, instance, key)
  }
}

export function evaluateClass(term: ClassTerm, env: Env): ClassValue {
  const { context } = env
  const base = term.base && asBase(context, evaluate(term.base, env))
  const own = (members: Readonly<Record<string, Term>>, key: string, within: Env): Value | undefined =>
    Object.hasOwn(members, key) ? evaluate(members[key] as Term, within) : undefined
  // A Schema class's `make` builds the class that it is called on, unless a class between has its own.
  const inheritedStatic = (key: string): Value | undefined =>
    key === "make" && SCHEMA_CLASS.test(base?.base ?? "") && base?.staticMember(key) === UNKNOWN
      ? functionGiving(context, () => instanceOf(made, []))
      : base?.staticMember(key)
  const made: ClassValue = {
    ...(base ?? opaqueClass(undefined)),
    staticMember: (key) => own(term.statics, key, env) ?? bounded(context, UNKNOWN, () => inheritedStatic(key)),
    instanceMember: (key, typeArgs) => {
      const within = binding(env, term.typeParams, typeArgs)
      const inherited = (): Value | undefined => base?.instanceMember(key, deferAll(term.baseArgs, within))
      return own(term.members, key, within) ?? bounded(context, UNKNOWN, inherited)
    }
  }
  return made
}
