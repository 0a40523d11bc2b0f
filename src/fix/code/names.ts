import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../../core/escape-regex.ts"
import { groupBy } from "../../core/group-by.ts"
import type { Place } from "../edits.ts"
import { type Code, nodesByKey, perFile, textOf } from "./file.ts"
import { kindOf } from "./nodes.ts"
import { astNodeAt, scopesOf, statementAround, syntaxAt } from "./trees.ts"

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

const NAME_KINDS = [
  "identifier",
  "type_identifier",
  "shorthand_property_identifier",
  "shorthand_property_identifier_pattern"
]

export const ANY_NAME = { any: NAME_KINDS.map((kind) => ({ kind })) }
const exactly = (name: string): string => `^${escapeRegex(name)}$`
const occurrencesOf = nodesByKey(ANY_NAME, (node) => node.text(), exactly)

/** The function or block whose declaration of `name` is the one that `at` sees. Undefined for the file's own, or a global. */
export function localScopeOf(code: Code, name: string, at: SgNode): SgNode | undefined {
  const scope = scopesOf(code).lookup(name, astNodeAt(code, at))?.scope
  return scope && scope.type !== "Program" ? syntaxAt(code, scope) : undefined
}

/** The `b` of the type `a.b` is no name of the file's. */
export const isName = (node: SgNode): boolean =>
  NAME_KINDS.includes(kindOf(node)) &&
  !(kindOf(node) === "type_identifier" && kindOf(node.parent()) === "nested_type_identifier")

/** Every place where a name is written, whatever it means there, in the whole file or below one node. */
export function usesOf(code: Code, name: string, within?: SgNode): Array<SgNode> {
  const below = within?.findAll({ rule: { ...ANY_NAME, regex: exactly(name) } })
  return (below ?? occurrencesOf(code, name)).filter(isName)
}

/** The values and types that a file declares at its top level, imports aside, with the statements that declare each. */
export const topLevelOf = perFile((code): ReadonlyMap<string, ReadonlyArray<SgNode>> => {
  const { declaredIn, program } = scopesOf(code)
  const bindings = (["value", "type", "namespace"] as const).flatMap((space) => [
    ...declaredIn(program, space).values()
  ])
  const own = bindings.filter(({ declarations }) => !declarations[0]?.type.startsWith("Import"))
  return new Map(
    [...groupBy(own, ({ name }) => name)].map(([name, merged]) => [
      name,
      [
        ...new Set(
          merged.flatMap(({ declarations }) => declarations.flatMap((node) => statementAround(code, node) ?? []))
        )
      ]
    ])
  )
})
