import * as Either from "effect/Either"
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument as parseYaml } from "yaml"
import { FileError } from "../../core/errors.ts"
import { relativePath } from "../../core/paths.ts"
import type { Stamp } from "../stamp.ts"
import { MAX_PATH, parseTarget, type Target } from "../target.ts"
import { type Document, lineOf, parseDocument, sourceOf } from "./document.ts"

/** An anchor as a doc declares it. */
export interface Declared {
  readonly target: Target
  readonly line: number
  readonly stamp: Stamp | undefined
  readonly origin: string | undefined
}

type Result = Either.Either<Array<Declared>, FileError>

/** In these files `@./path` alone is how an agent imports another file. */
const AGENT_INSTRUCTIONS = /(^|\/)((CLAUDE|GEMINI|AGENTS)(\.local)?\.md$|\.(claude|cursor|codex|gemini|agents)\/)/

/** The anchors in a doc's frontmatter, its `<!-- drift: … -->` comments and its prose. */
export function declaredAnchors(root: string, file: string, text: string): Result {
  const hasImports = AGENT_INSTRUCTIONS.test(relativePath(root, file))
  const document = parseDocument(text, /@\.\/|drift:/)
  const inline = inlineAnchors(document).filter(({ target, stamp }) => !hasImports || target.symbol || stamp)
  return Either.flatMap(
    Either.all([frontmatterAnchors(file, document), ...commentAnchors(file, document)]),
    (lists) => {
      const anchors = [...lists.flat(), ...inline].sort((a, b) => a.line - b.line)
      const line = anchors.find(({ target }) => target.path.length > MAX_PATH)?.line
      return line
        ? Either.left(new FileError({ file, line, reason: "this anchor is too long to be a path." }))
        : Either.right(anchors)
    }
  )
}

