import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"
import { textOf } from "../code/file.ts"
import { topLevelOf } from "../code/names.ts"
import { descendants, kindOf, partsOf } from "../code/nodes.ts"
import type { Site } from "../codemod.ts"
import { applyEdits, replace } from "../edits.ts"
import { bindingsOf } from "../imports/table.ts"
import { typeNamed } from "../tags/subject.ts"

/** Where a Schema is to be written, and in which version of Effect. */
export interface Target extends Site {
  readonly major: 3 | 4
  /** The Schema is to check parsed JSON, which holds no class instance and leaves out what is undefined. */
  readonly isJson?: boolean
}

const PRIMITIVES: ReadonlyMap<string, string> = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["unknown", "Unknown"],
  ["any", "Any"],
  ["null", "Null"],
  ["undefined", "Undefined"]
])

/** Aliases are written out, to this depth. It also ends a recursive one. */
const MAX_DEPTH = 12

const isReadonly = (node: SgNode): boolean => node.children().some((child) => kindOf(child) === "readonly")
const isLiteral = (type: SgNode): boolean => kindOf(type) === "literal_type" && !PRIMITIVES.has(type.text())
const unwrappedType = (type: SgNode): SgNode => (kindOf(type) === "parenthesized_type" && partsOf(type)[0]) || type
const membersOf = (type: SgNode): Array<SgNode> =>
  kindOf(type) === "union_type" ? partsOf(type).flatMap(membersOf) : [type]

const call = ({ api }: Target, name: string, ...parts: ReadonlyArray<string | undefined>): string | undefined =>
  parts.includes(undefined) ? undefined : `${api(`Schema.${name}`)}(${parts.join(", ")})`

/** Effect 4 takes as a list what Effect 3 takes as arguments. */
const listed = (target: Target, name: string, parts: ReadonlyArray<string | undefined>): string | undefined =>
  target.major === 3 || parts.includes(undefined)
    ? call(target, name, ...parts)
    : call(target, name, `[${parts.join(", ")}]`)

function unionOf(target: Target, members: ReadonlyArray<SgNode>, depth: number): string | undefined {
  const present = members.filter((member) => !/^(?:null|undefined)$/.test(member.text()))
  if (present.length > 0 && present.length < members.length) {
    const absent = members.filter((member) => !present.includes(member)).map((member) => member.text())
    return call(
      target,
      absent.length > 1 ? "NullishOr" : absent[0] === "null" ? "NullOr" : "UndefinedOr",
      unionOf(target, present, depth)
    )
  }
  if (members.length === 1) return schemaFor(target, members[0], depth)
  if (members.every(isLiteral))
    return listed(
      target,
      target.major === 3 ? "Literal" : "Literals",
      members.map((member) => member.text())
    )
  return listed(
    target,
    "Union",
    members.map((member) => schemaFor(target, member, depth))
  )
}

function mayBeUndefined(target: Target, type: SgNode | null | undefined, depth = 0): boolean {
  if (!type || depth > MAX_DEPTH) return false
  return membersOf(unwrappedType(type)).some(
    (member) =>
      /^(?:undefined|unknown|any)$/.test(member.text()) ||
      mayBeUndefined(target, typeNamed(target.source, member)?.field("value"), depth + 1)
  )
}

/** JSON writes `null` for an item of a list that is undefined. */
const itemSchema = (target: Target, item: SgNode | undefined, depth: number): string | undefined =>
  target.isJson && item && membersOf(unwrappedType(item)).some((member) => member.text() === "undefined")
    ? undefined
    : schemaFor(target, item, depth)

/** A Schema's fields are read-only unless it says otherwise, and code elsewhere may assign to them. */
function structOf(target: Target, body: SgNode, depth: number): string | undefined {
  const members = partsOf(body)
  const edits: Array<Edit> = []
  for (const [index, member] of members.entries()) {
    const [name, type] = [member.field("name"), partsOf(member.field("type"))[0]]
    if (kindOf(member) !== "property_signature" || !name || !type || kindOf(name) === "computed_property_name")
      return undefined
    const isOptional = member.children().some((child) => kindOf(child) === "?")
    // Effect 4 requires the key of a field that may be undefined, and an optional one would have another type.
    if (target.isJson && target.major === 4 && !isOptional && mayBeUndefined(target, type)) return undefined
    const kinds = membersOf(type).filter((kind) => !isOptional || kind.text() !== "undefined")
    const schema = kinds.length > 0 ? unionOf(target, kinds, depth) : undefined
    const optional = isOptional ? call(target, "optional", schema) : schema
    const field = target.major === 4 && !isReadonly(member) ? call(target, "mutableKey", optional) : optional
    if (field === undefined) return undefined
    const next = member.next()
    const separator = next && /^[;,]$/.test(next.text()) ? next : undefined
    const comma = index < members.length - 1 || separator ? "," : ""
    edits.push(
      replace(
        { start: extentOf(member).start, end: extentOf(separator ?? member).end },
        `${textOf(target.source, name)}: ${field}${comma}`
      )
    )
  }
  const struct =
    members.length > 0 ? call(target, "Struct", applyEdits(target.source.text, edits, extentOf(body))) : undefined
  return target.major === 3 && !members.every(isReadonly) ? call(target, "mutable", struct) : struct
}

