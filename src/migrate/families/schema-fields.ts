import type { SgNode } from "@ast-grep/napi"
import { isTypeScript } from "../../fix/code/file.ts"
import { argumentsOf, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, flagged, nameAt, nameBehind, nameCalled, pipeAround, piped, wholeOf } from "../calls.ts"
import { localOriginOf, originOf } from "../origins.ts"
import { type Family, forAll, type Rewrite, type Use } from "../rewrite.ts"
import {
  bodyOf,
  callAround,
  isInType,
  isPlainObject,
  operand,
  propertiesOf,
  removeItems,
  typeArgumentsOf
} from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

const isLiteral = (node: SgNode): boolean => /^(?:number|string|true|false|null)$/.test(kindOf(node))

/** Whether the field's type is as wide as that of a literal in an Effect, which has no schema to infer it from. */
function takesAnyLiteral(use: Use): boolean {
  const schema = use.args.length > 1 ? use.args[0] : pipeAround(use.file, wholeOf(use))?.head
  const text = schema ? originOf(use.file, schema).node.text() : ""
  return !isTypeScript(use.file.file) || (/(?:String|Number|Boolean|Int)\b/.test(text) && !/Literal/.test(text))
}

/** A default was a function, and is now an Effect. */
function defaultOf(use: Use, thunk: SgNode): Piece {
  const body = bodyOf(thunk)
  const exact = takesAnyLiteral(use) || kindOf(body) === "null" ? undefined : " as const"
  if (body && isLiteral(body)) return js`@Effect.succeed(${body}${exact})`
  const isListed = kindOf(body) === "array" && partsOf(body).length > 0 && partsOf(body).every(isLiteral)
  return isListed ? js`@Effect.sync(() => ${body}${exact})` : js`@Effect.sync(${thunk})`
}

const constructorDefault = (use: Use, thunk: SgNode): Piece =>
  js`@Schema.withConstructorDefault(${defaultOf(use, thunk)})`

function optionalField(use: Use, schema: Piece, options: SgNode): Piece {
  const given = propertiesOf(options)
  const [isExact, isNullable] = ["exact", "nullable"].map((name) => given.get(name)?.value.text() === "true")
  const fallback = given.get("default")?.value
  const optional = api(isExact ? "Schema.optionalKey" : "Schema.optional")
  if (given.has("as")) {
    if (!isNullable)
      return js`${api(isExact ? "Schema.OptionFromOptionalKey" : "Schema.OptionFromOptional")}(${schema})`
    return calling(
      api("Schema.OptionFromOptionalNullOr"),
      schema,
      given.get("onNoneEncoding")?.value.text().includes("null") && "{ onNoneEncoding: null }"
    )
  }
  if (!isNullable) {
    if (!fallback) return js`${optional}(${schema})`
    const decoding = api(isExact ? "Schema.withDecodingDefaultTypeKey" : "Schema.withDecodingDefaultType")
    return js`${schema}.pipe(${decoding}(${defaultOf(use, fallback)}), ${constructorDefault(use, fallback)})`
  }
  const present = js`@Option.filter(field, ${api(fallback ? "Predicate.isNotNullish" : "Predicate.isNotNull")})`
  const decode = fallback ? js`@Option.orElseSome(${present}, ${fallback})` : present
  const target = fallback ? js`@Schema.toType(${schema})` : js`${optional}(@Schema.toType(${schema}))`
  const steps = [
    js`@Schema.decodeTo(${target}, {\n\t\tdecode: @SchemaGetter.transformOptional((field) => ${decode}),\n\t\tencode: @SchemaGetter.transformOptional((field) => field)\n\t})`,
    fallback && constructorDefault(use, fallback)
  ]
  return js`${optional}(@Schema.NullOr(${schema})).pipe(\n\t${list(steps, js`,\n\t`)}\n)`
}

/** The type of a field with a default, as `isolatedDeclarations` has people write it. */
function typeWithDefault({ file, node }: Use): void {
  const [schema, options] = partsOf(typeArgumentsOf(node.parent()))
  const [only, other] = partsOf(options).map((option) => option.field("name")?.text())
  if (schema && only === "default" && other === undefined)
    file.replace(
      node.parent() as SgNode,
      js`@Schema.withConstructorDefault<@Schema.withDecodingDefaultType<${schema}>>`
    )
}

