// oxc's tree as tree-sitter would show it, as far as that is sure. A rule can then be tried before tree-sitter has run.
import type { Question } from "../../rules/questions.ts"
import { type Ast, childrenOf, isFunction, type Node, type NodeOf } from "../../syntax/ast.ts"

/** Syntax that only tree-sitter gives a node. */
export interface Virtual {
  readonly type: "Virtual"
  /** Undefined for a token or a name, which has `text`, and for `OTHER`. */
  readonly kind?: string
  readonly text?: string
  readonly start?: number
  readonly parent?: View
  readonly children?: () => ReadonlyArray<View>
  readonly fields?: Readonly<Record<string, View>>
}

export type View = Node | Virtual

/** Stands for any node of a kind that this file does not list: a token, a comment, a type, a clause. */
export const OTHER: Virtual = { type: "Virtual" }

/** Stands for any token or comment. */
const LEAF: Virtual = { type: "Virtual", children: () => [] }

const FUNCTIONS = {
  ArrowFunctionExpression: "arrow_function",
  FunctionExpression: "function_expression generator_function",
  FunctionDeclaration: "function_declaration generator_function_declaration function_expression generator_function"
}
const NAMES = {
  Identifier: "identifier undefined shorthand_property_identifier",
  MemberExpression: "member_expression subscript_expression"
}
const EXPRESSIONS = {
  ...FUNCTIONS,
  ...NAMES,
  CallExpression: "call_expression",
  TaggedTemplateExpression: "call_expression",
  ImportExpression: "call_expression",
  NewExpression: "new_expression",
  ObjectExpression: "object",
  ArrayExpression: "array",
  ClassExpression: "class",
  ClassDeclaration: "class_declaration abstract_class_declaration class",
  Literal: "string number regex true false null",
  TemplateLiteral: "template_string",
  ThisExpression: "this",
  YieldExpression: "yield_expression",
  AwaitExpression: "await_expression",
  UnaryExpression: "unary_expression",
  BinaryExpression: "binary_expression",
  LogicalExpression: "binary_expression",
  ConditionalExpression: "ternary_expression",
  SequenceExpression: "sequence_expression",
  AssignmentExpression: "assignment_expression augmented_assignment_expression",
  ParenthesizedExpression: "parenthesized_expression",
  TSAsExpression: "as_expression",
  TSSatisfiesExpression: "satisfies_expression",
  TSNonNullExpression: "non_null_expression",
  TSTypeAssertion: "type_assertion",
  TSInstantiationExpression: "instantiation_expression"
}
const IMPORTED = {
  ImportSpecifier: "import_specifier",
  TSQualifiedName: "nested_type_identifier nested_identifier member_expression"
}

/** For each type of oxc's, the kinds that tree-sitter may give the same code. Each node of these kinds is of such a type. */
const KINDS: Readonly<Record<string, string>> = {
  ...EXPRESSIONS,
  ...IMPORTED,
  Program: "program",
  Property: "pair method_definition shorthand_property_identifier",
  ClassBody: "class_body",
  MethodDefinition: "method_definition",
  PropertyDefinition: "public_field_definition",
  SpreadElement: "spread_element",
  ExpressionStatement: "expression_statement",
  BlockStatement: "statement_block",
  TSModuleBlock: "statement_block",
  ReturnStatement: "return_statement",
  ThrowStatement: "throw_statement",
  TryStatement: "try_statement",
  CatchClause: "catch_clause",
  IfStatement: "if_statement",
  WhileStatement: "while_statement",
  DoWhileStatement: "do_statement",
  ForStatement: "for_statement",
  ForInStatement: "for_in_statement",
  ForOfStatement: "for_in_statement",
  SwitchStatement: "switch_statement",
  VariableDeclaration: "lexical_declaration variable_declaration expression_statement",
  VariableDeclarator: "variable_declarator",
  ImportDeclaration: "import_statement",
  TSImportEqualsDeclaration: "import_statement",
  TSExternalModuleReference: "import_require_clause",
  ExportNamedDeclaration: "export_statement",
  ExportDefaultDeclaration: "export_statement",
  ExportAllDeclaration: "export_statement",
  TSInterfaceDeclaration: "interface_declaration",
  TSTypeAliasDeclaration: "type_alias_declaration",
  TSPropertySignature: "property_signature",
  TSTypeLiteral: "object_type",
  TSMappedType: "object_type",
  TSTypeParameterInstantiation: "type_arguments"
}
const PARAMETER_KINDS = ["required_parameter", "optional_parameter"]
const VIRTUAL_KINDS = [
  "arguments",
  "class_heritage",
  "extends_clause",
  "formal_parameters",
  "template_substitution",
  ...PARAMETER_KINDS
]

