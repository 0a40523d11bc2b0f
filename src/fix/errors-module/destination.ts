import * as path from "node:path"
import type { Source } from "../../scan/analyse.ts"
import { type Code, isTypeScript, parseCode } from "../code/file.ts"
import { type Decline, decline, type Peek, UNREADABLE } from "../codemod.ts"
import { importsOf } from "../imports/table.ts"
import { closureOf, resolve } from "../modules/graph.ts"
import { asObject, packageOf } from "../modules/manifests.ts"
import { specifierFor } from "../modules/specifier.ts"

/** The errors module that takes a file's errors. Its text is empty if it has yet to be made. */
export interface Destination extends Code {
  /** How the file imports it. */
  readonly specifier: string
  readonly peek: Peek
}

const FILE_ROUTERS = /^(?:next|nuxt|astro|nitropack|expo-router|@remix-run\/.*|@solidjs\/start|@tanstack\/(?:\w+-start|router-plugin))$/

/** Whether a tool loads every file of the folder, and would take a new one for a page or a migration. */
function isLoadedWhole(peek: Peek, folder: string): boolean {
  if (/^migrations$/i.test(path.basename(folder))) return true
  const own = /[\\/](?:pages|routes)(?:[\\/]|$)/.test(folder) ? packageOf(peek, folder) : undefined
  if (!own || !/(?:^|[\\/])(?:pages|routes)(?:[\\/]|$)/.test(path.relative(own.folder, folder))) return false
  return Object.keys({ ...asObject(own.json.dependencies), ...asObject(own.json.devDependencies) }).some((name) => FILE_ROUTERS.test(name))
}

/** The files of a folder are scanned one after another, and share their errors module. */
let lastParsed: Code | undefined

function find(source: Source, peek: Peek): Destination | Decline {
  const folder = path.dirname(source.file)
  const extension = path.extname(source.file).replace(/x$/, "")
  const beside = (...names: ReadonlyArray<string>): string | undefined =>
    names.map((name) => path.join(folder, name)).find((file) => peek(file) !== undefined)
  const imported = importsOf(source).find((statement) => /^\.\/errors(?:\.[cm]?[jt]sx?)?$/i.test(statement.source))
  const existing = (imported && resolve(peek, folder, imported.source)) ?? beside(`errors${extension}`, `Errors${extension}`, "errors.ts", "errors.tsx")
  const file = existing ?? path.join(folder, `errors${extension}`)
  const text = peek(file) ?? ""

  if (text === UNREADABLE) return decline("the errors module cannot be read")
  // A new errors.ts would capture the imports that mean one of these.
  if (path.dirname(file) !== folder || (!existing && beside("errors/index.ts", "errors/index.js", "errors.js", "errors.d.ts"))) {
    return decline("another module goes by the name errors")
  }
  if (isTypeScript(file) !== isTypeScript(source.file)) return decline("the errors module is in another language")
  if (!existing && isLoadedWhole(peek, folder)) return decline("a tool loads every file of this folder")
  if (/@generated|\bdo not edit\b/i.test(text.slice(0, 500))) return decline("the errors module is generated")
  if (/\bmodule\.exports\b|^export\s*=|^exports\./m.test(text)) return decline("the errors module is CommonJS")
  const loaded = closureOf(peek, file)
  if (!loaded) return decline("a cycle of imports cannot be ruled out")
  if (loaded.has(source.file)) return decline("the imports would form a cycle")

  if (lastParsed?.file !== file || lastParsed.text !== text) lastParsed = parseCode(file, text)
  if (lastParsed.parsed.unread.length > 0) return decline("the errors module has a syntax error")
  return { ...lastParsed, peek, specifier: imported?.source ?? specifierFor(source, file, peek) }
}

const known = new WeakMap<Source, Destination | Decline>()

export function destinationOf(source: Source, peek: Peek | undefined): Destination | Decline {
  const found = known.get(source) ?? (peek ? find(source, peek) : decline("no other file may change"))
  known.set(source, found)
  return found
}
