import { cached } from "../core/cached.ts"
import { type Ast, childrenOf, isFunction, type Node, type NodeOf, unwrapped } from "../syntax/ast.ts"

/** TypeScript keeps these apart: one name can be a value, a type and a namespace at once. */
export type Space = "value" | "type" | "namespace"

export interface Binding {
  readonly name: string
  readonly kind: BindingKind
  readonly identifier: Node
  /** Declarators, parameters, functions, classes, interfaces or import specifiers. Overloads and merges give several. */
  readonly declarations: ReadonlyArray<Node>
  readonly scope: Node
}

type BindingKind =
  | "import"
  | "const"
  | "let"
  | "var"
  | "parameter"
  | "catch"
  | "function"
  | "class"
  | "enum"
  | "namespace"
  | "type"
  | "type-parameter"

export interface Scopes {
  /** What a name means at a node. Undefined for a global. */
  readonly lookup: (name: string, from: Node, space?: Space) => Binding | undefined
  /** The bindings that a program, block or function declares itself. */
  readonly declaredIn: (scope: Node, space?: Space) => ReadonlyMap<string, Binding>
  /** Every identifier, by its spelling. */
  readonly words: () => ReadonlyMap<string, ReadonlyArray<Node>>
  /** The identifiers that read or write a value, in source order. Its declarations are not among them. */
  readonly referencesTo: (binding: Binding) => ReadonlyArray<Node>
  readonly isReassigned: (binding: Binding) => boolean
}

/** Most scopes declare no type, and many nothing at all. */
type Table = Record<Space, Map<string, Binding & { declarations: Array<Node> }> | undefined>

const NO_BINDINGS: ReadonlyMap<string, Binding> = new Map()

const VALUE: ReadonlyArray<Space> = ["value"]
const SPACES: Partial<Record<BindingKind, ReadonlyArray<Space>>> = {
  import: ["value", "type", "namespace"],
  class: ["value", "type"],
  enum: ["value", "type"],
  namespace: ["value", "namespace"],
  type: ["type"],
  "type-parameter": ["type"]
}

/** The identifiers that a pattern declares or assigns. */
export function identifiersIn(pattern: Node | null): Array<NodeOf<"Identifier">> {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern]
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => identifiersIn(part.type === "Property" ? part.value : part))
    case "ArrayPattern":
      return pattern.elements.flatMap(identifiersIn)
    case "AssignmentPattern":
      return identifiersIn(pattern.left)
    case "RestElement":
      return identifiersIn(pattern.argument)
    case "TSParameterProperty":
      return identifiersIn(pattern.parameter)
    default:
      return []
  }
}

/** The type parameters that `infer` declares in the pattern of a conditional type. */
export const inferredIn = (pattern: Node): Array<NodeOf<"TSTypeParameter">> =>
  pattern.type === "TSInferType" ? [pattern.typeParameter] : childrenOf(pattern).flatMap(inferredIn)

function statementsOf(scope: Node): ReadonlyArray<Node | null> {
  switch (scope.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return scope.body
    case "SwitchStatement":
      return scope.cases.flatMap(({ consequent }) => consequent)
    case "ForStatement":
      return [scope.init]
    case "ForInStatement":
    case "ForOfStatement":
      return [scope.left]
    default:
      return []
  }
}

const SCOPES: ReadonlySet<string> = new Set(
  `Program BlockStatement StaticBlock TSModuleBlock SwitchStatement ForStatement ForInStatement ForOfStatement CatchClause
  FunctionDeclaration FunctionExpression ArrowFunctionExpression TSDeclareFunction TSEmptyBodyFunctionExpression
  ClassDeclaration ClassExpression TSInterfaceDeclaration TSTypeAliasDeclaration TSFunctionType TSConstructorType
  TSMethodSignature TSCallSignatureDeclaration TSConstructSignatureDeclaration TSConditionalType`.split(/\s+/)
)

const hoistsVariables = (node: Node): boolean =>
  isFunction(node) || node.type === "Program" || node.type === "TSModuleBlock" || node.type === "StaticBlock"

