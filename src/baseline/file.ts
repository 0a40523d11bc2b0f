import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { groupBy } from "../core/group-by.ts"
import { compareText } from "../core/paths.ts"
import { readTextIfExists, type StoredText, writeText } from "../platform/disk.adapter.ts"
import { utf8 } from "../platform/encoding.ts"
import { decodeJson } from "../workspace/json.ts"

export const BASELINE_FILE = "efflint-baseline.json"

const VERSION = 1

const Stored = Schema.Struct({
  version: Schema.Literal(VERSION),
  files: Schema.Record({
    key: Schema.String,
    value: Schema.Array(
      Schema.Struct({ rule: Schema.String, in: Schema.String, code: Schema.String, near: Schema.String })
    )
  })
})

/** One accepted finding. `rule` and `code` say what it is; `in` and `near` tell it from its twins. */
export interface Entry {
  /** Below the baseline's folder, with `/`. */
  readonly file: string
  readonly rule: string
  readonly in: string
  readonly code: string
  readonly near: string
}

export interface Baseline {
  readonly root: string
  readonly entries: ReadonlyArray<Entry>
  /** Undefined if there is no file yet. */
  readonly stored: StoredText | undefined
}

const hasKeys = (value: unknown, count: number): value is Record<string, unknown> =>
  Predicate.isRecord(value) && Object.keys(value).length === count

const isEntry = (entry: unknown): boolean =>
  hasKeys(entry, 4) && [entry.rule, entry.in, entry.code, entry.near].every(Predicate.isString)

/** The same test as `Stored`, which is too slow on thousands of entries for a hook that runs after every edit. */
const isStored = (value: unknown): value is typeof Stored.Type =>
  hasKeys(value, 2) &&
  value.version === VERSION &&
  Predicate.isRecord(value.files) &&
  Object.values(value.files).every((entries) => Array.isArray(entries) && entries.every(isEntry))

/** The slow way, which knows the line of a fault. */
const decodeCarefully = Effect.fnUntraced(function* (file: string, text: string) {
  const { value, errorAt } = yield* decodeJson(file, text, Schema.Struct({ version: Schema.Number }), "ignore")
  if (value.version > VERSION) {
    return yield* errorAt(
      ["version"],
      `it has version ${value.version}, and this efflint reads version ${VERSION}; upgrade efflint.`
    )
  }
  return (yield* decodeJson(file, text, Stored, "error")).value
})

export const readBaseline = Effect.fnUntraced(function* (root: string) {
  const file = path.join(root, BASELINE_FILE)
  const stored = yield* readTextIfExists(file)
  if (!stored) return { root, entries: [], stored } satisfies Baseline
  if (stored.encoding.charset === "latin1") {
    return yield* new FileError({ file, reason: "it is saved in a legacy code page; save it as UTF-8." })
  }
  const { value } = yield* decodeJson(file, stored.text, Schema.Unknown, "ignore")
  const { files } = isStored(value) ? value : yield* decodeCarefully(file, stored.text)
  const entries = Object.entries(files).flatMap(([name, listed]) =>
    listed.map((entry): Entry => ({ file: name, ...entry }))
  )
  return { root, entries, stored } satisfies Baseline
})

interface Layout {
  readonly indent: string
  /** An entry a line. That is wider than a formatter allows, so only a file that is laid out so already stays so. */
  readonly isCompact: boolean
}

/** A block a file, in an order that no line number decides, so that branches seldom collide. */
function formatBaseline(entries: ReadonlyArray<Entry>, { indent, isCompact }: Layout): string {
  const fieldsOf = ({ rule, in: within, code, near }: Entry): Array<string> =>
    Object.entries({ rule, in: within, code, near }).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`)
  const nested = (depth: number, [open, close]: "{}" | "[]", items: ReadonlyArray<string>): string => {
    const lines = items.map((item) => `\n${indent.repeat(depth + 1)}${item}`)
    return `${open}${lines.join(",")}${items.length === 0 ? "" : `\n${indent.repeat(depth)}`}${close}`
  }
  const textOf = (entry: Entry): string =>
    isCompact ? `{ ${fieldsOf(entry).join(", ")} }` : nested(3, "{}", fieldsOf(entry))
  const blocks = [...groupBy(entries, ({ file }) => file)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([file, listed]) => `${JSON.stringify(file)}: ${nested(2, "[]", listed.map(textOf).sort(compareText))}`)
  return `${nested(0, "{}", [`"version": ${VERSION}`, `"files": ${nested(1, "{}", blocks)}`])}\n`
}

/** A new file is indented as the project's formatter has indented its package.json. */
const layoutFor = Effect.fnUntraced(function* ({ root, stored }: Baseline) {
  const model =
    stored ?? (yield* Effect.orElseSucceed(readTextIfExists(path.join(root, "package.json")), () => undefined))
  const indent = /^[ \t]+(?=")/m.exec(model?.text ?? "")?.[0] ?? "  "
  return { indent, isCompact: stored?.text.includes('{ "rule"') ?? false } satisfies Layout
})

/** Keeps the file's layout, encoding and line ends, and leaves it alone if its entries are the same. */
export const writeBaseline = Effect.fnUntraced(function* (baseline: Baseline, entries: ReadonlyArray<Entry>) {
  const { root, stored, entries: before } = baseline
  const layout = yield* layoutFor(baseline)
  const text = formatBaseline(entries, layout)
  if (stored && text === formatBaseline(before, layout)) return
  const content = {
    text: stored?.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text,
    encoding: stored?.encoding ?? utf8
  }
  yield* writeText(path.join(root, BASELINE_FILE), content, { expected: stored?.bytes ?? null })
})
