import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { becomes, dual, flagged, nameCalled, pipeAround, renamed, wholeOf } from "../calls.ts"
import { rename } from "../names.ts"
import { makerOf, originOf } from "../origins.ts"
import { type Access, type Family, forAll, type Migration, type Rewrite, type Use } from "../rewrite.ts"
import { inside, isInType, isPlainObject, operand, propertiesOf, typeArgumentsOf } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

/** The members were passed one by one, and are now one list. */
function listOf({ args, call }: Use): Piece {
  const [only] = args
  return only && args.length === 1 && kindOf(only) === "spread_element"
    ? (partsOf(only)[0] as SgNode)
    : js`[${call && inside(call)}]`
}

const literal: Rewrite = (use) => {
  const { args, call, file, node } = use
  if (!call)
    return isInType(node)
      ? rename(use, "Schema.Literals")
      : flagged("changed", "Schema.Literal now takes one value. Schema.Literals takes a list.")(use)
  const others = args.filter((arg) => kindOf(arg) !== "null")
  if (args.length === 0) return api("Schema.Never")
  if (others.length < args.length)
    return others.length === 0 ? api("Schema.Null") : js`@Schema.NullOr(@Schema.Literals([${list(others)}]))`
  const name = call.parent()?.field("name")?.text()
  const isListed = name !== undefined && file.text.includes(`${name}.literals`)
  return args.length > 1 || kindOf(args[0]) === "spread_element" || isListed
    ? js`@Schema.Literals(${listOf(use)})`
    : undefined
}

const variadic: Rewrite = (use) => (use.call ? js`${use.node}(${listOf(use)})` : undefined)

const tuple: Rewrite = (use) => {
  const [elements, ...rest] = use.args
  return kindOf(elements) === "array"
    ? js`@Schema.TupleWithRest(@Schema.Tuple(${elements}), [${list(rest)}])`
    : variadic(use)
}

function keyAndValueOf(given: SgNode): readonly [Piece, Piece] {
  const [key, value] = ["key", "value"].map((name) => propertiesOf(given).get(name)?.value)
  return isPlainObject(given) && key && value ? [key, value] : [js`${operand(given)}.key`, js`${operand(given)}.value`]
}

/** Changes the fields of a struct or a class, which a use has as its first argument or is piped. */
function mapFields(use: Use, self: SgNode | undefined, change: Piece): Piece {
  if (self) return js`${operand(self)}.mapFields(${change})`
  const pipe = pipeAround(use.file, wholeOf(use))
  const whole = js`${pipe && operand(pipe.head)}.mapFields(${change})`
  if (pipe?.steps.length === 1) use.file.replace(pipe.call, whole)
  return js`(struct) => struct.mapFields(${change})`
}

const everyField =
  (lambda: string): Rewrite =>
  (use) =>
    mapFields(use, use.args[0], js`@Struct.map(${api(lambda)})`)

const keys: Rewrite = (use) =>
  use.call && mapFields(use, undefined, js`${api(use.name.replace("Schema", "Struct"))}(${listOf(use)})`)

export const isSchema = (file: Migration, node: SgNode): boolean =>
  file.typeOf(node) === "Schema" || (makerOf(file, node) ?? "").startsWith("Schema.")

function keysMethod({ file, owner, property, call }: Access): Piece | undefined {
  if (!call || file.apiAt(owner) || !isSchema(file, owner)) return undefined
  return js`${owner}.mapFields(${api(`Struct.${property.text()}`)}([${inside(call)}]))`
}

const extend: Rewrite = (use) => {
  const [self, that] = dual(use, 2)
  if (!that) return
  const makers = [self ?? pipeAround(use.file, wholeOf(use))?.head, that].map((part) => part && makerOf(use.file, part))
  if (self && makers[1] === "Schema.Record") return js`@Schema.StructWithRest(${self}, [${that}])`
  if (makers.some((maker) => /^Schema\.(?:Union|Record|suspend|transform\w*)$/.test(maker ?? ""))) return
  const fields = nameCalled(use.file, that) === "Schema.Struct" ? argumentsOf(that)[0] : js`${operand(that)}.fields`
  return mapFields(use, self, js`@Struct.assign(${fields})`)
}