const kindsIn = (table: Readonly<Record<string, string>>): Array<string> =>
  Object.values(table).flatMap((kinds) => kinds.split(" "))

export const LISTED_KINDS: ReadonlySet<string> = new Set([...kindsIn(KINDS), ...VIRTUAL_KINDS])

/** The kinds of node that each sort of question can hold for. */
export const SUBJECT_KINDS: Readonly<Partial<Record<Question["of"], ReadonlySet<string>>>> = {
  name: new Set(kindsIn(NAMES)),
  function: new Set(kindsIn(FUNCTIONS)),
  expression: new Set([...kindsIn(EXPRESSIONS), "method_definition"]),
  "import-or-name": new Set([...kindsIn(IMPORTED), "string"])
}

const kindsByType: ReadonlyMap<string, ReadonlyArray<string>> = new Map(
  Object.entries(KINDS).map(([type, kinds]) => [type, kinds.split(" ")])
)
const only: ReadonlyMap<string, ReadonlyArray<string>> = new Map([...LISTED_KINDS].map((kind) => [kind, [kind]]))

const isMethod = (node: Node | null | undefined): boolean =>
  node?.type === "MethodDefinition" || (node?.type === "Property" && (node.method || node.kind !== "init"))

function exactKind(view: View): string | undefined {
  switch (view.type) {
    case "Virtual":
      return view.kind
    case "MemberExpression":
      return view.computed ? "subscript_expression" : "member_expression"
    case "FunctionExpression":
      return view.generator ? "generator_function" : "function_expression"
    case "VariableDeclaration":
      // tree-sitter reads `using x = …` as an assignment.
      if (view.kind.endsWith("using")) return "expression_statement"
      return view.kind === "var" ? "variable_declaration" : "lexical_declaration"
    case "Literal":
      return typeof view.value === "string" ? "string" : undefined
    case "Property":
      return isMethod(view) ? "method_definition" : view.shorthand ? "shorthand_property_identifier" : "pair"
    default:
      return undefined
  }
}

const NONE: ReadonlyArray<string> = []
/** No kind either, but known to be a token or a name. */
export const TOKEN: ReadonlyArray<string> = []

/** One of these is the node's kind. With none, it is of a kind that is not listed. */
export function kindsOf(view: View): ReadonlyArray<string> {
  if (view.type === "Virtual" && view.text !== undefined) return TOKEN
  const kind = exactKind(view)
  if (kind === "parameter") return PARAMETER_KINDS
  return (kind === undefined ? kindsByType.get(view.type) : only.get(kind)) ?? NONE
}

const typesByKind = new Map<string, Array<string>>([["parenthesized_expression", ["Condition"]]])
for (const kind of PARAMETER_KINDS) typesByKind.set(kind, ["Parameter"])
kindsByType.forEach((kinds, type) => kinds.forEach((kind) => typesByKind.set(kind, [...typesWithKind(kind), type])))

export function typesWithKind(kind: string): ReadonlyArray<string> {
  return typesByKind.get(kind) ?? NONE
}

const text = (value: string): Virtual => ({ type: "Virtual", text: value })

const seen = (node: Node): Node => (node.type === "ChainExpression" ? node.expression : node)

const group = (kind: string, parent: View, nodes: ReadonlyArray<Node>): Virtual => ({
  type: "Virtual",
  kind,
  parent,
  children: () => nodes.map(seen)
})

/** tree-sitter counts the parentheses of `if (…)` as an expression. */
function conditionOf(node: Node): Node | undefined {
  if (node.type === "SwitchStatement") return node.discriminant
  const isTested = node.type === "IfStatement" || node.type === "WhileStatement" || node.type === "DoWhileStatement"
  return isTested ? node.test : undefined
}

const parenthesesOf = (owner: Node): Virtual => group("parenthesized_expression", owner, [conditionOf(owner) as Node])

type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">

const isClass = (node: Node): node is ClassNode => node.type === "ClassDeclaration" || node.type === "ClassExpression"

function heritageOf(owner: ClassNode, base: Node): Virtual {
  const heritage: Virtual = { type: "Virtual", kind: "class_heritage", parent: owner, children: () => [clause] }
  const parts = owner.superTypeArguments ? [base, owner.superTypeArguments] : [base]
  const clause: Virtual = { ...group("extends_clause", heritage, parts), fields: { value: base } }
  return heritage
}

