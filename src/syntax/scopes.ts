import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "./effect-names.ts"

/** A place where a file declares a value. */
export interface Declaration {
  readonly name: string
  /** The name itself. */
  readonly node: SgNode
  /** The function, block, loop, catch clause or program that the name is visible in. */
  readonly scope: SgNode
}

export const FUNCTION_KINDS: ReadonlySet<string> = new Set([
  "arrow_function",
  "function_expression",
  "function_declaration",
  "generator_function",
  "generator_function_declaration",
  "method_definition"
])

const BLOCK_KINDS: ReadonlySet<string> = new Set(["statement_block", "for_statement", "switch_body"])

/** For each kind of node that can declare a name, the field that holds it. An empty field stands for any child. */
const NAME_FIELD: Readonly<Record<string, string>> = {
  abstract_class_declaration: "name",
  array_pattern: "",
  arrow_function: "parameter",
  assignment_pattern: "left",
  catch_clause: "parameter",
  class_declaration: "name",
  enum_declaration: "name",
  for_in_statement: "left",
  function_declaration: "name",
  function_expression: "name",
  function_signature: "name",
  generator_function: "name",
  generator_function_declaration: "name",
  import_clause: "",
  import_require_clause: "",
  import_specifier: "alias",
  namespace_import: "",
  object_assignment_pattern: "left",
  object_pattern: "",
  optional_parameter: "pattern",
  pair_pattern: "value",
  required_parameter: "pattern",
  rest_pattern: "",
  variable_declarator: "name"
}

/** Every declaration of one of `names` as a value, in any scope. */
export function declarationsOf(root: SgNode, names: ReadonlyArray<string>): Array<Declaration> {
  if (names.length === 0) return []
  const candidates = root.findAll({
    rule: {
      any: [{ kind: "identifier" }, { kind: "shorthand_property_identifier_pattern" }, { kind: "type_identifier" }],
      regex: `^(${names.map(escapeRegex).join("|")})$`,
      not: { inside: { any: [{ kind: "member_expression" }, { kind: "nested_type_identifier" }, { kind: "call_expression" }] } }
    }
  })
  return candidates.flatMap((node) => {
    const scope = scopeDeclaredBy(node)
    return scope ? [{ name: node.text(), node, scope }] : []
  })
}

export function scopeDeclaredBy(node: SgNode): SgNode | undefined {
  const parent = node.parent()
  const kind = String(parent?.kind())
  const field = NAME_FIELD[kind]
  if (!parent || field === undefined) return undefined
  const holder = field === "" ? node : (parent.field(field) ?? (kind === "import_specifier" ? node : null))
  if (holder?.id() !== node.id()) return undefined

  if (kind.endsWith("_pattern")) return scopeDeclaredBy(parent)
  if (kind.endsWith("_parameter")) return parent.parent()?.parent() ?? undefined
  if (kind === "variable_declarator" && parent.parent()?.kind() === "variable_declaration") return nearest(parent, FUNCTION_KINDS)
  const isOwnScope = !kind.endsWith("_declaration") && (FUNCTION_KINDS.has(kind) || kind === "catch_clause" || kind === "for_in_statement")
  return isOwnScope ? parent : nearest(parent, BLOCK_KINDS)
}

/** The nearest ancestor of one of these kinds, else the program. */
function nearest(node: SgNode, kinds: ReadonlySet<string>): SgNode | undefined {
  const ancestors = node.ancestors()
  return ancestors.find((ancestor) => kinds.has(String(ancestor.kind()))) ?? ancestors.at(-1)
}

/** Whether the text, from `offset` on, could declare `name`. A no is certain, and spares a walk of the tree. */
export function mayDeclare(text: string, name: string, offset = 0): boolean {
  if (!text.includes(name, offset)) return false
  const word = escapeRegex(name)
  const before = String.raw`(?:[(,{[:*/]|\.\.\.|\b(?:const|let|var|using|function|class|enum|import|type|as|public|private|protected|readonly))\s*`
  const pattern = new RegExp(String.raw`${word}(?![\w$.])(?:(?<=${before}${word})|(?<=//.*\n\s*${word})|\s*=>)`, "g")
  pattern.lastIndex = offset
  return pattern.test(text)
}