function tableOf(scope: Node, hoisted: ReadonlyArray<Node>): Table {
  const table: Table = { value: undefined, type: undefined, namespace: undefined }
  function declare(kind: BindingKind, pattern: Node | null, declaration: Node): void {
    if (pattern?.type !== "Identifier") return identifiersIn(pattern).forEach((one) => declare(kind, one, declaration))
    const binding = { name: pattern.name, kind, identifier: pattern, declarations: [declaration], scope }
    const spaces = SPACES[kind] ?? VALUE
    for (let at = 0; at < spaces.length; at++) {
      const names = (table[spaces[at] as Space] ??= new Map())
      const earlier = names.get(binding.name)
      if (earlier?.kind === kind && earlier.identifier !== pattern) earlier.declarations.push(declaration)
      else if (!earlier || earlier.kind === "namespace" || earlier.kind === "import") names.set(binding.name, binding)
    }
  }
  function declareBy(node: Node | null): void {
    switch (node?.type) {
      case "ImportDeclaration":
        return node.specifiers.forEach((specifier) => declare("import", specifier.local, specifier))
      case "TSImportEqualsDeclaration":
        return declare("import", node.id, node)
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        return declareBy(node.declaration)
      case "VariableDeclaration":
        if (node.kind === "var") return
        return node.declarations.forEach((one) => declare(node.kind === "let" ? "let" : "const", one.id, one))
      case "FunctionDeclaration":
      case "TSDeclareFunction":
        return declare("function", node.id, node)
      case "ClassDeclaration":
        return declare("class", node.id, node)
      case "TSEnumDeclaration":
        return declare("enum", node.id, node)
      case "TSModuleDeclaration":
        return node.global ? undefined : declare("namespace", node.id, node)
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
        return declare("type", node.id, node)
    }
  }

  statementsOf(scope).forEach(declareBy)
  if ("params" in scope) for (const parameter of scope.params) declare("parameter", parameter, parameter)
  if ("typeParameters" in scope)
    for (const parameter of scope.typeParameters?.params ?? []) declare("type-parameter", parameter.name, parameter)
  if (scope.type === "TSConditionalType")
    for (const parameter of inferredIn(scope.extendsType)) declare("type-parameter", parameter.name, parameter)
  for (const one of hoisted) if (one.type === "VariableDeclarator") declare("var", one.id, one)
  if (scope.type === "CatchClause") declare("catch", scope.param, scope)
  if (scope.type === "FunctionExpression") declare("function", scope.id, scope)
  if (scope.type === "ClassExpression") declare("class", scope.id, scope)
  return table
}

/** Whether an identifier names a value, rather than a property, a label or a type. */
export function isReference(identifier: Node): boolean {
  const parent = identifier.parent as Node
  if ("key" in parent && parent.key === identifier) return "computed" in parent && parent.computed
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === identifier || parent.computed
    case "JSXMemberExpression":
      return parent.object === identifier
    case "JSXOpeningElement":
      return "name" in identifier && !/^[a-z]/.test(String(identifier.name))
    case "ExportSpecifier":
      return parent.local === identifier && !(parent.parent as NodeOf<"ExportNamedDeclaration">).source
    case "TSQualifiedName":
      return parent.left === identifier && isReference(parent)
    default:
      return !namesNoValue(parent.type)
  }
}

const NAMES_NO_VALUE =
  /^(?:Import\w*Specifier|ExportAll|Labeled|Break|Continue|Meta|JSX(?:Attribute|Closing|Namespaced)|TS(?:TypeReference|TypeParameter|Interface|TypeAlias|ClassImplements|NamedTuple|IndexSignature|ImportType|Module|Enum(?:Decl|Member)|MappedType))/
const namesNoValue = cached((type: string) => NAMES_NO_VALUE.test(type))

const DECLARES_NOTHING: ReadonlySet<string> = new Set(
  `MemberExpression CallExpression NewExpression TaggedTemplateExpression YieldExpression TSQualifiedName TSTypeReference
  TSTypeQuery ExportSpecifier JSXOpeningElement JSXClosingElement JSXMemberExpression`.split(/\s+/)
)

