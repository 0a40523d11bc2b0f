// Printing a parsed document would restyle all of it, so new lines are inserted into the text.
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import { isDeepStrictEqual } from "node:util"
import { isMap, isScalar, isSeq, type ParsedNode, parseDocument, stringify, type YAMLMap, type YAMLSeq } from "yaml"
import { FileError } from "../core/errors.ts"
import { decodeJson } from "../workspace/json.ts"
import { type Addition, insertAt, lineStart, valueBelow } from "./addition.ts"
import { lineEndOf } from "./change.ts"

const dataOf = (file: string, text: string): Effect.Effect<unknown, FileError> => {
  const document = parseDocument(text, { merge: true })
  const [error] = document.errors
  const invalid = (cause: string): FileError =>
    new FileError({
      file,
      line: error?.linePos?.[0].line ?? 1,
      reason: `not valid YAML: ${cause.split(/ at line \d|\n/)[0]}.`
    })
  return error
    ? Effect.fail(invalid(error.message))
    : Effect.try({ try: () => document.toJS(), catch: (cause) => invalid(String(cause)) })
}

/** Reads YAML against a schema, in which a key without a value counts as missing. */
export const decodeYaml = Effect.fnUntraced(function* <A, I>(file: string, text: string, schema: Schema.Schema<A, I>) {
  const json = JSON.stringify((yield* dataOf(file, text)) ?? {}, (_key, value) => value ?? undefined)
  const decoded = decodeJson(file, json, schema, "ignore").pipe(
    Effect.mapError(({ reason }) => new FileError({ file, reason }))
  )
  return (yield* decoded).value
})

export const toYaml = (value: unknown): string =>
  stringify(value, { lineWidth: 0, blockQuote: false, aliasDuplicateObjects: false })

const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset)

/** Inserts `value` as a block, below the line in which the text before `offset` ends. */
function insertBlock(text: string, offset: number, column: number, value: unknown): string {
  const eol = lineEndOf(text)
  const lines = toYaml(value).replace(/(.*)\n/g, (_line, content: string) => " ".repeat(column) + content + eol)
  if (text === "") return lines
  const lineEnd = text.indexOf("\n", Math.max(0, text.slice(0, offset).trimEnd().length - 1))
  return lineEnd === -1 ? text + eol + lines : insertAt(text, lineEnd + 1, lines)
}

/** `entries` is a list or an object, like `collection`. */
function extend(text: string, collection: YAMLMap.Parsed | YAMLSeq.Parsed, entries: unknown): string {
  const [start, end] = collection.range
  if (!collection.flow) return insertBlock(text, end, columnOf(text, start), entries)
  const last = collection.items.at(-1)
  const inner = JSON.stringify(entries).slice(1, -1)
  if (!last) return insertAt(text, start + 1, inner)
  return insertAt(text, ("key" in last ? (last.value ?? last.key) : last).range[1], `, ${inner}`)
}

function inserted(text: string, addition: Addition): string {
  let node: ParsedNode | null = parseDocument(text, { merge: true }).contents
  if (node === null || isScalar(node)) return insertBlock(text, text.length, 0, valueBelow(addition, 0))
  for (const [depth, key] of addition.path.entries()) {
    if (!isMap(node)) return text
    const map = node as YAMLMap.Parsed
    const pair = map.items.find((item) => isScalar(item.key) && item.key.value === key)
    if (!pair) return extend(text, map, valueBelow(addition, depth))
    const [keyStart, keyEnd] = pair.key.range
    // "repos: []" only holds the place of a block.
    const cleared = map.flow ? text : text.slice(0, keyEnd) + text.slice(keyEnd).replace(/^: +(?:\[\]|\{\})/, ":")
    if (pair.value === null || isScalar(pair.value) || cleared !== text) {
      return insertBlock(cleared, keyEnd, columnOf(text, keyStart) + 2, valueBelow(addition, depth + 1))
    }
    node = pair.value
  }
  return isSeq(node) && "item" in addition ? extend(text, node as YAMLSeq.Parsed, [addition.item]) : text
}

function withAddition(data: unknown, addition: Addition, depth: number): unknown {
  const key = addition.path[depth]
  if (data === undefined || data === null) return valueBelow(addition, depth)
  if (key === undefined) return Array.isArray(data) && "item" in addition ? [...data, addition.item] : data
  return { ...data, [key]: withAddition((data as Record<string, unknown>)[key], addition, depth + 1) }
}

/** Adds to YAML whose shape has been checked. Its comments and layout stay, and the result is read back to prove it right. */
export const addToYaml = Effect.fnUntraced(function* (file: string, text: string, addition: Addition) {
  const wanted = withAddition(yield* dataOf(file, text), addition, 0)
  const result = inserted(text, addition)
  const readBack = yield* Effect.option(dataOf(file, result))
  if ("value" in readBack && isDeepStrictEqual(readBack.value, wanted)) return result
  return yield* new FileError({
    file,
    reason: `cannot add to "${addition.path.join(".")}" as it is written; make it a plain block`
  })
})
