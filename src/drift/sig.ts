import { type NapiConfig, parse, type SgNode } from "@ast-grep/napi"
import { xxh3 } from "@node-rs/xxhash"
import { sectionsOf } from "./markdown/document.ts"
import type { Snapshot } from "./snapshot.ts"
import { isMarkdown } from "./target.ts"

/** drift's hash of a target, as far as we can reproduce it. */
export interface Sig {
  /** What drift may have written: first for LF line ends, which newer drift assumes, then for the file as saved. */
  readonly values: ReadonlyArray<string>
  /** Why drift's own value may differ from these. */
  readonly doubt?: string
}

const hex = (value: bigint): string => value.toString(16).padStart(16, "0")
const hashOf = (content: string | Buffer): string => hex(xxh3.xxh64(content))
const withLf = (text: string): string => text.replaceAll("\r\n", "\n")

export function sigOf({ file, bytes, text }: Snapshot, symbol: string | undefined): Sig {
  const foreign = /\.(py|rs|go|zig|java)$/.exec(file)?.[0]
  if (foreign) return { values: [], doubt: `drift stamped it with its ${foreign} parser, which efflint lacks` }
  const forms = text === undefined ? [] : [...new Set([withLf(text), text])]
  if (/\.[jt]sx?$/.test(file)) {
    const sigs = forms.map((form) => syntaxSig(form, symbol))
    return { ...sigs[0], values: sigs.flatMap(({ values }) => values) }
  }
  if (symbol === undefined) {
    const contents = [Buffer.from(withLf(bytes.toString("latin1")), "latin1"), bytes, ...forms]
    return { values: [...new Set(contents.map(hashOf))] }
  }
  return { values: isMarkdown(file) ? forms.flatMap((form) => sectionsOf(form).get(symbol) ?? []).map(hashOf) : [] }
}

const RECOVERED = "drift's parser reads this code only in part, so efflint cannot reproduce its stamp"

/** drift reads JSX with the plain TypeScript grammar too, and patches nothing. */
function syntaxSig(text: string, symbol: string | undefined): Sig {
  const root = parse("TypeScript", text).root()
  const node =
    symbol === undefined ? root : /^[\p{ID_Continue}$]+$/u.test(symbol) ? root.find(declarationOf(symbol)) : null
  const statement = [node, ...(node?.ancestors() ?? [])].at(-2)
  // Recovery can also end a statement early, and leave the error to the next one.
  const isDoubtful = (statement ? [statement, statement.next()] : [root]).some(
    (near) => near !== null && hasError(near)
  )
  return { values: node ? [hashTree(node)] : [], ...(isDoubtful && { doubt: RECOVERED }) }
}

function declarationOf(symbol: string): NapiConfig {
  const has = { field: "name", regex: `^${symbol.replaceAll("$", "\\$")}$` }
  const kinds = ["function", "class", "type_alias", "interface", "enum"].map((kind) => ({
    kind: `${kind}_declaration`,
    has
  }))
  return { rule: { any: [...kinds, { kind: "lexical_declaration", has: { kind: "variable_declarator", has } }] } }
}

/** Only a leaf is asked for its text: asking every node would take time in proportion to depth. */
const MISSING_TOKEN = {
  all: [{ pattern: "$$_" }, { not: { any: [{ kind: "program" }, { has: { pattern: "$$_" } }] } }, { regex: "^$" }]
}

/** Recovery either skips text, or supplies a missing token of no length. */
const hasError = (node: SgNode): boolean => node.find({ rule: { any: [{ kind: "ERROR" }, MISSING_TOKEN] } }) !== null

const BATCH = 2 ** 16

function hashTree(root: SgNode): string {
  const hasher = xxh3.Xxh3.withSeed()
  // Each record is a tag, a length in eight bytes and a payload, held one byte to a character.
  let records = ""
  const record = (tag: "(" | "t" | ")", payload: string): void => {
    const length = Buffer.byteLength(payload)
    const bytes = length === payload.length ? payload : Buffer.from(payload).toString("latin1")
    records +=
      tag +
      String.fromCharCode(length & 255, (length >>> 8) & 255, (length >>> 16) & 255, length >>> 24, 0, 0, 0, 0) +
      bytes
    if (records.length < BATCH) return
    hasher.update(Buffer.from(records, "latin1"))
    records = ""
  }
  // A string on the stack is the kind of a node that is still to be closed.
  const pending: Array<SgNode | string> = [root]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === "string") {
      record(")", node)
      continue
    }
    const [kind, inner] = [String(node.kind()), node.children()]
    record("(", kind)
    if (inner.length === 0) record("t", node.text())
    pending.push(kind)
    for (const next of inner.toReversed()) pending.push(next)
  }
  return hex(hasher.update(Buffer.from(records, "latin1")).digest())
}
