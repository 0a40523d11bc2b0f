import type { Patch } from "./mend-patches.ts"
import { type ExactNode, isNode, nodesOf } from "./mend-tree.adapter.ts"

/** Member names that tree-sitter takes for a modifier, or for an operator that carries on the line above. */
const MISTAKEN_NAMES = new Set(["abstract", "accessor", "in", "instanceof"])

/** Patches that turn each valid construct that tree-sitter is known to misread into the nearest one that it reads. */
export const constructPatches = (tree: ExactNode, text: string): Array<Patch> =>
  nodesOf(tree).flatMap((node) => patchesFor(node, text))

function patchesFor(node: ExactNode, text: string): Array<Patch> {
  /** Replaces the start of the node, as far as `pattern` matches. */
  const head = (pattern: RegExp, replace: (found: string) => string): Array<Patch> => {
    const found = pattern.exec(text.slice(node.start, node.end))?.[0]
    return found === undefined ? [] : [{ start: node.start, end: node.start + found.length, text: replace(found) }]
  }

  switch (node.type) {
    case "TSTypeParameter":
      // <in out T>
      return node.in || node.out ? head(node.in && node.out ? /^in\s+out\b/ : /^(?:in|out)\b/, () => "") : []
    case "TSFunctionType":
      // f<<T>(a: T) => T>() holds no shift.
      return text[node.start - 1] === "<" ? blanked(node.typeParameters) : []
    case "TSInterfaceBody":
      return separators(nodes(node.body), text)
    case "TSTypeLiteral":
      return separators(nodes(node.members), text)
    case "TSImportType":
      // import("x").T<U> becomes ___________.T<U>
      return head(/^import\s*\([^)]*\)/, (found) => found.replace(/[\r\n][^]*/, "").replace(/[^]/g, "_"))
    case "TaggedTemplateExpression":
      // sql<Row>`…`
      return blanked(node.typeParameters)
    case "TSPropertySignature":
    case "TSMethodSignature":
    case "TSDeclareMethod":
    case "ClassProperty":
    case "ClassMethod":
      return !node.computed && node.key.type === "Identifier" && MISTAKEN_NAMES.has(node.key.name) ? renamed(node.key) : []
    case "Identifier":
      return node.name === "using" && text[node.start - 1] !== "." ? renamed(node) : []
    case "VariableDeclaration":
      // let as = …
      return head(/^let(?=\s+(?:as|satisfies)\b)/, () => "var")
    case "ClassAccessorProperty":
      return head(/^(?:[a-z]+ +)+?accessor\b/, (found) => found.replace("accessor", ""))
    case "ForOfStatement":
      // for (using x of xs)
      return head(/^for(?: +await)? *\( *(?:await +)?using(?= +(?!of\b)[\w$])/, (found) => found.replace(/(?<=\( *)\w.*/, "const"))
    case "ImportDeclaration":
      return node.phase === "defer" ? head(/^import\s+defer\b/, () => "import") : []
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return [
        // export type * from "x" stays a re-export of types only.
        ...head(/^export\s+type\s*\*(?:\s*as\s+[^\s]+)?\s*from\b/, () => "export type{}from"),
        // export * from "x" with { type: "json" }
        ...(node.attributes?.length && isNode(node.source) ? [{ start: node.source.end, end: node.end, text: ";" }] : [])
      ]
    case "AwaitExpression":
    case "UnaryExpression":
      return chainBreaks(node.argument, { typeArguments: true })
    case "BinaryExpression":
    case "LogicalExpression":
      return chainBreaks(node.right, { typeArguments: false })
    case "JSXText":
      return ampersands(node, text)
    case "JSXAttribute":
      return isNode(node.value) && node.value.type === "StringLiteral" ? ampersands(node.value, text) : []
    default:
      return []
  }
}

const nodes = (values: ReadonlyArray<unknown>): Array<ExactNode> => values.filter(isNode)

const blanked = (part: unknown): Array<Patch> => nodes([part]).map(({ start, end }) => ({ start, end, text: "" }))

const renamed = (name: unknown): Array<Patch> => nodes([name]).map(({ start }) => ({ start, end: start + 1, text: "_" }))

const ampersands = ({ start, end }: ExactNode, text: string): Array<Patch> =>
  [...text.slice(start, end).matchAll(/&/g)].map(({ index }) => ({ start: start + index, end: start + index + 1, text: "_" }))

/** Type syntax cuts an operand short: `a && b!.c` is read as `(a && b)!.c`, and `await f<T>()` as `(await f)<T>()`. */
function chainBreaks(operand: unknown, options: { readonly typeArguments: boolean }): Array<Patch> {
  const patches: Array<Patch> = []
  let link = operand
  while (isNode(link) && !link.extra?.parenthesized) {
    if (link.type === "TSNonNullExpression") {
      if (link !== operand) patches.push({ start: link.end - 1, end: link.end, text: "" })
      link = link.expression
    } else if (link.type === "CallExpression" || link.type === "OptionalCallExpression") {
      if (options.typeArguments) patches.push(...blanked(link.typeParameters))
      link = link.callee
    } else if (link.type === "BinaryExpression" || link.type === "LogicalExpression") {
      link = link.left
    } else {
      link = "object" in link ? link.object : undefined
    }
  }
  return patches
}

/** With no semicolon before it, the `<A>` of a call signature is read as type arguments of the member above. */
function separators(members: ReadonlyArray<ExactNode>, text: string): Array<Patch> {
  return members.flatMap((member, index) => {
    const above = members[index - 1]
    if (member.type !== "TSCallSignatureDeclaration" || !isNode(member.typeParameters)) return []
    if (above === undefined || /[;,]/.test(text.charAt(above.end - 1))) return []
    const isIndented = /[ \t]/.test(text.charAt(member.start - 1))
    const [start, end] = isIndented ? [member.start - 1, member.start] : [member.start, member.typeParameters.end]
    return [{ start, end, text: ";" }]
  })
}
