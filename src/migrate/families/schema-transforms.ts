import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { argumentsOf, isSame, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, flagged, nameAt, piped, renamed } from "../calls.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { callAround, inside, isPlainObject, operand, parametersOf, propertiesOf, removeItems } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"
import { isSchemaClass } from "./schema-classes.ts"
import { givingEffect } from "./subtypes.ts"

const ISSUES = /^ParseResult\.(?:Type|Forbidden)$/

/** A transformation's function no longer gets the AST, which issues no longer need. */
function dropLaterParameters(file: Migration, fn: SgNode, kept: number): void {
  const [all, later] = [partsOf(fn.field("parameters")), parametersOf(fn).slice(kept)]
  const isOnlyForIssues = (name: SgNode): boolean =>
    usesOf(file, name.text(), fn).every(
      (use) => isSame(use, name) || ISSUES.test(nameAt(file, callAround(use)?.field("constructor") ?? undefined) ?? "")
    )
  if (!later.every(isOnlyForIssues))
    return file.todo(
      fn,
      "changed",
      "A transformation's function now gets the value and, if it gives an Effect, the parse options. It gets neither the AST nor the original input."
    )
  const isOptionsIdle = kept === 2 && later.length > 0 && isOnlyForIssues(parametersOf(fn)[1] as SgNode)
  removeItems(file, all.slice(isOptionsIdle ? 1 : kept))
}

const transform =
  (isEffectful: boolean): Rewrite =>
  (use) => {
    const { file } = use
    const [from, to, options] = dual(use, 3)
    if (!to || !options) return
    const given = propertiesOf(options)
    removeItems(file, [given.get("strict")?.node])
    for (const fn of ["decode", "encode"].flatMap((name) => given.get(name)?.value ?? [])) {
      dropLaterParameters(file, fn, isEffectful ? 2 : 1)
      if (isEffectful) givingEffect(file, fn)
    }
    // One type parameter for both directions would be inferred as the class, where encoding gets only its fields.
    if (isPlainObject(options) && isSchemaClass(file, to)) {
      const getter = api(isEffectful ? "SchemaGetter.transformEffect" : "SchemaGetter.transform")
      for (const [name, { node, value }] of given)
        if (name !== "strict") file.replace(node, js`${name}: ${getter}(${value})`)
      return piped(use, from, js`@Schema.decodeTo(${to}, ${options})`)
    }
    const transformation = api(isEffectful ? "SchemaTransformation.transformEffect" : "SchemaTransformation.transform")
    return piped(use, from, js`@Schema.decodeTo(${to}, ${transformation}(${options}))`)
  }

/** `validate` checked the decoded side. */
const validate =
  (suffix: string): Rewrite =>
  ({ args: [schema, options] }) =>
    schema && calling(api(`Schema.decodeUnknown${suffix}`), js`@Schema.toType(${schema})`, options)

const issue =
  (target: string): Rewrite =>
  ({ call, args: [, actual, message], file, node }) =>
    call
      ? js`new ${api(target)}(${message ? js`{ message: ${message} }` : "undefined"}, ${actual})`
      : file.replace(node, api(target))

const errorOf = (call: SgNode | undefined): Piece | undefined => (call ? argumentsOf(call)[0] : undefined)

export const schemaTransforms: Family = {
  apis: {
    "Schema.transform": transform(false),
    "Schema.transformOrFail": transform(true),
    "Schema.compose": (use) => {
      const [first, second] = use.args.filter((arg) => !propertiesOf(arg).has("strict"))
      return first && piped(use, second && first, js`@Schema.decodeTo(${second ?? first})`)
    },
    "Schema.transformLiteral": ({ args: [from, to] }) => to && js`@Schema.Literal(${from}).transform(${to})`,
    "Schema.transformLiterals": ({ args }) =>
      args.every((pair) => kindOf(pair) === "array")
        ? js`@Schema.Literals([${list(args.map((pair) => partsOf(pair)[0]))}]).transform([${list(args.map((pair) => partsOf(pair)[1]))}])`
        : undefined,
    "Schema.decode": renamed("Schema.decodeEffect"),
    "Schema.encode": renamed("Schema.encodeEffect"),
    "Schema.validate": validate("Effect"),
    "Schema.validateEither": validate("Result"),
    ...forAll<Rewrite>(
      "Sync Option Promise",
      (use) => validate(use.name.replace("Schema.validate", ""))(use),
      "Schema.validate"
    ),
    ...forAll<Rewrite>(
      "succeed fail try map flatMap mapError",
      (use) => renamed(use.name.replace("ParseResult", "Effect"))(use),
      "ParseResult."
    ),
    ...forAll<Rewrite>(
      "decode decodeUnknown encode encodeUnknown",
      (use) => renamed(`SchemaParser.${use.api.path[1]}Effect`)(use),
      "ParseResult."
    ),
    "ParseResult.fromOption": renamed("Effect.fromOption"),
    "ParseResult.Type": issue("SchemaIssue.InvalidValue"),
    "ParseResult.Forbidden": issue("SchemaIssue.Forbidden"),
    "ParseResult.ParseIssue": renamed("SchemaIssue.Issue"),
    "ParseResult.isParseError": renamed("Schema.isSchemaError"),
    "ParseResult.parseError": ({ call }) => call && js`new @Schema.SchemaError(${inside(call)})`,
    "ParseResult.ParseError": (use) => {
      const given = propertiesOf(use.args[0]).get("issue")?.value
      return given ? js`new @Schema.SchemaError(${given})` : renamed("Schema.SchemaError")(use)
    },
    "ParseResult.TreeFormatter": ({ file, node }) => {
      const call = node.parent()?.parent() ?? undefined
      const [method, error] = [node.parent()?.field("property")?.text(), errorOf(call) as SgNode | undefined]
      if (call && error && method === "formatErrorSync") file.replace(call, js`${operand(error)}.message`)
      if (call && error && method === "formatIssueSync")
        file.replace(call, js`new @Schema.SchemaError(${error}).message`)
    },
    "ParseResult.ArrayFormatter": flagged(
      "changed",
      "Use SchemaIssue.makeFormatterStandardSchemaV1()(error.issue).issues. Each has a path and a message, and no _tag."
    )
  }
}
