import { parse, type ParserPlugin } from "@babel/parser"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"

/** A node of Babel's tree. Its fields are walked by name, so that syntax nobody thought of still counts. */
export interface Node {
  readonly type: string
  readonly start: number
  readonly end: number
  readonly [field: string]: unknown
}

export interface Tree {
  readonly text: string
  readonly program: Node
  readonly comments: ReadonlyArray<Node>
}

export const isCode = (file: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(file)

export const isNode = (value: unknown): value is Node => Predicate.hasProperty(value, "type") && "start" in value

export const child = (node: Node | undefined, field: string): Node | undefined => [node?.[field]].find(isNode)

export const children = (node: Node | undefined, field: string): Array<Node> => [node?.[field]].flat().filter(isNode)

/** Everything below `root`, in source order. */
export function descendants(root: Node): Array<Node> {
  const found = [root]
  for (const node of found) for (const field in node) for (const inner of children(node, field)) found.push(inner)
  return found.slice(1).sort((a, b) => a.start - b.start)
}

/** The sets of syntax to try, the likeliest first. */
function dialects(file: string): Array<Array<ParserPlugin>> {
  const typescript: ParserPlugin = ["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]
  const languages: Array<Array<ParserPlugin>> = /\.[cm]?ts$/.test(file)
    ? [[typescript]]
    : [...(file.endsWith(".tsx") ? [] : [["jsx" as const]]), [typescript, "jsx"]]
  const proposals: Array<ParserPlugin> = [
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert"
  ]
  return languages.flatMap((language) => [
    [...language, ...proposals, "decorators-legacy"],
    [...language, ...proposals, "decorators"]
  ])
}

/** The exact tree of valid code, or what stopped the parser. */
export function parseCode(file: string, text: string): Either.Either<Tree, string> {
  let problem: string | undefined
  for (const plugins of dialects(file)) {
    // Recovery lets through what only a type checker can judge, such as a name that is declared twice.
    const parsed = Either.try(() =>
      parse(text, { sourceType: "module", errorRecovery: true, attachComment: false, plugins })
    )
    if (Either.isRight(parsed)) {
      const [program, ...comments] = [parsed.right.program, parsed.right.comments].flat<Array<unknown>>().filter(isNode)
      if (program) return Either.right({ text, program, comments })
    } else {
      problem ??= parsed.left instanceof SyntaxError ? parsed.left.message : "it is nested too deeply"
    }
  }
  return Either.left(problem ?? "it is not code")
}
