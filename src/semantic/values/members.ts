// What can be taken out of a value: a member, an item, the result of `yield*` or of `await`.
import { tableName } from "../names.ts"
import { builtInMember, builtInValue } from "./built-ins.ts"
import { bounded, evaluate, valueOfName } from "./evaluate.ts"
import { intrinsicValue } from "./intrinsics.ts"
import {
  alternativesOf,
  binding,
  type Context,
  EFFECT,
  envOf,
  type Lazy,
  type Named,
  NEVER,
  present,
  unionOf,
  UNKNOWN,
  unknown,
  type Value
} from "./value.ts"

/** The table's name for a value that is a part of Effect. */
export const apiOf = ({ table }: Context, value: Value): string | undefined =>
  value.is === "name" && value.name.kind === "effect" ? tableName(table, value.name) : undefined

/** What the table, or the language, says of a name. Any other value is itself. */
export function concrete(context: Context, value: Value): Value {
  if (value.is !== "name") return value
  const { name } = value
  if (name.kind === "global") return builtInValue(context, name.path.join("."))
  const api = apiOf(context, value)
  if (api === undefined || name.kind !== "effect") return UNKNOWN
  const term = context.table.valueOf(api)
  const known = intrinsicValue(context, api) ?? (term && evaluate(term, envOf(context)))
  if (known || name.path.length < 3) return known ?? UNKNOWN
  const owner = concrete(context, { is: "name", name: { ...name, path: name.path.slice(0, -1) } })
  return memberOf(context, owner, name.path.at(-1) as string)
}

/** The declaration of one of Effect's types, with its arguments filled in. */
export function expanded(context: Context, { name, args }: Named): Value | undefined {
  const declaration = context.table.typeOf(name)
  return declaration && evaluate(declaration.is, binding(envOf(context), declaration.typeParams, args))
}

const TAGS = /^Context\.(?:Tag|ReadonlyTag|Key|Service)$/

/** A value's type arguments as a type that it is, or extends. */
export function argumentsAs(context: Context, given: Value, type: string): ReadonlyArray<Lazy> | undefined {
  const value = concrete(context, given)
  const as = (other: Value | undefined): ReadonlyArray<Lazy> | undefined =>
    other && bounded(context, undefined, () => argumentsAs(context, other, type))
  switch (value.is) {
    case "named":
      if (value.name === type) return value.args
      if (type === "Array" && value.name === "Map") return [() => ({ is: "tuple", items: value.args })]
      return type === "Array" && value.name === "Set" ? value.args : as(expanded(context, value))
    case "tuple":
      return type === "Array" ? [() => unionOf(value.items.map((item) => item()))] : undefined
    case "class":
      if (!value.shape) return undefined
      return type === EFFECT ? [value.shape, () => NEVER] : TAGS.test(type) ? [unknown, value.shape] : undefined
    case "object":
      return type === EFFECT && value.class?.role === "error" ? [() => NEVER, () => value] : undefined
    case "intersection":
      return value.of.reduce<ReadonlyArray<Lazy> | undefined>((found, part) => found ?? as(part), undefined)
    case "union": {
      const all = value.of.map(as)
      const merged =
        (_: Lazy, at: number): Lazy =>
        () =>
          unionOf(all.map((args) => args?.[at]?.() ?? UNKNOWN))
      return all.includes(undefined) ? undefined : all[0]?.map(merged)
    }
    default:
      return undefined
  }
}

function areCasesOfOneType(alternatives: ReadonlyArray<Value>): boolean {
  const modules = new Set(
    alternatives.map((one) => (one.is === "named" ? /^\w+(?=\.)/.exec(one.name)?.[0] : undefined))
  )
  return modules.size === 1 && !modules.has(undefined)
}

/** Undefined when the value surely has no such member, as far as its declarations go. */
export function findMember(context: Context, value: Value, key: string): Value | undefined {
  const within = (other: Value): Value | undefined => bounded(context, UNKNOWN, () => findMember(context, other, key))
  switch (value.is) {
    case "name":
      return valueOfName(context, context.names.memberOf(value.name, key))
    case "object":
      return value.member(key)
    case "class":
      return value.staticMember(key)
    case "tuple":
      return /^\d+$/.test(key)
        ? value.items[Number(key)]?.()
        : builtInMember(context, "Array", [() => elementOf(context, value)], key)
    case "named": {
      const declaration = expanded(context, value)
      return declaration ? within(declaration) : builtInMember(context, value.name, value.args, key)
    }
    case "intersection": {
      // Of `A & B`, a part that is not known cannot take away what another declares.
      let found: Value | undefined
      for (const part of value.of) if (!found || found === UNKNOWN) found = within(part) ?? found
      return found
    }
    case "union": {
      const alternatives = alternativesOf(present(value))
      const found = alternatives.map(within)
      // The cases of one of Effect's types have brands that are not known, and that hide no field of another case.
      const known = found.filter((one): one is Value => one !== undefined && one !== UNKNOWN)
      if (known.length > 0 && areCasesOfOneType(alternatives)) return unionOf(known)
      // Code that reads the `value` of an `Option` has ruled out `None`. An object literal's absent member reads as undefined.
      const absent = alternatives.every(({ is }) => is === "named") ? NEVER : UNKNOWN
      return found.some(Boolean) ? unionOf(found.map((one) => one ?? absent)) : undefined
    }
    case "function":
      return key === "bind" ? evaluate(GIVES_SELF, envOf(context, { Self: () => value })) : undefined
    case "nothing":
    case "never":
      return undefined
    default:
      return UNKNOWN
  }
}

const GIVES_SELF = {
  op: "function",
  signatures: [{ typeParams: [], params: [], required: 0, rest: true, returns: { op: "param", name: "Self" } }]
} as const

export const memberOf = (context: Context, value: Value, key: string): Value =>
  findMember(context, value, key) ?? UNKNOWN

export const elementOf = (context: Context, value: Value): Value =>
  argumentsAs(context, present(value), "Array")?.[0]?.() ??
  argumentsAs(context, present(value), "Record")?.[1]?.() ??
  UNKNOWN

/** What `yield*` of a value gives. */
export function successOf(context: Context, value: Value): Value {
  const each = (one: Value): Value =>
    argumentsAs(context, one, EFFECT)?.[0]?.() ??
    (argumentsAs(context, one, "Cause.YieldableError") && NEVER) ??
    argumentsAs(context, one, "Generator")?.[1]?.() ??
    UNKNOWN
  return unionOf(alternativesOf(value).map((one) => (one.is === "never" ? one : each(one))))
}

export const awaited = (context: Context, value: Value): Value =>
  unionOf(alternativesOf(value).map((one) => argumentsAs(context, one, "Promise")?.[0]?.() ?? one))
