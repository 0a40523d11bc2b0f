import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode
} from "jsonc-parser"
import { once } from "../core/cached.ts"
import { FileError } from "../core/errors.ts"
import { suggest } from "../core/spelling.ts"

type JsonPath = ReadonlyArray<string | number>

const MAX_NESTING = 1000

const parsePlainJson = once(() => Schema.decodeUnknownEither(Schema.parseJson()))

export interface JsonDocument<A> {
  readonly value: A
  /** An error that points at the line of `path`. */
  readonly errorAt: (path: JsonPath, reason: string) => FileError
}

/** Reads JSON, comments allowed, against a schema. Every failure is one sentence with a line. */
export function decodeJson<A, I>(
  file: string,
  text: string,
  schema: Schema.Schema<A, I>,
  unknownKeys: "error" | "ignore" | "preserve"
): Effect.Effect<JsonDocument<A>, FileError> {
  const errorAtOffset = (offset: number, reason: string): FileError =>
    new FileError({ file, line: text.slice(0, offset).split("\n").length, reason })

  const errorAt = (path: JsonPath, reason: string): FileError => {
    const tree = offsetPastNesting(text) === undefined ? parseTree(text, [], { allowTrailingComma: true }) : undefined
    return errorAtOffset((tree && findNodeAtLocation(tree, [...path]))?.offset ?? 0, reason)
  }
  const decode = (json: unknown): Effect.Effect<JsonDocument<A>, FileError> =>
    Either.match(Schema.decodeUnknownEither(schema)(json, { onExcessProperty: unknownKeys }), {
      onRight: (value) => Effect.succeed({ value, errorAt }),
      onLeft: (error) => Effect.fail(errorAt(...describe(error.issue, [], schema.ast)))
    })

  // Most files are plain JSON, which the built-in parser reads many times faster.
  const plain = parsePlainJson()(text)
  if (Either.isRight(plain)) return decode(plain.right)

  const marker = /^(?:<{7}|>{7})/m.exec(text)
  if (marker) return Effect.fail(errorAtOffset(marker.index, "it holds a merge conflict; resolve that first."))
  const tooDeep = offsetPastNesting(text)
  if (tooDeep !== undefined)
    return Effect.fail(errorAtOffset(tooDeep, `it is nested deeper than the limit of ${MAX_NESTING} levels.`))
  const errors: Array<ParseError> = []
  const tree: Node | undefined = parseTree(text, errors, { allowTrailingComma: true })
  if (errors[0] || !tree) {
    const cause = errors[0] && text.trim() !== "" ? toWords(printParseErrorCode(errors[0].error)) : "the file is empty"
    return Effect.fail(errorAtOffset(errors[0]?.offset ?? 0, `not valid JSON: ${cause}.`))
  }
  return decode(getNodeValue(tree))
}

/** The parser that takes comments recurses, and has no limit of its own. */
function offsetPastNesting(text: string): number | undefined {
  const scanner = createScanner(text, true)
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan()
    const first = text.charAt(scanner.getTokenOffset())
    depth += first === "[" || first === "{" ? 1 : first === "]" || first === "}" ? -1 : 0
    if (depth > MAX_NESTING) return scanner.getTokenOffset()
  }
  return undefined
}

const toWords = (camelCase: string): string => camelCase.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase()

const nameOf = (path: JsonPath): string =>
  path.length === 0
    ? "the file"
    : `"${path
        .map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`))
        .join("")
        .slice(1)}"`

/** Follows the first failure down to its cause. `owner` is the schema of the value that holds it. */
function describe(issue: ParseResult.ParseIssue, path: JsonPath, owner: AST.AST): [JsonPath, string] {
  if ("path" in issue) return describe(issue.issue, path.concat(issue.path as JsonPath), owner)
  if (!("ast" in issue)) {
    const key = String(path.at(-1))
    const keys = AST.getPropertySignatures(owner).map((property) => String(property.name))
    return [path, `unknown key ${nameOf(path)}${suggest(key, keys)}`]
  }
  if (issue.actual === undefined) return [path.slice(0, -1), `${nameOf(path)} is missing.`]
  const members: ReadonlyArray<AST.AST> = AST.isUnion(issue.ast) ? issue.ast.types : [issue.ast]
  if (members.every(AST.isLiteral)) {
    const choices = [...new Set(members.map((member) => String(member.literal)))]
    const { actual } = issue
    const given = Array.isArray(actual)
      ? "a list"
      : typeof actual === "object" && actual !== null
        ? "an object"
        : JSON.stringify(actual)
    // Any two short values are a few edits apart, so only a word can be a misspelling.
    const word = typeof actual === "string" && actual.length > 2 ? actual : ""
    return [path, `${nameOf(path)} cannot be ${given}${suggest(word, choices)}`]
  }
  if (issue.actual === "" && AST.isRefinement(issue.ast)) return [path, `${nameOf(path)} cannot be empty.`]
  const issues = "issues" in issue ? [issue.issues].flat() : []
  // Of a union, the member to complain about is the one that has the value's own shape.
  const fitting = members.findIndex((member) => shapeOf(member) === shapeOfValue(issue.actual))
  const isMisshapen = members.length > 1 && fitting < 0
  const cause = issues[members.length === issues.length ? Math.max(fitting, 0) : 0]
  if (cause && !isMisshapen) return describe(cause, path, issue.ast)
  if ("issue" in issue) return describe(issue.issue, path, owner)
  return [
    path,
    `${nameOf(path)} must be ${[...new Set(members.filter((member) => !AST.isUndefinedKeyword(member)).map(shapeOf))].join(" or ")}.`
  ]
}

function shapeOf(ast: AST.AST): string {
  if (AST.isRefinement(ast)) return shapeOf(ast.from)
  return AST.isTupleType(ast) ? "a list" : AST.isTypeLiteral(ast) ? "an object" : `a ${String(ast)}`
}

const shapeOfValue = (value: unknown): string =>
  Array.isArray(value)
    ? "a list"
    : value === null
      ? "null"
      : typeof value === "object"
        ? "an object"
        : `a ${typeof value}`
