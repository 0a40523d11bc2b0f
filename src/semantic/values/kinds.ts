import { overloadsOf } from "./calls.ts"
import { bounded } from "./evaluate.ts"
import { argumentsAs, concrete, expanded } from "./members.ts"
import { alternativesOf, type Context, EFFECT, type Named, type Value } from "./value.ts"

/**
 * What sort of value something is. With a capital, it is the name of a type: `Effect`, `Stream`, `Layer`, `Option`, `Ref`,
 * `Fiber`, `Promise`, `Array`. A `Ref` or an `Option` is never an `Effect` here, even where it can be yielded.
 * The call of an RPC is an `EffectOrStream`.
 */
export type Kind =
  | "unknown"
  | "never"
  | "nothing"
  | "primitive"
  | "function"
  | "object"
  | "class"
  /** A service's class or tag, not what it gives. */
  | "service"
  /** An instance of one of Effect's error classes, and such a class. */
  | "error"
  | "error-class"
  /** The same for the language's `Error`. */
  | "native-error"
  | "native-error-class"
  | Capitalize<string>

/** Types that do nothing until they are run, as an Effect does. */
const EFFECTS: ReadonlySet<string> = new Set([EFFECT, "Statement.Statement", "Activity.Activity"])
/** In these modules each case of a union has a type of its own, such as `Option.Some`. */
const UNION_CASE = /^(Option|Either|Result|Exit)\.(?:Some|None|Left|Right|Success|Failure)$/
const SERVICE = /^Context\.(?:Tag|ReadonlyTag|TagClass|Key|Service|ServiceClass|Reference|ReferenceClass)$/

function kindOfNamed(context: Context, value: Named): Kind {
  const { name } = value
  if (EFFECTS.has(name)) return "Effect"
  if (SERVICE.test(name)) return "service"
  const own = (UNION_CASE.exec(name)?.[1] ??
    name.slice(name.lastIndexOf(".") + 1).replace(/^Runtime(?=Fiber)/, "")) as Kind
  const declaration = context.table.typeOf(name)?.is
  if (!declaration) return own
  if (name === "Cause.YieldableError" || argumentsAs(context, value, "Cause.YieldableError")) return "error"
  // An alias is what it stands for.
  const isAlias =
    /^(?:unknown|primitive|param|function)$/.test(declaration.op) ||
    (declaration.op === "named" && declaration.name === EFFECT)
  return isAlias ? kindOf(context, expanded(context, value) as Value) : own
}

function kindOfOne(context: Context, value: Value): Kind {
  switch (value.is) {
    case "string":
      return "primitive"
    case "name":
    case "union":
      return "unknown"
    case "applied":
      return "function"
    case "tuple":
      return "Array"
    case "named":
      return kindOfNamed(context, value)
    case "class":
      return value.role === undefined ? "class" : value.role === "service" ? "service" : `${value.role}-class`
    case "object":
      return value.class?.role === "error" || value.class?.role === "native-error" ? value.class.role : "object"
    case "intersection": {
      const kinds = value.of.map((part) => kindOf(context, part))
      const telling = kinds.find((kind) => kind !== "object" && kind !== "unknown" && kind !== "function")
      if (telling) return telling
      return overloadsOf(context, value).length > 0 ? "function" : kinds.includes("unknown") ? "unknown" : "object"
    }
    default:
      return value.is
  }
}

const UNKNOWN_KIND: ReadonlyArray<Kind> = ["unknown"]

/** The kind of each thing that a value may be. */
export function kindsOf(context: Context, given: Value): ReadonlyArray<Kind> {
  if (given.is === "unknown") return UNKNOWN_KIND
  return bounded(context, UNKNOWN_KIND, () => {
    const value = concrete(context, given)
    if (value.is !== "union") return [kindOfOne(context, value)]
    const alternatives = value.of.flatMap((one) => alternativesOf(concrete(context, one)))
    return [...new Set(alternatives.map((one) => kindOfOne(context, one)))]
  })
}

/** A value that may be of several kinds is of none that is known. */
export function kindOf(context: Context, value: Value): Kind {
  const [only = "unknown", other] = kindsOf(context, value)
  return other === undefined ? only : "unknown"
}
