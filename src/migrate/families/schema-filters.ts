import type { SgNode } from "@ast-grep/napi"
import { descendants, isFunction, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, piped } from "../calls.ts"
import { localOriginOf } from "../origins.ts"
import { type Family, type Migration, type Rewrite } from "../rewrite.ts"
import { isInType, propertiesOf, renameProperty } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"
import { migrateAnnotations } from "./schema-annotations.ts"

/** Each filter of Effect 3: its check in Effect 4, how many arguments come before the annotations, and any that it fills in. */
type Filter = readonly [check: string, arity: number, bound?: Piece]

const PLAIN: Readonly<Record<string, Filter>> = {
  capitalized: ["isCapitalized", 0],
  endsWith: ["isEndingWith", 1],
  finite: ["isFinite", 0],
  includes: ["isIncluding", 1],
  int: ["isInt", 0],
  lowercased: ["isLowercased", 0],
  maxItems: ["isMaxLength", 1],
  maxLength: ["isMaxLength", 1],
  minItems: ["isMinLength", 1],
  minLength: ["isMinLength", 1],
  multipleOf: ["isMultipleOf", 1],
  nonEmptyString: ["isNonEmpty", 0],
  pattern: ["isPattern", 1],
  startsWith: ["isStartingWith", 1],
  trimmed: ["isTrimmed", 0],
  uncapitalized: ["isUncapitalized", 0],
  uppercased: ["isUppercased", 0]
}

const SIGNS = {
  positive: "isGreaterThan",
  nonNegative: "isGreaterThanOrEqualTo",
  negative: "isLessThan",
  nonPositive: "isLessThanOrEqualTo"
}
const COMPARISONS = ["greaterThan", "greaterThanOrEqualTo", "lessThan", "lessThanOrEqualTo"]
const ZEROS: Readonly<Record<string, Piece | undefined>> = {
  "": "0",
  BigInt: "0n",
  BigDecimal: js`@BigDecimal.fromBigInt(0n)`,
  Date: undefined
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function checking(file: Migration, check: string, given: ReadonlyArray<Piece>, annotations: SgNode | undefined): Piece {
  migrateAnnotations(file, annotations)
  return js`@Schema.check(${calling(api(`Schema.${check}`), ...given, annotations)})`
}

const filter =
  ([check, arity, bound]: Filter): Rewrite =>
  ({ file, call, args }) =>
    call && checking(file, check, bound === undefined ? args.slice(0, arity) : [bound], args[arity])

const between =
  (suffix: string): Rewrite =>
  ({ file, args: [minimum, maximum, annotations] }) =>
    maximum && checking(file, `isBetween${suffix}`, [js`{ minimum: ${minimum}, maximum: ${maximum} }`], annotations)

const length: Rewrite = ({ file, args: [size, annotations] }) => {
  const [least, most] = ["min", "max"].map((name) => propertiesOf(size).get(name)?.value ?? size)
  return least && most && checking(file, "isBetweenLength", [least, most], annotations)
}

/** A failure that names a field has its text under `issue` now. */
function renameIssues(file: Migration, test: SgNode): void {
  const fn = localOriginOf(file, test)
  for (const node of fn && isFunction(fn) ? descendants(fn) : []) {
    if (propertiesOf(node).has("path") && kindOf(node) === "object")
      renameProperty(file, propertiesOf(node).get("message"), "issue")
    const names = kindOf(node) === "object_type" ? partsOf(node).flatMap((member) => member.field("name") ?? []) : []
    const message = names.find((name) => name.text() === "message")
    if (message && names.some((name) => name.text() === "path")) file.replace(message, "issue")
  }
}

const custom: Rewrite = ({ file, args: [test, annotations] }) => {
  if (!test) return
  renameIssues(file, test)
  if (kindOf(localOriginOf(file, test)?.field("return_type")) !== "type_predicate_annotation")
    return checking(file, "makeFilter", [test], annotations)
  migrateAnnotations(file, annotations)
  return calling(api("Schema.refine"), test, annotations)
}

/** Schemas that were another schema with a filter. */
const checked =
  (base: string, check: string, bound?: Piece): Rewrite =>
  ({ file, node }) => {
    const schema = js`${api(`Schema.${base}`)}.check(${api(`Schema.${check}`)}(${bound}))`
    file.replace(node, isInType(node) ? api(`Schema.${base}`) : schema)
  }

const signed = (suffix: string, base: string, zero: Piece | undefined): Array<readonly [string, Rewrite]> =>
  Object.entries(SIGNS).map(([sign, check]) => [
    `${capitalised(sign)}${suffix}`,
    checked(base, check + suffix.replace("FromSelf", ""), zero)
  ])

const REWRITES: ReadonlyArray<readonly [string, Rewrite]> = [
  ...Object.entries(PLAIN).map(([name, entry]) => [name, filter(entry)] as const),
  ...Object.entries(ZEROS).flatMap(([suffix, zero]) => [
    [`between${suffix}`, between(suffix)] as const,
    ...COMPARISONS.map((name) => [name + suffix, filter([`is${capitalised(name)}${suffix}`, 1])] as const),
    ...Object.entries(zero ? SIGNS : {}).map(
      ([name, check]) => [name + suffix, filter([check + suffix, 0, zero as Piece])] as const
    )
  ]),
  ...signed("", "Number", "0"),
  ...signed("BigInt", "BigIntFromString", "0n"),
  ...signed("BigIntFromSelf", "BigInt", "0n"),
  ...signed("BigDecimalFromSelf", "BigDecimal", ZEROS.BigDecimal),
  ["length", length],
  ["itemsCount", length],
  ["filter", custom],
  ["NonEmptyTrimmedString", checked("Trimmed", "isNonEmpty")],
  ["Lowercased", checked("String", "isLowercased")],
  ["Uppercased", checked("String", "isUppercased")],
  ["Capitalized", checked("String", "isCapitalized")],
  ["ULID", checked("String", "isULID")],
  // isUUID also checks the version and the variant, which Effect 3 did not.
  ["UUID", checked("String", "isGUID")],
  ["Uint8", checked("Int", "isBetween", "{ minimum: 0, maximum: 255 }")],
  ["NonNaN", checked("Number", "makeFilter", "(value) => !Number.isNaN(value)")],
  ["nonNaN", ({ file, args }) => checking(file, "makeFilter", ["(value) => !Number.isNaN(value)"], args[0])],
  ["validDate", ({ file, args }) => checking(file, "makeFilter", ["(date) => !Number.isNaN(date.getTime())"], args[0])],
  [
    "filterEffect",
    (use) => {
      const [self, test] = dual(use, 2)
      if (test) renameIssues(use.file, test)
      return (
        test &&
        piped(
          use,
          self,
          js`@Schema.decode({ decode: @SchemaGetter.checkEffect(${test}), encode: @SchemaGetter.passthrough() })`
        )
      )
    }
  ]
]

export const schemaFilters: Family = {
  apis: Object.fromEntries(REWRITES.map(([name, rewrite]) => [`Schema.${name}`, rewrite]))
}
