// The few parts of the language's own library that carry Effects about, or make promises.
import { functionTerm, named, NOTHING, PRIMITIVE, type Term, union, UNKNOWN as ANY } from "../term.ts"
import { evaluate } from "./evaluate.ts"
import { binding, type ClassValue, type Context, envOf, type Lazy, UNKNOWN, type Value } from "./value.ts"

type Members = Readonly<Record<string, Term>>

const [A, B, R] = ["A", "B", "R"].map((name): Term => ({ op: "param", name })) as [Term, Term, Term]

const gives = (returns: Term): Term => functionTerm([], returns)
const eachItem = (returns: Term): Term => functionTerm([functionTerm([A, PRIMITIVE], R)], returns, "R")
const same = (keys: string, term: Term): Members => Object.fromEntries(keys.split(" ").map((key) => [key, term]))

const membersByType = (): Readonly<Record<string, Members>> => ({
  Array: {
    map: eachItem(named("Array", R)),
    flatMap: eachItem(named("Array", ANY)),
    forEach: eachItem(NOTHING),
    filter: eachItem(named("Array", A)),
    ...same("find findLast at pop shift", eachItem(union([A, NOTHING]))),
    ...same("some every includes join indexOf findIndex push unshift", eachItem(PRIMITIVE)),
    ...same("slice toReversed reverse toSorted sort values", gives(named("Array", A))),
    length: PRIMITIVE
  },
  Set: { forEach: eachItem(NOTHING), values: gives(named("Array", A)), has: gives(PRIMITIVE) },
  Map: {
    get: gives(union([B, NOTHING])),
    values: gives(named("Array", B)),
    entries: gives(named("Array", { op: "tuple", of: [A, B] })),
    forEach: functionTerm([functionTerm([B, A], ANY)], NOTHING),
    has: gives(PRIMITIVE)
  },
  Promise: same("then catch finally", gives(named("Promise", ANY)))
})

const globalValues = (): Members => ({
  ...same(
    "fetch Promise.resolve Promise.reject Promise.all Promise.allSettled Promise.race Promise.any",
    gives(named("Promise", ANY))
  ),
  ...same("String Number Boolean JSON.stringify", gives(PRIMITIVE)),
  Promise: gives(named("Promise", ANY)),
  Map: functionTerm([], named("Map", A, B), "A", "B"),
  Set: functionTerm([], named("Set", A), "A"),
  "Array.from": {
    op: "function",
    signatures: [
      { typeParams: ["A"], params: [named("Array", A)], required: 1, rest: false, returns: named("Array", A) },
      { typeParams: ["R"], params: [ANY, gives(R)], required: 2, rest: false, returns: named("Array", R) }
    ]
  },
  "Object.values": functionTerm([named("Record", ANY, A)], named("Array", A), "A"),
  "Object.entries": functionTerm([named("Record", ANY, A)], named("Array", { op: "tuple", of: [PRIMITIVE, A] }), "A"),
  "Object.freeze": functionTerm([A], A, "A")
})

let known: { readonly members: Readonly<Record<string, Members>>; readonly values: Members } | undefined
const builtIns = (): NonNullable<typeof known> => (known ??= { members: membersByType(), values: globalValues() })

export function builtInMember(context: Context, type: string, args: ReadonlyArray<Lazy>, key: string): Value {
  if (type === "Record") return args[1]?.() ?? UNKNOWN
  if (type === "Array" && /^\d+$/.test(key)) return args[0]?.() ?? UNKNOWN
  const members = builtIns().members[type]
  if (!members || !Object.hasOwn(members, key)) return UNKNOWN
  return evaluate(members[key] as Term, binding(envOf(context), ["A", "B"], args))
}

export const NATIVE_ERROR = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/

const nativeError = (base: string): ClassValue => ({
  is: "class",
  base,
  role: "native-error",
  staticMember: () => UNKNOWN,
  instanceMember: () => UNKNOWN
})

export function builtInValue(context: Context, name: string): Value {
  if (NATIVE_ERROR.test(name)) return nativeError(name)
  const { values } = builtIns()
  return Object.hasOwn(values, name) ? evaluate(values[name] as Term, envOf(context)) : UNKNOWN
}