const ownerOf = (fn: Node): Node => (isMethod(fn.parent) ? (fn.parent as Node) : fn)

function parametersOf(fn: Node & { readonly params: ReadonlyArray<Node> }): Virtual {
  const list: Virtual = {
    type: "Virtual",
    kind: "formal_parameters",
    parent: ownerOf(fn),
    children: () => fn.params.map(({ start }): Virtual => ({ type: "Virtual", kind: "parameter", parent: list, start }))
  }
  return list
}

/** The nodes of a type of oxc's, the parameters of all functions, or the parentheses of all statements. */
export function viewsOf({ nodesOf }: Ast, type: string): ReadonlyArray<View> {
  if (type === "Condition") {
    const owners = ["IfStatement", "WhileStatement", "DoWhileStatement", "SwitchStatement"] as const
    return owners.flatMap((owner) => nodesOf(owner).map(parenthesesOf))
  }
  if (type !== "Parameter") return nodesOf(type as Node["type"])
  const owners = [...Object.keys(FUNCTIONS), "TSDeclareFunction", "TSFunctionType", "TSMethodSignature"]
  return owners
    .flatMap((owner) => nodesOf(owner as "FunctionExpression"))
    .flatMap((fn) => (fn.params.length > 0 ? (parametersOf(fn).children?.() ?? []) : []))
}

const orNone = (node: Node | null | undefined): View | null => (node ? seen(node) : null)

function nameView(node: Node | null): View | null | undefined {
  return node?.type === "Identifier" ? text(node.name) : node === null || node.type === "Literal" ? node : undefined
}

/** Null when the node has no such field, and undefined when that is not known. */
export function fieldOf(view: View, field: string): View | null | undefined {
  switch (view.type) {
    case "Virtual":
      return view === LEAF ? null : view.fields?.[field]
    case "CallExpression":
    case "NewExpression":
      if (field === "arguments") return group("arguments", view, view.arguments)
      if (field === "type_arguments") return view.typeArguments ? undefined : null
      return field === (view.type === "CallExpression" ? "function" : "constructor") ? seen(view.callee) : null
    case "TaggedTemplateExpression":
      return field === "function" ? seen(view.tag) : field === "arguments" ? view.quasi : undefined
    case "ImportExpression":
      return field === "function"
        ? text("import")
        : field === "arguments"
          ? group("arguments", view, [view.source])
          : null
    case "MemberExpression":
      if (field === "object") return seen(view.object)
      if (view.computed) return field === "index" ? seen(view.property) : null
      return field === "property" ? nameView(view.property) : field === "index" ? null : undefined
    case "TSQualifiedName":
      return field === "property" || field === "name" ? text(view.right.name) : field === "index" ? null : view.left
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      if (field === "operator") return view.operator === "=" ? null : text(view.operator)
      return field === "left" || field === "right" ? seen(view[field]) : null
    case "UnaryExpression":
      return field === "operator" ? text(view.operator) : field === "argument" ? seen(view.argument) : null
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "SwitchStatement":
      return field === (view.type === "SwitchStatement" ? "value" : "condition") ? parenthesesOf(view) : undefined
    case "ConditionalExpression":
      if (field === "condition") return seen(view.test)
      return field === "consequence" ? seen(view.consequent) : field === "alternative" ? seen(view.alternate) : null
    case "Property":
      if (isMethod(view)) return field === "name" && !view.computed ? nameView(view.key) : undefined
      if (view.shorthand) return null
      return field === "value" ? seen(view.value) : field === "key" && !view.computed ? nameView(view.key) : undefined
    case "VariableDeclarator":
      if (field === "type") return view.id.typeAnnotation ? undefined : null
      return field === "value" ? orNone(view.init) : field === "name" ? nameView(view.id) : null
    case "MethodDefinition":
    case "TSPropertySignature":
      return field === "name" && !view.computed ? nameView(view.key) : undefined
    case "PropertyDefinition":
      return field === "value" ? orNone(view.value) : field === "type" && !view.typeAnnotation ? null : undefined
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      if (field === "return_type") return view.returnType ?? null
      return field === "body" ? orNone(view.body) : field === "name" ? nameView(view.id) : undefined
    case "ClassDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return field === "name" ? nameView(view.id) : undefined
    case "TryStatement":
      return field === "handler" ? orNone(view.handler) : field === "body" ? view.block : undefined
    case "ImportDeclaration":
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      return field === "source" ? orNone(view.source) : undefined
    case "Identifier":
    case "Literal":
    case "ThisExpression":
    case "ObjectExpression":
    case "ArrayExpression":
    case "YieldExpression":
    case "AwaitExpression":
    case "ParenthesizedExpression":
      return null
    default:
      return undefined
  }
}

