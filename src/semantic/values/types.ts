// References to types: the project's, Effect's, and the language's utility types.
import { typeKey } from "../lower/lowering.ts"
import { type Name, tableName } from "../names.ts"
import type { Term } from "../term.ts"
import { builtInValue, NATIVE_ERROR } from "./built-ins.ts"
import { resultOf } from "./calls.ts"
import { instanceOf } from "./classes.ts"
import { clientOfType } from "./clients.ts"
import { declared, deferAll, evaluate } from "./evaluate.ts"
import { awaited, findMember, memberOf, successOf } from "./members.ts"
import {
  alternativesOf,
  binding,
  type Context,
  type Env,
  type Lazy,
  namedValue,
  NOTHING,
  present,
  unionOf,
  UNKNOWN,
  unknown,
  type Value
} from "./value.ts"

const KNOWN_BY_NAME: ReadonlyMap<string, string> = new Map([
  ...["Array", "ReadonlyArray", "Iterable"].map((name) => [name, "Array"] as const),
  ...["Promise", "PromiseLike"].map((name) => [name, "Promise"] as const),
  ...["Map", "ReadonlyMap", "WeakMap"].map((name) => [name, "Map"] as const),
  ...["Set", "ReadonlySet"].map((name) => [name, "Set"] as const),
  ...["Record", "Generator"].map((name) => [name, name] as const)
])

const instance = (value: Value, args: ReadonlyArray<Lazy> = []): Value =>
  value.is === "class" ? instanceOf(value, args) : UNKNOWN

function globalType(context: Context, name: string, args: ReadonlyArray<Lazy>): Value {
  const [first = unknown, second = unknown] = args
  const mapped = (change: (member: Value, key: string) => Value | undefined): Value => ({
    is: "object",
    member: (key) => {
      const member = findMember(context, first(), key)
      return member && change(member, key)
    }
  })
  const isListed = (key: string): boolean =>
    alternativesOf(second()).some((one) => one.is === "string" && one.text === key)
  switch (name) {
    case "Readonly":
    case "NoInfer":
      return first()
    case "NonNullable":
      return present(first())
    case "Pick":
      return mapped((member, key) => (isListed(key) ? member : second().is === "primitive" ? UNKNOWN : undefined))
    case "Omit":
      return mapped((member, key) => (isListed(key) ? undefined : second().is === "primitive" ? UNKNOWN : member))
    case "Partial":
      return mapped((member) => unionOf([member, NOTHING]))
    case "Required":
      return mapped(present)
    case "ReturnType":
      return resultOf(context, first())
    case "Awaited":
      return awaited(context, first())
    case "InstanceType":
      return instance(first())
    default: {
      const known = KNOWN_BY_NAME.get(name)
      if (known !== undefined) return namedValue(known, ...args)
      return NATIVE_ERROR.test(name) ? instance(builtInValue(context, name)) : UNKNOWN
    }
  }
}

/** The table cannot hold conditional types, and these few are how programs name a service's shape. */
function effectType(context: Context, name: string, args: ReadonlyArray<Lazy>): Value {
  const [first = unknown] = args
  if (/^Effect\.(?:Effect\.)?Success$/.test(name)) return successOf(context, first())
  if (/^Context\.(?:Tag\.Service|Service\.Shape)$/.test(name)) {
    const tag = first()
    return tag.is === "object" ? (tag.class?.shape?.() ?? memberOf(context, tag, "Service")) : successOf(context, tag)
  }
  if (/^Effect\.(?:fn|gen)\.Return$/.test(name)) return namedValue("Generator", unknown, first)
  if (/^Types\.(?:Simplify|Mutable|NoInfer)$/.test(name)) return first()
  const client = clientOfType(context, name)
  if (client) return client
  return context.table.typeOf(name) ? namedValue(name, ...args) : UNKNOWN
}

function projectType(context: Context, name: Extract<Name, { kind: "declaration" }>, args: ReadonlyArray<Lazy>): Value {
  const { module, id } = name
  const term = module.declaration(typeKey(id))
  if (term?.op === "generic") return evaluate(term.is, binding({ context, module }, term.typeParams, args))
  return term ? instance(declared(context, module, id), args) : UNKNOWN
}

/** Only a member's type that is the same for every key can be known. */
export function evaluateMapped({ keys, is }: Extract<Term, { op: "mapped" }>, env: Env): Value {
  const source = evaluate(keys, env)
  const names = alternativesOf(source).map((one) => (one.is === "string" ? one.text : undefined))
  if (source.is !== "object" && names.includes(undefined)) return UNKNOWN
  const has = (key: string): boolean =>
    source.is === "object" ? findMember(env.context, source, key) !== undefined : names.includes(key)
  return { is: "object", member: (key) => (has(key) ? evaluate(is, env) : undefined) }
}

export function evaluateType({ root, path, args }: Extract<Term, { op: "type" }>, env: Env): Value {
  const { context, module } = env
  const given = deferAll(args, env)
  let name: Name | undefined
  if (root.op === "local") name = { kind: "declaration", module, id: root.id }
  else if (root.op === "import") name = context.names.imported(module.file, root.specifier, root.name)
  else if (root.op === "global") name = { kind: "global", path: [root.name] }
  for (const key of path)
    name =
      name?.kind === "declaration" ? { ...name, id: `${name.id}.${key}` } : name && context.names.memberOf(name, key)

  if (name?.kind === "declaration") return projectType(context, name, given)
  if (name?.kind === "global") return globalType(context, name.path.join("."), given)
  const api = name?.kind === "effect" ? tableName(context.table, name) : undefined
  return api === undefined ? UNKNOWN : effectType(context, api, given)
}
