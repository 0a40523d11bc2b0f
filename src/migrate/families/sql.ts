import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, isFunction, isSame, kindOf, nearest, partsOf } from "../../fix/code/nodes.ts"
import { flagged, nameAt, nameCalled, renamed } from "../calls.ts"
import type { Module } from "../meaning.ts"
import { type Family, forAll } from "../rewrite.ts"
import { callAround, inside, parametersOf, propertiesOf, search, stringOf } from "../syntax.ts"
import { js, list, type Piece } from "../template.ts"

/** Effect 3's repository filled in a row's generated fields, made a defect of every failure, and gave an Option for a row that may be missing. */
const asBefore = (model: SgNode): Piece =>
  list(
    [
      ...["insert", "insertVoid", "update", "updateVoid"].map((name) => {
        const make = js`${model}.${name.replace("Void", "")}.make`
        return js`${name}: (row: Parameters<typeof ${make}>[0]) => @Effect.orDie(repository.${name}(${make}(row)))`
      }),
      js`findById: @flow(repository.findById, @Effect.catchNoSuchElement, @Effect.orDie)`,
      js`delete: @flow(repository.delete, @Effect.orDie)`
    ],
    js`,\n\t`
  )

function handlesSqlError(module: Module, handler: SgNode): boolean {
  const parent = handler.parent()
  const cases =
    kindOf(handler) === "method_definition" ? parent : kindOf(parent) === "pair" ? parent?.parent() : undefined
  const call = callAround(cases ?? handler)
  if (!call || !/\.(?:catchTags?|tapErrorTag|tags?)$/.test(nameCalled(module, call) ?? "")) return false
  if (cases) return isSame(propertiesOf(cases).get("SqlError")?.node, kindOf(parent) === "pair" ? parent : handler)
  const tags = argumentsOf(call).flatMap((argument) => stringOf(argument) ?? [])
  return tags.length === 1 && tags[0] === "SqlError"
}

/** Whether a parameter or variable holds an SqlError, by its annotation or by the tag that its function handles. */
function holdsSqlError(module: Module, declared: SgNode): boolean {
  const [type] = partsOf(declared.field("type"))
  if (type) return nameAt(module, type) === "SqlError.SqlError"
  const handler = isFunction(declared) ? declared : nearest(declared, isFunction)
  const [first] = parametersOf(handler)
  const isFirst = isSame(handler, declared) || isSame(first?.parent(), declared)
  return handler !== undefined && isFirst && handlesSqlError(module, handler)
}

export const sql: Family = {
  // The cause of an SqlError is now its reason, which has the driver's error as its own cause.
  properties: {
    cause: ({ file, owner, property }) => {
      const declared = kindOf(owner) === "identifier" ? file.declarationOf(owner) : undefined
      if (declared && holdsSqlError(declared.module, declared.node)) file.replace(property, "reason.cause")
    }
  },
  file: (file) => {
    for (const pattern of search(file, "object_pattern", /\bcause\b/, /SqlError/)) {
      const cause = propertiesOf(pattern).get("cause")?.node
      if (cause && holdsSqlError(file, pattern.parent() as SgNode)) file.wrap(cause, js`reason: { ${cause} }`)
    }
  },
  apis: {
    // Effect 4's findOne is what Effect 3 called single.
    "SqlSchema.findOne": renamed("SqlSchema.findOneOption"),
    "SqlSchema.single": renamed("SqlSchema.findOne"),
    "Model.makeRepository": ({ call, args: [model] }) =>
      call &&
      model &&
      js`@SqlModel.makeRepository(${inside(call)}).pipe(@Effect.map((repository) => ({\n\t${asBefore(model)}\n})))`,
    // GeneratedByDb would leave the field out of updates, which find their row by it.
    "Model.Generated": ({ args: [schema] }) =>
      schema && js`@Model.Field({ select: ${schema}, update: ${schema}, json: ${schema} })`,
    "Model.BooleanFromNumber": renamed("Schema.BooleanFromBit"),
    "Model.DateTimeFromDate": renamed("Schema.DateTimeUtcFromDate"),
    "Model.makeDataLoaders": flagged(
      "changed",
      "Use SqlModel.makeResolvers, and run each of its resolvers with SqlResolver.request."
    ),
    ...forAll(
      "SqlResolver.ordered SqlResolver.grouped SqlResolver.findById SqlResolver.void",
      flagged(
        "changed",
        "This now takes only its options, and gives a resolver, not an Effect of one. Run it with SqlResolver.request."
      )
    ),
    "Statement.unsafeFragment": flagged("removed", "Use sql.literal, or Statement.fragment of Statement.literal.")
  }
}