const mutable: Rewrite = (use) => {
  const subject = use.args[0] ?? pipeAround(use.file, wholeOf(use))?.head
  const origin = subject && originOf(use.file, subject)
  const maker = origin && nameCalled(origin.module, origin.node)
  if (maker === "Schema.Struct") return everyField("Schema.mutableKey")(use)
  const isRecordHere = origin && maker === "Schema.Record" && origin.node.id() === use.args[0]?.id()
  const [given] = isRecordHere ? argumentsOf(origin.node) : []
  if (!given) return
  const [key, value] = keyAndValueOf(given)
  return js`@Schema.Record(${key}, @Schema.mutableKey(${value}))`
}

/** `Schema<A, I, R>` is now `Codec<A, I, R, R>`: decoding and encoding each say what they need. */
const schemaType: Rewrite = (use) => {
  const [, , services] = partsOf(typeArgumentsOf(use.node.parent()))
  rename(use, "Schema.Codec")
  if (services) use.file.wrap(services, js`${services}, ${services}`)
}

export const schemaShapes: Family = {
  apis: {
    "Schema.Literal": literal,
    ...forAll("Schema.Union Schema.TemplateLiteral Schema.TemplateLiteralParser", variadic),
    "Schema.Tuple": tuple,
    "Schema.Record": ({ node, args: [given] }) => given && js`${node}(${list(keyAndValueOf(given))})`,
    "Schema.Struct": ({ node, args: [fields, ...records] }) =>
      records.length === 0
        ? undefined
        : js`@Schema.StructWithRest(${node}(${fields}), [${list(records.map((one) => (isPlainObject(one) ? js`@Schema.Record(${list(keyAndValueOf(one))})` : one)))}])`,
    "Schema.pickLiteral": (use) => use.call && js`(literals) => literals.pick(${listOf(use)})`,
    ...forAll("Schema.pick Schema.omit", keys),
    "Schema.partial": everyField("Schema.optional"),
    "Schema.required": everyField("Schema.requiredKey"),
    "Schema.partialWith": (use) => mapFields(use, dual(use, 2)[0], js`@Struct.map(@Schema.optionalKey)`),
    "Schema.extend": extend,
    "Schema.mutable": mutable,
    "Schema.keyof": ({ args: [struct] }) => struct && js`@Schema.Literals(@Struct.keys(${operand(struct)}.fields))`,
    "Schema.attachPropertySignature": (use) => {
      const [self, key, value] = dual(use, 3)
      return value && mapFields(use, self, js`@Struct.assign({ [${key}]: @Schema.tagDefaultOmit(${value}) })`)
    },
    ...forAll<Rewrite>("Schema.Data Schema.DataFromSelf", ({ args: [schema] }) =>
      schema ? operand(schema) : api("identity")
    ),
    "Schema.Defect": (use) => (isInType(use.node) ? undefined : becomes(js`@Schema.Defect()`)(use)),
    "Schema.asserts": flagged("changed", "Schema.asserts now takes the schema and the value in one call."),
    "Schema.brand": ({ file, args: [name, annotations], call }) =>
      annotations && pipeAround(file, call as SgNode)
        ? js`@Schema.brand(${name}), @Schema.annotate(${annotations})`
        : undefined,
    "Schema.fromBrand": flagged("changed", "Schema.fromBrand now takes the brand's name, then its constructor."),
    "Schema.declare": (use) =>
      kindOf(use.args[0]) === "array"
        ? flagged("changed", "Declare a type that has parameters with Schema.declareConstructor.")(use)
        : undefined,
    ...forAll("Schema.Schema Schema.SchemaClass", schemaType),
    "Schema.Schema.AnyNoContext": becomes(js`@Schema.Codec<unknown, unknown>`),
    "Schema.Schema.Context": renamed("Schema.Codec.DecodingServices"),
    ...forAll("Schema.Struct.Field Schema.PropertySignature.All Schema.PropertySignature.Any", renamed("Schema.Top")),
    "Schema.Array$": renamed("Schema.$Array"),
    "Schema.Record$": renamed("Schema.$Record")
  },
  properties: { pick: keysMethod, omit: keysMethod }
}
