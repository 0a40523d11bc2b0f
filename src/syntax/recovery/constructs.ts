import type { Patch } from "./patches.ts"
import { type ExactNode, isNode, nodesOf } from "./tree.adapter.ts"

/** Member names that tree-sitter takes for a modifier, or for an operator that carries on the line above. */
const MISTAKEN_NAMES = new Set(["abstract", "accessor", "in", "instanceof"])

/** Names that tree-sitter takes for a keyword, each with what must stand before it for that. */
const MISTAKEN_VARIABLES: ReadonlyArray<readonly [name: RegExp, before: RegExp]> = [
  [/^using$/, /(?:)/],
  [/^in(?:stanceof)?[^a-zA-Z]/, /[\r\n]\s*$/],
  [/^(?:abstract|infer|keyof|never|unique)$/, /<\s*$/]
]

/** A variable is renamed wherever it is written, so that its uses still lead to its declaration. */
function variablePatches(all: ReadonlyArray<ExactNode>, text: string): Array<Patch> {
  const variables = all.flatMap((node) => (node.type === "Identifier" && text[node.start - 1] !== "." ? node : []))
  const isMistaken = ({ name, start }: (typeof variables)[number]): boolean =>
    MISTAKEN_VARIABLES.some(
      ([like, before]) => like.test(name) && before.test(text.slice(Math.max(0, start - 200), start))
    )
  const names = new Set(variables.filter(isMistaken).map(({ name }) => name))
  return variables.flatMap((node) => (names.has(node.name) ? renamed(node) : []))
}

/** Patches that turn each valid construct that tree-sitter is known to misread into the nearest one that it reads. */
export function constructPatches(tree: ExactNode, text: string): Array<Patch> {
  const all = nodesOf(tree)
  return [...all.flatMap((node) => patchesFor(node, text)), ...variablePatches(all, text)]
}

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
      return !node.computed && node.key.type === "Identifier" && MISTAKEN_NAMES.has(node.key.name)
        ? renamed(node.key)
        : []
    case "VariableDeclaration":
      // using a: B = …, and let as = …
      return node.kind.endsWith("using") && node.declarations.some(({ id }) => "typeAnnotation" in id)
        ? head(/^(?:await +)?using/, () => "const")
        : head(/^let(?=\s+(?:as|satisfies)\b)/, () => "var")
    case "Decorator":
      // @(a[0]) and @a!.b
      return /^@(?:\(|[\w$.]+!)/.test(text.slice(node.start, node.end)) ? head(/^[^]+/, () => "@_") : []
    case "TemplateElement":
      // In String.raw`C:\users`, a backslash starts no escape.
      return node.value.cooked === null ? masked(node, text, /(?<=\\)[ux\d]/g) : []
    case "ExportSpecifier":
      // export { type }
      return /^type(?:of)?$/.test(node.local.name) ? renamed(node.local) : []
    case "TSDeclareFunction":
      // tree-sitter wants an overload to have no star.
      return head(/^(?:async +)?function *\*/, (found) => found.replace("*", " "))
    case "ExportDefaultDeclaration":
      // It also wants it to have a name.
      return node.declaration.type === "TSDeclareFunction" && !node.declaration.id
        ? head(/^export\s+default\s+(?:async +)?function *\*?/, () => "export function _")
        : []
    case "TSImportEqualsDeclaration":
      return head(/^export(?=\s+import\s+type\b)/, () => "")
    case "ClassAccessorProperty":
      return head(/^(?:[a-z]+ +)+?accessor\b/, (found) => found.replace("accessor", ""))
    case "ForOfStatement":
      // for (using x of xs)
      return head(/^for(?: +await)? *\( *(?:await +)?using(?= +(?!of\b)[\w$])/, (found) =>
        found.replace(/(?<=\( *)\w.*/, "const")
      )
    case "ImportDeclaration":
      return node.phase === "defer" ? head(/^import\s+defer\b/, () => "import") : []
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return [
        // export type * from "x" stays a re-export of types only.
        ...head(/^export\s+type\s*\*(?:\s*as\s+[^\s]+)?\s*from\b/, () => "export type{}from"),
        // export * from "x" with { type: "json" }
        ...(node.attributes?.length && isNode(node.source)
          ? [{ start: node.source.end, end: node.end, text: ";" }]
          : [])
      ]
    case "AwaitExpression":
    case "UnaryExpression":
      return chainBreaks(node.argument, { typeArguments: true })
    case "BinaryExpression":
    case "LogicalExpression":
      return chainBreaks(node.right, { typeArguments: false })
    case "JSXText":
      return masked(node, text, /&/g)
    case "JSXAttribute":
      return isNode(node.value) && node.value.type === "StringLiteral" ? masked(node.value, text, /&/g) : []
    default:
      return []
  }
}

const nodes = (values: ReadonlyArray<unknown>): Array<ExactNode> => values.filter(isNode)

const blanked = (part: unknown): Array<Patch> => nodes([part]).map(({ start, end }) => ({ start, end, text: "" }))

const renamed = (name: unknown): Array<Patch> =>
  nodes([name]).map(({ start }) => ({ start, end: start + 1, text: "_" }))

const masked = ({ start, end }: ExactNode, text: string, characters: RegExp): Array<Patch> =>
  [...text.slice(start, end).matchAll(characters)].map(({ index }) => ({
    start: start + index,
    end: start + index + 1,
    text: "_"
  }))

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
