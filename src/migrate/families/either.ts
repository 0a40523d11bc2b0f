import type { SgNode } from "@ast-grep/napi"
import { kindOf, partsOf } from "../../fix/code/nodes.ts"
import { nameCalled, renamed } from "../calls.ts"
import { comparandsOf, isCalledWith, tagsComparedWith } from "../evidence.ts"
import { rename } from "../names.ts"
import { type Access, type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { callAround, propertiesOf, renameProperty, search, stringOf, typeArgumentsOf } from "../syntax.ts"
import { api, js } from "../template.ts"

const NAMES = {
  Either: "Result",
  "Either.Left": "Result.Failure",
  "Either.Right": "Result.Success",
  filterOrLeft: "filterOrFail",
  fromNullable: "fromNullishOr",
  getLeft: "getFailure",
  getRight: "getSuccess",
  isEither: "isResult",
  isLeft: "isFailure",
  isRight: "isSuccess",
  left: "fail",
  mapLeft: "mapError",
  right: "succeed"
}

const TAGS: Readonly<Record<string, string>> = { Left: "Failure", Right: "Success" }
const FIELDS = { left: "failure", right: "success" }

function isEither(file: Migration, node: SgNode): boolean {
  const type = file.typeOf(node)
  if (type !== undefined) return type === "Either"
  if (!/Left|Right/.test(file.text)) return false
  if (isCalledWith(file, node, /^Either\./)) return true
  const hasOthers =
    file.facts().tags.has("Left") || /["']fp-ts|_tag: ["']Left["'][;,]?\s+(?:readonly )?left: [A-Za-z]/.test(file.text)
  return !hasOthers && tagsComparedWith(file, node).some((tag) => Object.hasOwn(TAGS, tag))
}

function retag(file: Migration, literal: SgNode): void {
  const tag = stringOf(literal) ?? ""
  if (Object.hasOwn(TAGS, tag)) file.replace(literal, js`"${TAGS[tag]}"`)
}

const handlers: Rewrite = ({ file, args }) => {
  const given = propertiesOf(args.at(-1))
  renameProperty(file, given.get("onLeft"), "onFailure")
  renameProperty(file, given.get("onRight"), "onSuccess")
}

/** Effect 3 names the left type first. */
const side =
  (target: string): Rewrite =>
  (use) => {
    const given = typeArgumentsOf(use.node.parent())
    const [left, right] = partsOf(given)
    rename(use, target)
    if (given && left && right) use.file.replace(given, js`<${right}, ${left}>`)
  }

const field = ({ file, owner, property }: Access): void => {
  if (!file.apiAt(owner) && isEither(file, owner))
    file.replace(property, FIELDS[property.text() as keyof typeof FIELDS])
}

export const either: Family = {
  apis: {
    ...Object.fromEntries(Object.entries(NAMES).map(([old, name]) => [`Either.${old}`, renamed(`Result.${name}`)])),
    ...forAll("Either.match Either.mapBoth", handlers),
    "Either.Left": side("Result.Failure"),
    "Either.Right": side("Result.Success"),
    "Either.zipWith": ({ args: [self, that, combine] }) =>
      combine && js`@Result.map(@Result.all([${self}, ${that}]), (pair) => (${combine})(...pair))`,
    "Option.getLeft": renamed("Option.getFailure"),
    "Exit.fromEither": ({ args: [result] }) =>
      result && js`@Result.match(${result}, { onFailure: ${api("Exit.fail")}, onSuccess: ${api("Exit.succeed")} })`
  },
  properties: {
    left: field,
    right: field,
    _tag: ({ file, node, owner }) => {
      const tags = /["'](?:Left|Right)["']/.test(file.text)
        ? comparandsOf(node).filter((tag) => Object.hasOwn(TAGS, stringOf(tag) ?? ""))
        : []
      if (tags.length > 0 && isEither(file, owner)) for (const tag of tags) retag(file, tag)
    }
  },
  file: (file) => {
    for (const pattern of search(file, "object_pattern", /\b(?:left|right)\b/)) {
      const value = kindOf(pattern.parent()) === "variable_declarator" ? pattern.parent()?.field("value") : undefined
      if (value && !file.apiAt(value) && isEither(file, value))
        for (const [old, name] of Object.entries(FIELDS)) renameProperty(file, propertiesOf(pattern).get(old), name)
    }
    if (file.facts().tags.has("Left")) return
    for (const literal of search(file, "string", /^["'](?:Left|Right)["']$/)) {
      const object = kindOf(literal.parent()) === "pair" ? literal.parent()?.parent() : undefined
      const isExpected =
        object && /\.to(?:Equal|StrictEqual|MatchObject)$/.test(callAround(object)?.field("function")?.text() ?? "")
      if (!isExpected && !/^Match\.tag$/.test(nameCalled(file, callAround(literal)) ?? "")) continue
      retag(file, literal)
      for (const [old, name] of Object.entries(FIELDS))
        renameProperty(file, propertiesOf(object ?? undefined).get(old), name)
    }
  }
}
