import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../../syntax/effect-names.ts"
import { type Extent, extentOf } from "../../syntax/parse.ts"
import { declarationsOf, mayDeclare, scopeDeclaredBy } from "../../syntax/scopes.ts"
import type { Place } from "../edits.ts"
import { type Code, nodesByKey, perFile, perKey, statementsOf, textOf } from "./file.ts"
import { descendants, isSame, kindOf, partsOf } from "./nodes.ts"

const WORD = /[\p{ID_Continue}$]+/gu

/** Every word of a file, comments and strings included. A name that is not among them is free anywhere in it. */
export const wordsOf = perFile(({ text }): ReadonlySet<string> => new Set(text.match(WORD)))

/** `wanted`, or else `wanted2` and so on: a name that the code in `place` does not use. */
export function freeName(code: Code, place: Place, wanted: string): string {
  const taken = new Set(textOf(code, place).match(WORD))
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`
  return name
}

const NAME_KINDS = ["identifier", "type_identifier", "shorthand_property_identifier", "shorthand_property_identifier_pattern"]

export const ANY_NAME = { any: NAME_KINDS.map((kind) => ({ kind })) }
const exactly = (name: string): string => `^${escapeRegex(name)}$`
const occurrencesOf = nodesByKey(ANY_NAME, (node) => node.text(), exactly)

/** Each look for a declaration reads the whole text, so only the first few are worth it. */
const MAX_LOOKS = 12

const looksIn = perFile(() => ({ count: 0 }))

/** The imports at the top would pass for a declaration of every name that they bring. */
const endOfImports = perFile((code) => {
  const first = statementsOf(code).find((statement) => !/^(?:import_statement|comment)$/.test(kindOf(statement)))
  return first ? extentOf(first).start : code.text.length
})

const scopesDeclaring = perKey((code, name): ReadonlySet<number> => {
  const scopes =
    looksIn(code).count++ < MAX_LOOKS
      ? declarationsOf(code.parsed.root, mayDeclare(code.text, name, endOfImports(code)) ? [name] : []).map(({ scope }) => scope)
      : occurrencesOf(code, name).flatMap((node) => scopeDeclaredBy(node) ?? [])
  return new Set(scopes.flatMap((scope) => (kindOf(scope) === "program" ? [] : [scope.id()])))
})

/** The function or block whose declaration of `name` is the one that `at` sees. Undefined for the file's own, or a global. */
export function localScopeOf(code: Code, name: string, at: SgNode): SgNode | undefined {
  const scopes = scopesDeclaring(code, name)
  return scopes.size === 0 ? undefined : at.ancestors().find((ancestor) => scopes.has(ancestor.id()))
}

/** The `b` of the type `a.b` is no name of the file's. */
export const isName = (node: SgNode): boolean =>
  NAME_KINDS.includes(kindOf(node)) && !(kindOf(node) === "type_identifier" && kindOf(node.parent()) === "nested_type_identifier")

/** Every place where a name is written, whatever it means there, in the whole file or below one node. */
export function usesOf(code: Code, name: string, within?: SgNode): Array<SgNode> {
  const below = within?.findAll({ rule: { ...ANY_NAME, regex: exactly(name) } })
  return (below ?? occurrencesOf(code, name)).filter(isName)
}

/** The names that a top-level statement takes from outside itself. One that it both declares and may take is counted. */
export function freeNamesIn(code: Code, statement: SgNode): Set<string> {
  const names = descendants(statement).filter(isName)
  const inner = new Map<string, Array<Extent>>()
  for (const node of names) {
    const scope = kindOf(node) === "type_identifier" ? undefined : scopeDeclaredBy(node)
    if (scope && !isSame(scope, code.parsed.root)) inner.set(node.text(), [...(inner.get(node.text()) ?? []), extentOf(scope)])
  }
  const isInner = (node: SgNode): boolean =>
    kindOf(node) !== "type_identifier" && (inner.get(node.text()) ?? []).some(({ start, end }) => start <= extentOf(node).start && extentOf(node).end <= end)
  return new Set(names.flatMap((node) => (isInner(node) ? [] : [node.text()])))
}

function namesDeclaredBy(node: SgNode): Array<string> {
  const kind = kindOf(node)
  if (kind === "export_statement") return [node.field("declaration") ?? []].flat().flatMap(namesDeclaredBy)
  if (/^(?:ambient_declaration|expression_statement|lexical_declaration|variable_declaration)$/.test(kind)) {
    return partsOf(node).flatMap(namesDeclaredBy)
  }
  if (kind === "import_alias") return [partsOf(node)[0]?.text() ?? ""]
  const name = /_declaration$|_declarator$|^function_signature$|module$/.test(kind) ? node.field("name") : null
  return name ? descendants(name).flatMap((part) => (isName(part) ? [part.text()] : [])) : []
}

/** The values and types that a file declares at its top level, imports aside, with the statements that declare each. */
export const topLevelOf = perFile((code): ReadonlyMap<string, ReadonlyArray<SgNode>> => {
  const declared = new Map<string, Array<SgNode>>()
  for (const statement of statementsOf(code)) {
    for (const name of namesDeclaredBy(statement)) if (!declared.get(name)?.push(statement)) declared.set(name, [statement])
  }
  return declared
})
