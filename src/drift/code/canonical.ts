import { firstPast } from "../../core/bisect.ts"
import { child, children, isNode, type Node, type Tree } from "./tree.ts"

/** A piece of code to hash. `from` is where the comments above it start. */
export interface Part {
  readonly node: Node
  readonly from: number
}

type Fields = Readonly<Record<string, unknown>>

/** Fields that say how the code was laid out. `extra` holds quotes, parentheses and trailing commas. */
const LAYOUT = new Set(["start", "end", "loc", "range", "extra", "sourceType"])

/** Comments that a compiler or bundler obeys. Their explanations are left out. */
const LINE_DIRECTIVE = /^[\s*/]{0,80}(@ts-(?:ignore|expect-error)|[@#]__[A-Z_]+__|@vite-ignore|webpack[A-Z]\w*:.*)/
const FILE_DIRECTIVE = /^(?:\/\s*(<(?:reference|amd-\w+)\s.*)|[\s*/]{0,80}(@ts-(?:no)?check|@jsx\w*\s+\S+))/

/**
 * The meaning of some code as a list of words: equal for two texts that differ only in formatting, and for no others.
 * Identifiers named in `renamed` are spelled as it says.
 */
export function canonical(
  tree: Tree,
  { node: root, from }: Part,
  renamed?: ReadonlyMap<string, string>
): Array<string> {
  const words: Array<string> = []
  const starts: Array<{ readonly offset: number; readonly word: number }> = []
  // A stack rather than recursion: a long chain of calls is a deep tree.
  const pending: Array<unknown> = [root]
  while (pending.length > 0) {
    const value = pending.pop()
    if (Array.isArray(value)) {
      words.push(`[${value.length}`)
      for (const item of value.toReversed()) pending.push(item)
    } else if (isNode(value)) {
      starts.push({ offset: value.start, word: words.length })
      const fields = normalised(unwrapped(value), tree, renamed)
      const names = Object.keys(fields)
        .filter((name) => !LAYOUT.has(name) && !isAbsent(fields[name]))
        .sort()
      words.push(`{${names.join()}`)
      for (const name of names.toReversed()) pending.push(fields[name])
    } else {
      words.push(typeof value === "number" ? String(value) : JSON.stringify(value ?? null))
    }
  }

  // A directive is tied to the node that follows it.
  starts.sort((a, b) => a.offset - b.offset)
  const isFile = root.type === "Program"
  let next = 0
  const firstWhere = (holds: (comment: Node) => boolean): number => firstPast(tree.comments, holds)
  const comments = isFile
    ? tree.comments
    : tree.comments.slice(
        firstWhere(({ start }) => start >= from),
        firstWhere(({ end }) => end > root.end)
      )
  for (const comment of comments) {
    const text = String(comment.value)
    const directive =
      LINE_DIRECTIVE.exec(text)?.[1] ?? (isFile ? FILE_DIRECTIVE.exec(text)?.slice(1).join("") : undefined)
    while ((starts[next]?.offset ?? Infinity) < comment.end) next++
    if (directive && (isFile || next < starts.length)) {
      words.push(`//${starts[next]?.word} ${directive.replace(/\s/g, "").replaceAll("'", '"')}`)
    }
  }
  return words
}

/** Babel writes a missing flag or list in several ways, and may add more of them. */
const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || value === false || (Array.isArray(value) && value.length === 0)

/** Parentheses around a type and a leading `|` make nodes of their own. The shape of the tree already says it all. */
function unwrapped(node: Node): Node {
  const members = /^TS(Union|Intersection)Type$/.test(node.type) ? children(node, "types") : []
  const inner =
    node.type === "TSParenthesizedType" ? child(node, "typeAnnotation") : members.length === 1 ? members[0] : undefined
  return inner ? unwrapped(inner) : node
}

/** `a && (b && c)` and `A | (B | C)` lose their parentheses to a formatter. */
function operands(chain: Node): Array<Node> {
  const found: Array<Node> = []
  const pending = [chain]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const inner = unwrapped(node)
    if (inner.type !== chain.type || inner.operator !== chain.operator) found.push(inner)
    else
      for (const field of ["right", "left", "types"])
        for (const operand of children(inner, field).toReversed()) pending.push(operand)
  }
  return found
}

const stringLiteral = (at: Node, value: unknown): Node => ({
  type: "StringLiteral",
  start: at.start,
  end: at.end,
  value
})

const pieces = (template: Node | undefined, form: "raw" | "cooked"): Array<unknown> =>
  children(template, "quasis").map(({ value }) => Reflect.get(Object(value), form))

function normalised(node: Node, tree: Tree, renamed: ReadonlyMap<string, string> | undefined): Fields {
  const { type } = node
  switch (type) {
    case "Identifier":
      return { ...node, name: renamed?.get(String(node.name)) ?? node.name }
    case "DirectiveLiteral":
      return stringLiteral(node, Reflect.get(Object(node.extra), "expressionValue"))
    case "TemplateLiteral": {
      const quasis = pieces(node, "cooked")
      return quasis.length === 1 ? stringLiteral(node, quasis[0]) : { ...node, quasis }
    }
    case "TaggedTemplateExpression": {
      // A tag can see the escapes as they were written.
      const template = child(node, "quasi")
      return { ...node, quasi: [pieces(template, "raw"), children(template, "expressions")] }
    }
    case "RegExpLiteral":
      return { ...node, flags: String(node.flags).split("").sort().join("") }
    case "BigIntLiteral":
      return { type, value: String(node.value).toLowerCase() }
    case "LogicalExpression":
    case "TSUnionType":
    case "TSIntersectionType":
      return { type, operator: node.operator, operands: operands(node) }
    case "JSXElement":
    case "JSXFragment":
      return { ...node, children: jsxChildren(node) }
    case "ImportDeclaration":
      // The compiler keeps `import "a"` and drops `import {} from "a"`.
      return { ...node, bare: /^import\s*["']/.test(tree.text.slice(node.start, node.end)) }
    case "TSEnumMember":
      return { ...node, id: unquoted(child(node, "id")) }
    default: {
      const fields: Record<string, unknown> = { ...node }
      if (isNode(node.key) && !node.computed) fields.key = unquoted(node.key)
      for (const list of ["body", "consequent"]) {
        if (Array.isArray(node[list]))
          fields[list] = children(node, list).filter((statement) => statement.type !== "EmptyStatement")
      }
      return fields
    }
  }
}

const unquoted = (key: Node | undefined): Node | undefined =>
  key?.type === "StringLiteral" ? { type: "Identifier", start: key.start, end: key.end, name: key.value } : key

/** What an element renders: neighbouring text is joined, whether it was written bare or as `{" "}`. */
function jsxChildren(element: Node): Array<Node | string> {
  const rendered: Array<Node | string> = []
  for (const node of children(element, "children")) {
    const inner = node.type === "JSXExpressionContainer" ? child(node, "expression") : undefined
    if (inner?.type === "JSXEmptyExpression") continue
    const text =
      node.type === "JSXText"
        ? jsxText(String(node.value))
        : inner?.type === "StringLiteral"
          ? String(inner.value)
          : undefined
    if (text === undefined) rendered.push(node)
    else if (text !== "")
      rendered.push(typeof rendered.at(-1) === "string" ? `${rendered.pop() as string}${text}` : text)
  }
  return rendered
}

/** JSX drops the spaces around a line break, and joins the lines that are left with one space. */
const jsxText = (text: string): string =>
  text
    .split(/(?<![ \t])[ \t]*\n[ \t\n]*/)
    .filter((line) => line !== "")
    .join(" ")