/** The body of a plain interface, to be written out. A model waits for the exported ones to get a Schema of their own. */
function membersOfInterface({ node }: Target, declaration: SgNode): SgNode | undefined {
  const isPlain = kindOf(declaration) === "interface_declaration" && partsOf(declaration).length === 2
  const waits = kindOf(node) === "interface_declaration" && kindOf(declaration.parent()) === "export_statement"
  return isPlain && !waits ? (declaration.field("body") ?? undefined) : undefined
}

/** Whether a Schema is made only of parts that decode to what they are given, and check no more than its type says. */
const isPlainSchema = (declaration: SgNode): boolean =>
  descendants(partsOf(declaration)[0]?.field("value") ?? declaration).every((part) =>
    kindOf(part) === "member_expression"
      ? /^\w+\.(?:Struct|String|Number|Boolean|Null|NullOr|Literals?|Array|Union|Record|optional|optionalKey|mutable|mutableKey)$/.test(
          part.text()
        )
      : !kindOf(part).endsWith("identifier") ||
        kindOf(part) === "property_identifier" ||
        kindOf(part.parent()) === "member_expression"
  )

function namedSchema(target: Target, name: string, depth: number): string | undefined {
  const { source, node, api, major } = target
  const statements = topLevelOf(source).get(name) ?? []
  if (statements.length === 0 && !bindingsOf(source).has(name)) {
    const builtIn = { Date: "Date", Uint8Array: "Uint8Array", bigint: "BigInt" }[name]
    return typeof builtIn === "string" && !target.isJson
      ? api(`Schema.${builtIn}${major === 3 ? "FromSelf" : ""}`)
      : undefined
  }
  const declarations = statements.map((statement) => statement.field("declaration") ?? statement)
  const alias = declarations.find((declaration) => kindOf(declaration) === "type_alias_declaration")?.field("value")
  const value = declarations.find((declaration) => kindOf(declaration) === "lexical_declaration")
  const isDerived = value && [`typeof ${name}.Type`, `Schema.Schema.Type<typeof ${name}>`].includes(alias?.text() ?? "")
  if (!isDerived)
    return declarations.length === 1
      ? schemaFor(target, alias ?? membersOfInterface(target, declarations[0] as SgNode), depth)
      : undefined
  // It may decode from other JSON than the cast took for granted.
  if (target.isJson && !isPlainSchema(value)) return undefined
  // The Schema that it is written in must not be built before this one.
  return extentOf(value).start < extentOf(node).start ? name : call(target, "suspend", `() => ${name}`)
}

/** A Schema whose `Type` is this type. Undefined if the file does not show what the type is made of. */
export function schemaFor(target: Target, type: SgNode | undefined, above = 0): string | undefined {
  if (!type || above > MAX_DEPTH) return undefined
  const [depth, primitive, [inner]] = [above + 1, PRIMITIVES.get(type.text()), partsOf(type)]
  const arrayOf = (element: SgNode | undefined): string | undefined =>
    call(target, "Array", itemSchema(target, element, depth))
  if (primitive) return target.api(`Schema.${primitive}`)
  switch (kindOf(type)) {
    case "literal_type":
      return call(target, "Literal", type.text())
    case "parenthesized_type":
      return schemaFor(target, inner, depth)
    case "union_type":
      return unionOf(target, membersOf(type), depth)
    case "array_type":
      return call(target, "mutable", arrayOf(inner))
    case "readonly_type": {
      // `readonly T[] | null` is parsed as if the whole union were read-only.
      const [list, ...others] = inner ? membersOf(inner) : []
      const array = kindOf(list) === "array_type" ? arrayOf(partsOf(list)[0]) : undefined
      return others.length === 0
        ? array
        : others.map((other) => other.text()).join() === "null"
          ? call(target, "NullOr", array)
          : undefined
    }
    case "object_type":
    case "interface_body":
      return structOf(target, type, depth)
    case "type_identifier":
    case "predefined_type":
      return namedSchema(target, type.text(), depth)
    case "generic_type":
      return genericSchema(target, type, depth)
    default:
      return undefined
  }
}

function genericSchema(target: Target, type: SgNode, depth: number): string | undefined {
  const name = type.field("name")?.text() ?? ""
  const [first, second] = partsOf(type.field("type_arguments")).map((argument) => itemSchema(target, argument, depth))
  if (name === "ReadonlyArray") return call(target, "Array", first)
  if (name === "Array") return call(target, "mutable", call(target, "Array", first))
  if (name === "Option.Option" && !target.isJson)
    return call(target, target.major === 3 ? "OptionFromSelf" : "Option", first)
  if (name !== "Record" || first !== target.api("Schema.String") || second === undefined) return undefined
  if (target.major === 4) return call(target, "Record", first, call(target, "mutableKey", second))
  return call(target, "mutable", call(target, "Record", `{ key: ${first}, value: ${second} }`))
}
