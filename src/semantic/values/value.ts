// A value is a term that has been evaluated as far as its outermost form. Its parts wait until they are asked for.
import type { ApiTable } from "../api/table.ts"
import type { Module, Name, Names } from "../names.ts"
import type { Signature, Term } from "../term.ts"

export type Lazy = () => Value

export type Value =
  | { readonly is: "unknown" | "primitive" | "nothing" | "never" }
  | { readonly is: "string"; readonly text: string }
  /** A part of Effect, a global, a package's export or a whole module. `concrete` gives what is known of it. */
  | { readonly is: "name"; readonly name: Name }
  | Named
  | { readonly is: "function"; readonly signatures: ReadonlyArray<Signature>; readonly env: Env }
  /** One of Effect's curried functions, with the calls that it has had so far. */
  | { readonly is: "applied"; readonly api: string; readonly calls: ReadonlyArray<Call> }
  | ObjectValue
  | { readonly is: "tuple"; readonly items: ReadonlyArray<Lazy> }
  | ClassValue
  | { readonly is: "union" | "intersection"; readonly of: ReadonlyArray<Value> }

/** A type of Effect's API, or one of the language's that is known by name: `Array`, `Promise`, `Map`, `Generator`. */
export interface Named {
  readonly is: "named"
  readonly name: string
  readonly args: ReadonlyArray<Lazy>
}

export interface ObjectValue {
  readonly is: "object"
  /** Undefined when it surely has no such member. */
  readonly member: (key: string) => Value | undefined
  /** All its members, where they can be listed. */
  readonly values?: () => ReadonlyArray<Value>
  /** For an instance. */
  readonly class?: ClassValue
}

export interface ClassValue {
  readonly is: "class"
  /** What it is built on, through any classes between: "Data.TaggedError", "Effect.Service", the global "Error". */
  readonly base: string | undefined
  readonly role: "error" | "native-error" | "service" | undefined
  /** For a service: what `yield*` of it gives, and its key. */
  readonly shape?: Lazy | undefined
  readonly key?: Lazy | undefined
  readonly staticMember: (key: string) => Value | undefined
  readonly instanceMember: (key: string, typeArgs: ReadonlyArray<Lazy>) => Value | undefined
}

export interface Call {
  readonly args: ReadonlyArray<Lazy>
  readonly typeArgs?: ReadonlyArray<Lazy> | undefined
  readonly form?: "spread" | "template" | undefined
}

/** What the evaluation of one file's questions shares. */
export interface Context {
  readonly table: ApiTable
  readonly names: Names
  /** The values of terms that depend on no type parameter. */
  readonly known: Map<Term, Value>
  depth: number
  /** What the present question may still spend. */
  steps: number
}

/** Where a term stands: its module, and what its type parameters are bound to. */
export interface Env {
  readonly context: Context
  readonly module: Module
  readonly params?: { readonly get: (name: string) => Lazy | undefined }
}

export const UNKNOWN: Value = { is: "unknown" }
export const PRIMITIVE: Value = { is: "primitive" }
export const NOTHING: Value = { is: "nothing" }
export const NEVER: Value = { is: "never" }

export const unknown: Lazy = () => UNKNOWN

/** A value that needs itself is unknown. */
export function lazy(compute: () => Value): Lazy {
  let value: Value | undefined
  return () => {
    if (value) return value
    value = UNKNOWN
    return (value = compute())
  }
}

export const namedValue = (name: string, ...args: ReadonlyArray<Lazy>): Value => ({ is: "named", name, args })

export const EFFECT = "Effect.Effect"

export const effectOf = (success: Lazy, error: Lazy = unknown): Value => namedValue(EFFECT, success, error, unknown)

/** The table's terms refer to no module's declarations. */
const NO_MODULE: Module = { file: "", declaration: () => undefined }

const NO_PARAMS: ReadonlyMap<string, Lazy> = new Map()

export const envOf = (context: Context, params?: Readonly<Record<string, Lazy>>): Env => ({
  context,
  module: NO_MODULE,
  params: params ? new Map(Object.entries(params)) : NO_PARAMS
})

export function binding(env: Env, names: ReadonlyArray<string>, values: ReadonlyArray<Lazy>): Env {
  if (names.length === 0) return env
  const get = (name: string): Lazy | undefined => {
    const at = names.lastIndexOf(name)
    return at < 0 ? env.params?.get(name) : (values[at] ?? unknown)
  }
  return { context: env.context, module: env.module, params: { get } }
}

export const alternativesOf = (value: Value): ReadonlyArray<Value> => (value.is === "union" ? value.of : [value])

const MAX_ALTERNATIVES = 200

export function unionOf(values: ReadonlyArray<Value>): Value {
  if (values.length === 1) return values[0] as Value
  const of = [...new Set(values.flatMap(alternativesOf))].filter(({ is }) => is !== "never")
  if (of.length > MAX_ALTERNATIVES) return UNKNOWN
  return of.length > 1 ? { is: "union", of } : (of[0] ?? NEVER)
}

/** A value less `undefined` and `null`. */
export const present = (value: Value): Value =>
  value.is === "union" ? unionOf(value.of.filter(({ is }) => is !== "nothing")) : value.is === "nothing" ? NEVER : value