const optionalWith: Rewrite = (use) => {
  if (isInType(use.node)) return typeWithDefault(use)
  const [self, given] = dual(use, 2)
  const options = given && localOriginOf(use.file, given)
  if (!isPlainObject(options)) return
  return self
    ? optionalField(use, propertiesOf(options).has("default") ? operand(self) : self, options)
    : js`(schema) => ${optionalField(use, "schema", options)}`
}

/** A default for decoding went on an optional field, and now makes the field optional itself. */
function onOptional(use: Use, self: SgNode | undefined, ...steps: ReadonlyArray<Piece>): Piece | undefined {
  const pipe = pipeAround(use.file, wholeOf(use))
  const earlier = self ? undefined : pipe?.steps[pipe.index - 1]
  if (earlier && nameAt(use.file, earlier) === "Schema.optional") {
    removeItems(use.file, [earlier])
    return piped(use, self, ...steps)
  }
  const subject = self ?? pipe?.head
  if (!subject || nameCalled(use.file, subject) !== "Schema.optional")
    return (
      flagged(
        "changed",
        "A default for decoding is now an Effect, given to Schema.withDecodingDefaultType on a schema that is not optional."
      )(use) ?? undefined
    )
  use.file.replace(subject, operand(argumentsOf(subject)[0] as SgNode))
  return piped(use, self, ...steps)
}

/** The key of a field's encoded form is now set on the struct. */
const struct: Rewrite = ({ file, call, args: [fields] }) => {
  const renames = [...propertiesOf(fields).values()].flatMap(({ key, value }) => {
    const steps = value.text().includes("fromKey") ? argumentsOf(value) : []
    const step = steps.find((one) => nameCalled(file, one) === "Schema.fromKey")
    const pipe = step && pipeAround(file, step)
    if (!step || !pipe) return []
    if (pipe.steps.length === 1) file.replace(pipe.call, pipe.head)
    else removeItems(file, [step])
    return [js`${key}: ${argumentsOf(step)[0]}`]
  })
  if (call && renames.length > 0) file.wrap(call, js`${call}.pipe(@Schema.encodeKeys({ ${list(renames)} }))`)
}

/** Effect 3 read a missing key as `undefined`, which these schemas let through. */
const admitsUndefined: Rewrite = (use) => {
  const whole = wholeOf(use)
  const fields = kindOf(whole.parent()) === "pair" ? whole.parent()?.parent() : undefined
  const owner = fields && nameBehind(use.file, callAround(fields))
  if (/^Schema\.(?:Struct|Class|TaggedStruct|TaggedClass)$/.test(owner ?? ""))
    use.file.wrap(whole, js`${whole}.pipe(@Schema.withDecodingDefaultKey(@Effect.undefined))`)
}

export const schemaFields: Family = {
  apis: {
    "Schema.optionalWith": optionalWith,
    "Schema.Struct": struct,
    "Schema.propertySignature": (use) => {
      const pipe = pipeAround(use.file, use.node)
      if (use.args[0]) return operand(use.args[0])
      if (pipe?.steps.length === 1) return use.file.replace(pipe.call, pipe.head)
      return pipe ? removeItems(use.file, [use.node]) : api("identity")
    },
    "Schema.withConstructorDefault": (use) => {
      const [self, thunk] = dual(use, 2)
      return thunk && piped(use, self, constructorDefault(use, thunk))
    },
    "Schema.withDecodingDefault": (use) => {
      const [self, thunk] = dual(use, 2)
      return thunk && onOptional(use, self, js`@Schema.withDecodingDefaultType(${defaultOf(use, thunk)})`)
    },
    "Schema.withDefaults": (use) => {
      const [self, both] = dual(use, 2)
      const [made, decoded] = ["constructor", "decoding"].map((name) => propertiesOf(both).get(name)?.value)
      return (
        made &&
        decoded &&
        onOptional(
          use,
          self,
          js`@Schema.withDecodingDefaultType(${defaultOf(use, decoded)})`,
          constructorDefault(use, made)
        )
      )
    },
    ...forAll("Unknown Any UndefinedOr NullishOr OptionFromUndefinedOr OptionFromNullishOr", admitsUndefined, "Schema.")
  }
}
