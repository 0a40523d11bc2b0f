import { type FileReader, UNREADABLE } from "../platform/file-reader.adapter.ts"
import { type Ast, parseAst } from "../syntax/ast.ts"
import { makeResolver, type Resolver } from "../workspace/resolve/resolver.ts"
import { type Facts, makeFacts } from "./modules/facts.ts"
import { type Links, makeLinks } from "./modules/links.ts"
import { indexKeys, type KeyIndex, reindex } from "./modules/service-keys.ts"
import { type Exports, exportsIn, summarise, type Summary } from "./modules/summary.ts"
import type { Term } from "./term.ts"

/** What the files of one run know of each other. It reads a file when a question leads there, and remembers its summary. */
export interface Project extends Resolver, Links {
  readonly reader: FileReader
  /** Undefined for a file that is missing, unreadable, huge or broken. */
  readonly exportsOf: (file: string) => Exports | undefined
  readonly summaryOf: (file: string) => Summary | undefined
  readonly declarationOf: (file: string, id: string) => Term | undefined
  readonly factOf: Facts["factOf"]
  /** The files of the package in a folder that may declare a service with this key. */
  readonly filesWithKey: (folder: string, key: string) => ReadonlyArray<string>
  /** The tree of a text, which need not be the one that the reader has for the file. */
  readonly astOf: (file: string, text: string) => Ast | undefined
  /** Reads a file's exports if its tree is still at hand, so that those who import it need not parse it again. */
  readonly keepExportsOf: (file: string) => void
  /** How many files it has read the exports of. */
  readonly size: () => number
  /** To be called when a file's text has changed. With no file: when any was added or removed, or a manifest changed. */
  readonly forget: (file?: string) => void
}

export function makeProject(
  reader: FileReader,
  onExports?: (file: string, exports: Exports | undefined) => void
): Project {
  const summaries = new Map<string, Summary | undefined>()
  const exports = new Map<string, Exports | undefined>()
  /** Any more trees would outlive V8's young heap, and moving them costs more than parsing some again. */
  let last: { readonly file: string; readonly text: string; readonly ast: Ast | undefined } | undefined

  function astOf(file: string, text: string): Ast | undefined {
    if (last?.file !== file || last.text !== text) last = { file, text, ast: parseAst(file, text) }
    return last.ast
  }

  function read(file: string, extent?: "outline"): Ast | undefined {
    const text = reader.text(file)
    if (text === undefined || text === UNREADABLE) return undefined
    return last?.file === file && last.text === text ? last.ast : parseAst(file, text, extent)
  }

  function keepExports(file: string, found: Exports | undefined): void {
    if (exports.has(file)) return
    exports.set(file, found)
    onExports?.(file, found)
  }

  function exportsOf(file: string): Exports | undefined {
    if (!exports.has(file)) {
      const ast = read(file, "outline")
      keepExports(file, ast && exportsIn(ast))
    }
    return exports.get(file)
  }

  function summaryOf(file: string): Summary | undefined {
    if (!summaries.has(file)) {
      const ast = read(file)
      summaries.set(file, ast && summarise(ast))
      keepExports(file, summaries.get(file))
    }
    return summaries.get(file)
  }

  let resolver = makeResolver(reader)
  const resolve: Resolver["resolve"] = (from, specifier) => resolver.resolve(from, specifier)
  let links = makeLinks(exportsOf, resolve)
  const facts = makeFacts(reader)
  const keyIndexes = new Map<string, KeyIndex>()

  return {
    reader,
    exportsOf,
    summaryOf,
    astOf,
    resolve,
    factOf: facts.factOf,
    keepExportsOf: (file) => void (last?.file === file && exportsOf(file)),
    tsConfigsOf: (file) => resolver.tsConfigsOf(file),
    packageOf: (file) => resolver.packageOf(file),
    linkOf: (file, name) => links.linkOf(file, name),
    namesOnTheWay: (file, name) => links.namesOnTheWay(file, name),
    declarationOf: (file, id) => summaryOf(file)?.declarations[id],
    filesWithKey: (folder, key) => {
      if (!keyIndexes.has(folder)) keyIndexes.set(folder, indexKeys(reader, folder))
      return [...(keyIndexes.get(folder)?.filesByKey.get(key) ?? [])].toSorted()
    },
    size: () => exports.size,
    forget: (file) => {
      facts.forget(file)
      if (file === undefined) {
        for (const known of [exports, summaries, keyIndexes]) known.clear()
        resolver = makeResolver(reader)
      } else {
        for (const index of keyIndexes.values()) if (index.keysByFile.has(file)) reindex(index, reader, file)
        summaries.delete(file)
        if (!exports.delete(file)) return
      }
      links = makeLinks(exportsOf, resolve)
    }
  }
}
