import * as path from "node:path"
import { UNREADABLE } from "../../platform/file-reader.adapter.ts"
import type { Source } from "../../scan/analyse.ts"
import { dependencyNames } from "../../workspace/resolve/manifest.adapter.ts"
import { type Code, isTypeScript, parseCode, perFile } from "../code/file.ts"
import { type Decline, decline, type Site } from "../codemod.ts"
import { isGenerated } from "../generated.ts"
import { isLinkedElsewhere } from "../links.adapter.ts"
import { specifierFor } from "../modules/specifier.ts"
import { coverageOf } from "../modules/tsconfig.ts"
import { cycleFrom } from "./cycles.ts"

/** The errors module that takes a file's errors. Its text is empty if it has yet to be made. */
export interface Destination extends Code {
  /** How the file imports it. */
  readonly specifier: string
  /** Every tsconfig covers both files, or neither. */
  readonly isCompiledAlike: boolean
}

const FILE_ROUTERS =
  /^(?:next|nuxt|astro|nitropack|expo-router|@remix-run\/.*|@solidjs\/start|@tanstack\/(?:\w+-start|router-plugin))$/

/** Whether a tool loads every file of the folder, and would take a new one for a page or a migration. */
function isLoadedWhole({ file, project }: Source): boolean {
  const folder = path.dirname(file)
  if (/^migrations$/i.test(path.basename(folder))) return true
  const own = /[\\/](?:pages|routes)(?:[\\/]|$)/.test(folder) ? project.packageOf(file) : undefined
  if (!own || !/(?:^|[\\/])(?:pages|routes)(?:[\\/]|$)/.test(path.relative(own.folder, folder))) return false
  return dependencyNames(own.manifest).some((name) => FILE_ROUTERS.test(name))
}

/** The files of a folder are scanned one after another, and share their errors module. */
let lastParsed: Code | undefined

const find = perFile((source: Source): Destination | Decline => {
  const { project } = source
  if (isLinkedElsewhere(source.file)) return decline("the file is a link to another folder")
  const folder = path.dirname(source.file)
  const extension = path.extname(source.file).replace(/x$/, "")
  const beside = (...names: ReadonlyArray<string>): string | undefined =>
    names.map((name) => path.join(folder, name)).find((file) => project.reader.text(file) !== undefined)
  const imported = source.model.loads.find(({ specifier }) => /^\.\/errors(?:\.[cm]?[jt]sx?)?$/i.test(specifier))
  const existing =
    (imported && project.resolve(source.file, imported.specifier)) ??
    beside(`errors${extension}`, `Errors${extension}`, "errors.ts", "errors.tsx")
  const file = existing ?? path.join(folder, `errors${extension}`)
  const text = project.reader.text(file) ?? ""

  if (text === UNREADABLE) return decline("the errors module cannot be read")
  // A new errors.ts would capture the imports that mean one of these.
  if (
    path.dirname(file) !== folder ||
    (!existing && beside("errors/index.ts", "errors/index.js", "errors.js", "errors.d.ts"))
  ) {
    return decline("another module goes by the name errors")
  }
  if (isTypeScript(file) !== isTypeScript(source.file, source.text))
    return decline("the errors module is in another language")
  if (!existing && isLoadedWhole(source)) return decline("a tool loads every file of this folder")
  if (isGenerated(path.basename(file), text)) return decline("the errors module is generated")
  if (/\bmodule\.exports\b|^export\s*=|^exports\./m.test(text)) return decline("the errors module is CommonJS")
  const coverage = coverageOf(source, file)
  if (coverage === "refused") return decline("the tsconfig does not cover the errors module")
  const cycle = cycleFrom(source, file, source.file)
  if (cycle) return cycle
  if (lastParsed?.file !== file || lastParsed.text !== text) lastParsed = parseCode(file, text)
  if (lastParsed.parsed.unread.length > 0) return decline("the errors module has a syntax error")
  return {
    ...lastParsed,
    specifier: imported?.specifier ?? specifierFor(source, file),
    isCompiledAlike: coverage === "same"
  }
})

export const destinationOf = ({ source, acrossFiles }: Site): Destination | Decline =>
  acrossFiles ? find(source) : decline("no other file may change")
