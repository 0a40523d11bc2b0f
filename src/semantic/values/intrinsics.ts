// The functions of Effect whose types are too clever for the table: conditional, mapped, or over generators.
import { functionTerm } from "../term.ts"
import { piped, resultOf } from "./calls.ts"
import { opaqueClass } from "./classes.ts"
import { clientMadeBy } from "./clients.ts"
import { evaluate } from "./evaluate.ts"
import { kindOf } from "./kinds.ts"
import { matchedBy } from "./matchers.ts"
import { elementOf, findMember, successOf } from "./members.ts"
import { accessorsOf, serviceMadeBy } from "./services.ts"
import {
  type Call,
  type ClassValue,
  type Context,
  effectOf,
  envOf,
  lazy,
  type Lazy,
  namedValue,
  NOTHING,
  UNKNOWN,
  unknown,
  type Value
} from "./value.ts"

export const functionGiving = (context: Context, result: Lazy): Value =>
  evaluate(functionTerm([], { op: "param", name: "Result" }), envOf(context, { Result: lazy(result) }))

/** The Effect that running a generator function, or one that gives an Effect, comes to. */
const effectFrom = (context: Context, body: Lazy): Value =>
  effectOf(lazy(() => successOf(context, resultOf(context, body()))))

/** `Effect.fn(body, …steps)`, perhaps after a call that names its span, and with `{ self }` before the body. */
function tracedFunction(context: Context, api: string, calls: ReadonlyArray<Call>): Value {
  const { args, form } = calls.at(-1) as Call
  const kinds = args.slice(0, 2).map((argument) => kindOf(context, argument()))
  const isName = calls.length === 1 && api === "Effect.fn" && !kinds.includes("function")
  if (isName) return { is: "applied", api, calls }
  const [body = unknown, ...steps] = args.slice(kinds[0] === "object" ? 1 : 0)
  // An eager function has started by the time that it returns.
  if (api === "Effect.fnUntracedEager") return functionGiving(context, unknown)
  return functionGiving(context, () => piped(context, () => effectFrom(context, body), { args: steps, form }))
}

function allOf(context: Context, effects: Value): Value {
  if (effects.is === "tuple")
    return { is: "tuple", items: effects.items.map((item) => lazy(() => successOf(context, item()))) }
  if (effects.is !== "object") return namedValue("Array", () => successOf(context, elementOf(context, effects)))
  const member = (key: string): Value | undefined => {
    const effect = findMember(context, effects, key)
    return effect && successOf(context, effect)
  }
  return { is: "object", member }
}

/** With `mode` or `discard`, the result is not the plain successes. */
const changesResult = (context: Context, options: Lazy | undefined): boolean =>
  options !== undefined && ["mode", "discard"].some((key) => findMember(context, options(), key))

export const SCHEMA_CLASS = /^(?:Schema|Model)\.(?:Tagged)?(?:Class|Error|ErrorClass|Request)$/
const roleOf = (api: string): "error" | undefined => (api.includes("Error") ? "error" : undefined)

/** Of what a Schema decodes to, only an `Option` is worked out. */
function decodedBy(context: Context, fields: Lazy | undefined, key: string): Value {
  const schema = fields && findMember(context, fields(), key)
  return schema?.is === "named" && schema.name.startsWith("Schema.Option") ? namedValue("Option.Option") : UNKNOWN
}

const schemaClass = (context: Context, api: string, { args }: Call): ClassValue => ({
  ...opaqueClass(api, roleOf(api)),
  staticMember: (key) => (key === "extend" ? { is: "applied", api, calls: [] } : UNKNOWN),
  instanceMember: (key) => decodedBy(context, args[api.includes("Tagged") ? 1 : 0], key)
})

/** Its fields are those of its type argument. */
const dataClass = (context: Context, api: string): ClassValue => ({
  ...opaqueClass(api, roleOf(api)),
  instanceMember: (key, [fields]) => (fields && findMember(context, fields(), key)) ?? UNKNOWN
})

/** What a name is, where the table's entry would mislead. */
export const intrinsicValue = (context: Context, api: string): Value | undefined =>
  api === "Data.Error" || api === "Data.Class" ? dataClass(context, api) : undefined

/** The result of the last of these calls in a row. Undefined where the table has the answer. */
export function callIntrinsic(context: Context, api: string, calls: ReadonlyArray<Call>): Value | undefined {
  const { args, form } = calls.at(-1) as Call
  const [first = unknown] = args
  switch (api) {
    case "Effect.gen":
      return effectFrom(context, args.at(-1) ?? unknown)
    case "Effect.fn":
    case "Effect.fnUntraced":
    case "Effect.fnUntracedEager":
      return tracedFunction(context, api, calls)
    case "Effect.all":
      return effectOf(lazy(() => (changesResult(context, args[1]) ? UNKNOWN : allOf(context, first()))))
    case "Function.pipe":
      return piped(context, first, { args: args.slice(1), form })
    case "Function.flow":
      return functionGiving(context, () =>
        piped(context, () => resultOf(context, first()), { args: args.slice(1), form })
      )
    case "Effect.ignore":
    case "Effect.ignoreCause": {
      // In Effect 4 these also take options, and then give a step for a pipe.
      const ignored = (): Value => effectOf(() => NOTHING)
      const isStep = form === undefined && (args.length === 0 || kindOf(context, first()) === "object")
      return isStep ? functionGiving(context, ignored) : ignored()
    }
    case "Effect.serviceFunctions":
    case "Effect.serviceConstants":
      return accessorsOf(context, first)
    case "Effect.serviceMembers":
      return { is: "object", member: () => accessorsOf(context, first) }
    case "Data.TaggedError":
    case "Data.TaggedClass":
      return dataClass(context, api)
    default:
      if (api.startsWith("Match.")) return matchedBy(context, api, calls)
      if (!SCHEMA_CLASS.test(api)) return serviceMadeBy(context, api, calls) ?? clientMadeBy(context, api)
      return calls.length < 2 ? { is: "applied", api, calls } : schemaClass(context, api, calls[1] as Call)
  }
}