/** Reads `path[#Symbol][@stamp]`. The `@` of `@scope/a.ts` or `icon@2x.png` is part of the path. */
function declare(text: string, line: number, origin?: string): Declared {
  const at = text.lastIndexOf("@")
  const [before, after] = [text.slice(0, Math.max(at, 0)), text.slice(at + 1)]
  const name = before.slice(before.lastIndexOf("/") + 1)
  const isRevision = /^\w[\w.~^-]*$/.test(after) && (/[.#]/.test(name) || !after.includes("."))
  const stamp = after.startsWith("sig:")
    ? { sig: after.slice("sig:".length) }
    : isRevision
      ? { revision: after }
      : undefined
  return name !== "" && stamp
    ? { target: parseTarget(before), line, stamp, origin }
    : { target: parseTarget(text), line, stamp: undefined, origin }
}

function inlineAnchors(document: Document): Array<Declared> {
  const anchors: Array<Declared> = []
  // Markdown would take the underscores of `__tests__` for emphasis, so a word is read from the source to its end.
  const word = /@\.\/(?:(?!@\.\/)[^\s<>|`"]){1,8192}/y
  for (const node of document.nodes.filter(({ type }) => type === "text")) {
    const start = node.position?.start.offset ?? 0
    let line = lineOf(node)
    for (const { 0: found, index } of sourceOf(document, node).matchAll(/\n|(?<![\w\\])@\.\//g)) {
      word.lastIndex = start + index
      const written = found === "\n" ? "" : (word.exec(document.text)?.[0] ?? "")
      const text = /^@\.\/(.*[^.,;:!?)\]}*_~'’”])/.exec(written.split("](")[0] ?? "")?.[1]
      if (text !== undefined) anchors.push(declare(text.replace(/\\([_*[\]])/g, "$1"), line))
      if (found === "\n") line++
    }
  }
  return anchors
}

const field = (node: unknown, key: string): unknown => (isMap(node) ? node.get(key, true) : undefined)
const textOf = (node: unknown): string | undefined =>
  isScalar(node) && node.value !== "" ? String(node.value) : undefined

interface Yaml {
  readonly root: unknown
  readonly lineOf: (node: unknown) => number
  readonly refuse: (node: unknown, reason: string) => Either.Either<never, FileError>
}

function readYaml(file: string, text: string, firstLine: number): Either.Either<Yaml, FileError> {
  const lineCounter = new LineCounter()
  const { contents, errors } = parseYaml(text, { schema: "failsafe", lineCounter, prettyErrors: false })
  const lineAt = (offset: number): number => firstLine + Math.max(0, lineCounter.linePos(offset).line - 1)
  const [error] = errors
  if (error) {
    const cause = error.code === "RESOURCE_EXHAUSTION" ? "they are nested too deeply" : error.message
    return Either.left(
      new FileError({ file, line: lineAt(error.pos[0]), reason: `its anchors are not valid YAML: ${cause}.` })
    )
  }
  const lineOfNode = (node: unknown): number => lineAt((isNode(node) && node.range?.[0]) || 0)
  return Either.right({
    root: contents,
    lineOf: lineOfNode,
    refuse: (node, reason) => Either.left(new FileError({ file, line: lineOfNode(node), reason }))
  })
}

/** Only our two keys are parsed, so whatever else the frontmatter holds need not even be YAML. */
function frontmatterAnchors(file: string, { frontmatter = "" }: Document): Result {
  const entries = frontmatter.split(/(?<=\n)(?=[^\s#\]}-])/)
  const isOurs = (entry: string): boolean => /^(anchors\s*:[^]*\bfile|drift\s*:[^]*\bfiles)["']?\s*:/.test(entry)
  const ours = entries.map((entry) => (isOurs(entry) ? entry : entry.replace(/[^\n]/g, ""))).join("")
  return Either.flatMap(readYaml(file, ours, 2), (yaml) =>
    Either.zipWith(anchorList(yaml, field(yaml.root, "anchors")), fileList(yaml, field(yaml.root, "drift")), (a, b) => [
      ...a,
      ...b
    ])
  )
}

function commentAnchors(file: string, document: Document): Array<Result> {
  return document.nodes.flatMap((node) => {
    if (node.type !== "html") return []
    let line = lineOf(node)
    return node.value.split("-->").flatMap((piece) => {
      const [, lead = "", body = ""] = /^([^]*?<!--\s*drift:)([^]*)$/.exec(piece) ?? []
      const firstLine = line + lead.split("\n").length - 1
      line += piece.split("\n").length - 1
      if (!/^[ \t{]*files\s*:/m.test(body)) return []
      return [Either.flatMap(readYaml(file, body.replace(/^ +/, ""), firstLine), (yaml) => fileList(yaml, yaml.root))]
    })
  })
}

/** `anchors:`, a list of `file:` with an optional `symbol:`. */
function anchorList(yaml: Yaml, list: unknown): Result {
  const items = isSeq(list) ? list.items : [list]
  if (!items.some((item) => field(item, "file") !== undefined)) return Either.right([])
  return Either.all(
    items.map((item) => {
      const [file, symbol] = [textOf(field(item, "file")), field(item, "symbol")]
      if (file === undefined) return yaml.refuse(item, 'each entry of "anchors" needs a "file", with a path.')
      if (symbol !== undefined && !isScalar(symbol))
        return yaml.refuse(symbol, '"symbol" must be one name; add an entry for each.')
      const declared = declare(file, yaml.lineOf(item))
      const name = textOf(symbol)
      return Either.right(
        name === undefined ? declared : { ...declared, target: parseTarget(`${declared.target.path}#${name}`) }
      )
    })
  )
}

/** `files:`, a list of `path[#Symbol][@stamp]`. */
function fileList(yaml: Yaml, section: unknown): Result {
  const list = field(section, "files")
  if (list === undefined || (isScalar(list) && textOf(list) === undefined)) return Either.right([])
  return Either.all(
    (isSeq(list) ? list.items : [list]).map((item) => {
      const text = textOf(item)
      if (text === undefined)
        return yaml.refuse(item, 'each entry of "files" must be a path, with an optional #Symbol.')
      return Either.right(declare(text, yaml.lineOf(item), textOf(field(section, "origin"))))
    })
  )
}