/** False only where an identifier surely declares nothing below the top level. */
function mayDeclareNested({ parent }: Node): boolean {
  if (!parent || DECLARES_NOTHING.has(parent.type)) return false
  if (parent.type === "Property") return parent.parent?.type !== "ObjectExpression"
  // An import can also stand in `declare module`.
  return parent.parent?.type !== "ImportDeclaration" || parent.parent.parent?.type !== "Program"
}

/** A scope's declarations are read when a name is first looked up there. */
export function makeScopes({ program, nodesOf }: Ast): Scopes {
  const tables = new Map<Node, Table>()
  const hoisted = new Map<Node, Array<Node>>()
  for (const { kind, declarations, parent } of nodesOf("VariableDeclaration")) {
    if (kind !== "var") continue
    let scope = parent as Node
    while (!hoistsVariables(scope)) scope = scope.parent as Node
    if (!hoisted.get(scope)?.push(...declarations)) hoisted.set(scope, [...declarations])
  }

  function declaredIn(scope: Node, space: Space = "value"): ReadonlyMap<string, Binding> {
    let table = tables.get(scope)
    if (!table) tables.set(scope, (table = tableOf(scope, hoisted.get(scope) ?? [])))
    return table[space] ?? NO_BINDINGS
  }

  /** Whether a scope within the program may declare a name. Most that are looked up are imports, which need no climb. */
  const mayBeNested = cached((name: string) => words().get(name)?.some(mayDeclareNested) ?? false)

  function lookup(name: string, from: Node, space: Space = "value"): Binding | undefined {
    if (byName && !mayBeNested(name)) return declaredIn(program, space).get(name)
    for (let scope: Node | null | undefined = from; scope; scope = scope.parent) {
      const binding = SCOPES.has(scope.type) ? declaredIn(scope, space).get(name) : undefined
      if (binding) return binding
    }
    return undefined
  }

  let byName: Map<string, Array<Node>> | undefined
  function words(): ReadonlyMap<string, ReadonlyArray<Node>> {
    if (byName) return byName
    const found = (byName = new Map<string, Array<Node>>())
    const add = (node: NodeOf<"Identifier" | "JSXIdentifier">): unknown =>
      found.get(node.name)?.push(node) ?? found.set(node.name, [node])
    nodesOf("Identifier").forEach(add)
    nodesOf("JSXIdentifier").forEach(add)
    return byName
  }

  const sorted = new Set<string>()
  const byBinding = new Map<Binding | undefined, Array<Node>>()
  function referencesTo(binding: Binding): ReadonlyArray<Node> {
    const unsorted = sorted.has(binding.name) ? [] : (words().get(binding.name) ?? [])
    for (const node of unsorted.toSorted((a, b) => a.start - b.start)) {
      const owner = isReference(node) ? lookup(binding.name, node) : undefined
      const declares = owner?.identifier === node || (node.parent && "id" in node.parent && node.parent.id === node)
      if (!declares && !byBinding.get(owner)?.push(node)) byBinding.set(owner, [node])
    }
    sorted.add(binding.name)
    return byBinding.get(binding) ?? []
  }

  let reassigned: ReadonlySet<Binding | undefined> | undefined
  function isReassigned(binding: Binding): boolean {
    if (binding.kind === "const") return false
    reassigned ??= new Set(
      [
        ...[...nodesOf("AssignmentExpression"), ...nodesOf("ForOfStatement"), ...nodesOf("ForInStatement")].map(
          ({ left }) => left
        ),
        ...nodesOf("UpdateExpression").map(({ argument }) => argument)
      ]
        .flatMap((target) => identifiersIn(unwrapped(target)))
        .map((identifier) => lookup(identifier.name, identifier))
    )
    return reassigned.has(binding) || (binding.kind === "var" && binding.declarations.length > 1)
  }

  return { lookup, declaredIn, words, referencesTo, isReassigned }
}
