import * as Either from "effect/Either"
import { FileError } from "../core/errors.ts"
import { MAX_PATH } from "./target.ts"

export const LOCK_FILE = "drift.lock"

export interface Binding {
  readonly doc: string
  readonly target: string
  /** `sig`, `origin`, our own stamp, and any key that another tool wrote. */
  readonly fields: ReadonlyMap<string, string>
  readonly comments: ReadonlyArray<string>
  /** Where it was read from. A new binding has no line yet. */
  readonly line?: number
}

export interface Lock {
  /** The comments above the version. */
  readonly comments: ReadonlyArray<string>
  readonly bindings: ReadonlyArray<Binding>
}

export const emptyLock: Lock = { comments: [], bindings: [] }

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "\\": "\\" }
const ESCAPED = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]))

/** A binding while it is being read, with `doc` and `target` still among its fields. */
interface Block {
  readonly line: number
  readonly fields: Map<string, string>
  readonly comments: Array<string>
}

/** Reads drift's subset of TOML, or its older form of one line a binding. */
export function parseLock(file: string, text: string): Either.Either<Lock, FileError> {
  const refuse = (line: number, reason: string): Either.Either<never, FileError> =>
    Either.left(new FileError({ file, line, reason }))
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim())
  const conflict = lines.findIndex((line) => /^(<{7}|={7}|>{7}|\|{7})(\s|$)/.test(line))
  if (conflict !== -1) return refuse(conflict + 1, "it holds a merge conflict; resolve that first.")

  const first = lines.find((line) => line !== "" && !line.startsWith("#")) ?? ""
  const isOlder = first.includes(" -> ") && !/^[\w-]+\s*=/.test(first)
  const blocks: Array<Block> = []
  let header: Array<string> | undefined
  let comments: Array<string> = []

  for (const [index, line] of lines.entries()) {
    if (line.startsWith("#")) comments.push(line)
    if (line === "" || line.startsWith("#")) continue
    const isVersion = !isOlder && header === undefined
    if (isOlder || line === "[[bindings]]") blocks.push({ line: index + 1, fields: new Map(), comments: [] })
    const block = blocks.at(-1)
    const problem = isVersion ? versionProblem(line) : isOlder ? readOlderLine(line, block) : readLine(line, block)
    if (problem !== undefined) return refuse(index + 1, problem)
    if (isVersion) header = comments
    else for (const comment of comments) block?.comments.push(comment)
    comments = []
  }

  const bindings: Array<Binding> = []
  for (const { line, fields, comments: own } of blocks) {
    const [doc, target] = [fields.get("doc"), fields.get("target")]
    if (!doc || !target) return refuse(line, `this binding has no "${doc ? "target" : "doc"}".`)
    if (Math.max(doc.length, target.length) > MAX_PATH) return refuse(line, "this binding is too long to be a path.")
    fields.delete("doc")
    fields.delete("target")
    bindings.push({ doc, target, fields, comments: own, line })
  }
  return Either.right({ comments: [...(header ?? []), ...comments], bindings })
}

function versionProblem(line: string): string | undefined {
  const version = /^version\s*=\s*(\d+)$/.exec(line)?.[1]
  if (version === undefined) return 'a lock must start with "version = 1".'
  return version === "1"
    ? undefined
    : `it is a lock of version ${version}, and this efflint reads only version 1; upgrade efflint.`
}

function readLine(line: string, block: Block | undefined): string | undefined {
  if (line === "[[bindings]]") return undefined
  if (block === undefined) return 'expected "[[bindings]]".'
  const [, key, quoted] = /^([\w-]+)\s*=\s*"(.*)"$/s.exec(line) ?? []
  if (key === undefined || quoted === undefined) return 'expected key = "value", or "[[bindings]]".'
  if (/["\\]/.test(quoted.replace(/\\[btnfr"\\]/g, "")))
    return `the value of "${key}" has a stray quote or an unknown escape.`
  return addField(
    block,
    key,
    quoted.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter)
  )
}

function readOlderLine(line: string, block: Block | undefined): string | undefined {
  const arrow = line.indexOf(" -> ")
  if (block === undefined || arrow === -1) return 'expected "<doc> -> <target> sig:<hex>".'
  const [target = "", ...words] = line
    .slice(arrow + " -> ".length)
    .trim()
    .split(/[ \t]+/)
  block.fields.set("doc", line.slice(0, arrow).trim()).set("target", target)
  for (const word of words) {
    const [, key, value] = /^([\w-]+):(.+)$/s.exec(word) ?? []
    if (key === undefined || value === undefined) return `expected key:value, not "${word}".`
    // Early locks kept a hash of the doc under this key, which drift has dropped.
    const problem = key === "doc" ? undefined : addField(block, key, value)
    if (problem !== undefined) return problem
  }
  return undefined
}

function addField({ fields }: Block, key: string, value: string): string | undefined {
  if (fields.has(key)) return `"${key}" is given twice in one binding.`
  fields.set(key, value)
  return undefined
}

const byBytes = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b))

const quote = (value: string): string =>
  `"${[...value].map((character) => ESCAPED.get(character) ?? character).join("")}"`

const asLines = (lines: Iterable<string>): string => [...lines].map((line) => `${line}\n`).join("")

/** The text that drift itself would write, but for the comments, which it drops. */
export function formatLock(lock: Lock): string {
  const commentsByBlock = new Map<string, ReadonlyArray<string>>()
  for (const { doc, target, fields, comments } of lock.bindings) {
    const entries = [["doc", doc], ["target", target], ...[...fields].sort(([a], [b]) => byBytes(a, b))] as const
    const block = asLines(["[[bindings]]", ...entries.map(([key, value]) => `${key} = ${quote(value)}`)])
    commentsByBlock.set(block, [...(commentsByBlock.get(block) ?? []), ...comments])
  }
  const blocks = [...commentsByBlock]
    .sort(([a], [b]) => byBytes(a, b))
    .map(([block, comments]) => asLines(comments) + block)
  return [asLines([...lock.comments, "version = 1"]), ...blocks].join("\n")
}