const PLAIN_HOLDERS: ReadonlySet<string> = new Set(
  "ObjectExpression YieldExpression ReturnStatement ThrowStatement ExpressionStatement".split(" ")
)

function listedBelow(node: Node, found: Array<View> = []): Array<View> {
  for (const child of childrenOf(node)) {
    if (kindsByType.has(child.type) && !(child.type === "FunctionExpression" && isMethod(node))) found.push(child)
    else below(child, found)
  }
  return found
}

function below(node: Node, found: Array<View> = []): Array<View> {
  if (PLAIN_HOLDERS.has(node.type)) {
    if (node.type === "YieldExpression" && node.delegate) found.push(text("*"))
    for (const child of childrenOf(node)) found.push(seen(child))
  } else if (node.type === "CallExpression" || node.type === "NewExpression") {
    found.push(seen(node.callee), fieldOf(node, "arguments") as View)
    if (node.typeArguments) found.push(node.typeArguments)
  } else if (node.type === "ImportExpression") found.push(fieldOf(node, "arguments") as View)
  else if (node.type === "TemplateLiteral") {
    for (const part of node.expressions) found.push(group("template_substitution", node, [part]))
  } else if (isClass(node) && node.superClass) {
    found.push(heritageOf(node, node.superClass), node.body)
  } else {
    if (conditionOf(node)) found.push(parenthesesOf(node))
    else if ("params" in node && !node.type.startsWith("TSTypeParameter")) found.push(parametersOf(node))
    listedBelow(node, found)
  }
  return found
}

/** All the children that are of a listed kind, and perhaps some further below. Undefined when they are not known. */
export const listedChildren = (view: View): ReadonlyArray<View> | undefined =>
  view.type === "Virtual" ? (view.text === undefined ? view.children?.() : []) : below(view)

/** Whether both parsers give a node the same children, but for tokens and comments. */
const isPlainHolder = (view: View): boolean =>
  view.type === "Virtual" ? view === LEAF || view.kind === "arguments" : PLAIN_HOLDERS.has(view.type)

/** Whether one of the `listedChildren` is sure to be a child, and not further below. */
export const isSureChild = (child: View, parent: View): boolean =>
  child.type === "Virtual" ? child.text !== undefined : isPlainHolder(parent)

/** What stands for the children that `listedChildren` leaves out. Undefined where there are none. */
export const otherChildOf = (view: View): View | undefined =>
  view.type === "Identifier" || view === LEAF ? undefined : isPlainHolder(view) ? LEAF : OTHER

/** The nearest node above that has a listed kind, or else `OTHER`. Null above the root. */
export function parentOf(view: View): View | null {
  if (view.type === "Virtual") return view.parent ?? OTHER
  const node: Node = view.parent?.type === "ChainExpression" ? view.parent : view
  const { parent } = node
  if (!parent) return null
  if (conditionOf(parent) === node) return parenthesesOf(parent)
  if (parent.type === "CallExpression" || parent.type === "NewExpression")
    return parent.callee === node || parent.typeArguments === node ? parent : (fieldOf(parent, "arguments") as View)
  if (parent.type === "ImportExpression") return fieldOf(parent, "arguments") as View
  if (parent.type === "TemplateLiteral") return group("template_substitution", parent, [node])
  if (isClass(parent) && parent.superClass && (parent.superClass === node || parent.superTypeArguments === node))
    return heritageOf(parent, parent.superClass).children?.()[0] as View
  if (parent.type === "TSTypeParameterInstantiation") return parent
  if ("params" in parent && !("body" in parent && parent.body === node)) {
    const isParameter = isFunction(parent) && (parent.params as ReadonlyArray<Node>).includes(node)
    if (isParameter) return { type: "Virtual", kind: "parameter", parent: parametersOf(parent) }
    return isFunction(parent) ? { type: "Virtual", parent: ownerOf(parent) } : OTHER
  }
  const owner = parent.type === "FunctionExpression" ? ownerOf(parent) : parent
  return kindsByType.has(owner.type) ? owner : { type: "Virtual", parent: parentOf(owner) ?? OTHER }
}
