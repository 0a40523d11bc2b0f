import type { Part } from "./canonical.ts"
import { child, children, descendants, type Node, type Tree } from "./tree.ts"

/** One declaration of a name. `node` includes its `export`, and `inner` is the declaration alone. */
export interface Declaration extends Part {
  readonly inner: Node
}

type Table = Map<string, Array<Declaration>>

const NAMED = /^((Function|Class|TS(Interface|TypeAlias|Enum|Module|ImportEquals))Declaration|TSDeclareFunction)$/
const MEMBER = /^((Class(Private|Accessor)?|Object)(Method|Property)|TS(DeclareMethod|(Method|Property)Signature))$/

const MEMBER_LISTS: Readonly<Record<string, string>> = {
  ClassBody: "body",
  ObjectExpression: "properties",
  TSInterfaceBody: "body",
  TSModuleBlock: "body",
  TSTypeLiteral: "members"
}

export interface Symbols {
  /** Every top-level declaration of a name, or of `Owner.member`. Where there is none, every nested one. */
  readonly find: (symbol: string) => ReadonlyArray<Declaration>
  /** The top-level names and their members. */
  readonly names: () => Array<string>
}

export function symbolsOf({ program }: Tree): Symbols {
  const topLevel = tableOf(children(program, "body"), 0)
  // `export { local as name }` stands for the local declaration too.
  for (const [name, declarations] of topLevel) {
    const locals = declarations.flatMap(({ node, inner }) => (node.source ? [] : (nameOf(child(inner, "local")) ?? [])))
    for (const local of locals) if (local !== name) declarations.push(...(topLevel.get(local) ?? []))
  }

  const tables = new Map<Node, Table>()
  const members = (owner: Node): Table =>
    (tables.has(owner) ? tables : tables.set(owner, membersOf(owner))).get(owner) as Table

  const find = (symbol: string): ReadonlyArray<Declaration> => {
    const [first = "", ...rest] = symbol.split(".")
    return rest.reduce(
      (owners, name) => {
        const direct = owners.flatMap(({ inner }) => members(inner).get(name) ?? [])
        // The methods of an Effect service are locals and properties deep inside its class or layer.
        return direct.length > 0 ? direct : owners.flatMap(({ inner }) => nested(inner, name, true))
      },
      topLevel.get(first) ?? nested(program, first, false)
    )
  }
  const names = (): Array<string> =>
    [...topLevel].flatMap(([name, declarations]) => [
      name,
      ...declarations.flatMap(({ inner }) => [...members(inner).keys()].map((member) => `${name}.${member}`))
    ])
  return { find, names }
}

function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === "PrivateName") return `#${nameOf(child(node, "id"))}`
  const name = node?.name ?? node?.value
  return typeof name === "string" || typeof name === "number" ? String(name) : undefined
}

/** The names that a pattern such as `{ a, b: [c] }` binds. */
function boundNames(pattern: Node): Array<string> {
  if (pattern.type === "Identifier") return [String(pattern.name)]
  return ["properties", "elements", "value", "left", "argument"]
    .flatMap((field) => children(pattern, field))
    .flatMap(boundNames)
}

/** The names that a statement or member declares, each with the code that belongs to it alone. */
function declaredBy(node: Node): Array<readonly [name: string | undefined, node: Node, inner: Node]> {
  if (NAMED.test(node.type)) return [[nameOf(child(node, "id")), node, node]]
  if (MEMBER.test(node.type)) {
    const parameters = children(node, "params").filter(({ type }) => type === "TSParameterProperty")
    const properties = parameters.flatMap((property) =>
      children(property, "parameter")
        .flatMap(boundNames)
        .map((name) => [name, property, property] as const)
    )
    return [[node.computed ? undefined : nameOf(child(node, "key")), node, node], ...properties]
  }
  if (node.type === "VariableDeclaration") {
    return children(node, "declarations").flatMap((one) =>
      children(one, "id")
        .flatMap(boundNames)
        .map((name) => [name, { ...node, declarations: [one] }, one] as const)
    )
  }
  if (!/^Export(Named|Default)Declaration$/.test(node.type)) return []
  return [
    ...children(node, "declaration").flatMap((declaration) => [
      ...declaredBy(declaration).map(([name, own, inner]) => [name, { ...node, declaration: own }, inner] as const),
      ...(node.type === "ExportDefaultDeclaration" ? [["default", node, declaration] as const] : [])
    ]),
    ...children(node, "specifiers").map(
      (one) => [nameOf(child(one, "exported")), { ...node, specifiers: [one] }, one] as const
    )
  ]
}

function tableOf(statements: ReadonlyArray<Node>, start: number): Table {
  const table: Table = new Map()
  for (const [index, statement] of statements.entries()) {
    for (const [name, node, inner] of declaredBy(statement)) {
      if (name === undefined) continue
      const declarations = table.get(name) ?? []
      declarations.push({ node, inner, from: statements[index - 1]?.end ?? start })
      table.set(name, declarations)
    }
  }
  return table
}

/** The members of a class, interface, namespace, enum, object type or object literal. */
function membersOf(owner: Node): Table {
  if (owner.type === "TSEnumDeclaration") {
    // A member's value can depend on those before it.
    const whole = { node: owner, inner: owner, from: owner.start }
    return new Map(children(owner, "members").map((member) => [nameOf(child(member, "id")) ?? "", [whole]]))
  }
  let holder =
    child(owner, "init") ?? child(owner, "value") ?? child(owner, "body") ?? child(owner, "typeAnnotation") ?? owner
  while (/^TS(As|Satisfies)Expression$/.test(holder.type)) holder = child(holder, "expression") ?? owner
  const field = MEMBER_LISTS[holder.type]
  return tableOf(field === undefined ? [] : children(holder, field), holder.start)
}

const nested = (root: Node, name: string, withMembers: boolean): Array<Declaration> =>
  descendants(root)
    .filter(({ type }) => NAMED.test(type) || type === "VariableDeclaration" || (withMembers && MEMBER.test(type)))
    .flatMap(declaredBy)
    .flatMap(([declared, node, inner]) => (declared === name ? [{ node, inner, from: node.start }] : []))
