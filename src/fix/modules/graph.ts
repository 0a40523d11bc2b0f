import * as path from "node:path"
import { readImports } from "../../syntax/imports.ts"
import { type Peek, UNREADABLE } from "../codemod.ts"
import { asObject, compilerOption, packageOf, perPeek, perText } from "./manifests.ts"

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs"]

/** The source files that a path in an import may stand for, the likeliest first. */
function candidatesFor(target: string): Array<string> {
  if (/\.[cm]?tsx?$/.test(target)) return [target]
  if (/\.[cm]?jsx?$/.test(target)) return [target.replace(/js(x?)$/, "ts$1"), target.replace(/jsx?$/, "tsx"), target]
  return [target, path.join(target, "index")].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))
}

const leaves = (value: unknown): Array<string> => (typeof value === "string" ? [value] : Object.values(asObject(value)).flatMap(leaves))

/** What a table of patterns, such as `paths` or `exports`, makes of a specifier. */
const mapped = (table: unknown, folder: string, specifier: string): Array<string> =>
  Object.entries(asObject(table)).flatMap(([pattern, targets]) => {
    const [head = "", tail] = pattern.split("*")
    if (tail === undefined ? specifier !== head : !specifier.startsWith(head) || !specifier.endsWith(tail)) return []
    const middle = specifier.slice(head.length, specifier.length - (tail?.length ?? 0))
    return leaves(targets).map((target) => path.resolve(folder, target.replace("*", () => middle)))
  })

/** No project maps these to its own files. */
const FOREIGN = /^(?:node:|effect(?:\/|$)|@effect\/)/

const isOfPackage = (specifier: string, name: unknown): boolean => `${specifier}/`.startsWith(`${String(name)}/`)

function targetsOf(peek: Peek, folder: string, specifier: string): Array<string> {
  if (specifier.startsWith(".")) return [path.resolve(folder, specifier)]
  if (FOREIGN.test(specifier)) return []
  const [paths, base, own] = [compilerOption(peek, folder, "paths"), compilerOption(peek, folder, "baseUrl"), packageOf(peek, folder)]
  const baseUrl = base && path.resolve(base.folder, String(base.value))
  const name = String(own?.json.name)
  const exported = Object.keys(asObject(own?.json.exports)).some((key) => key.startsWith(".")) ? own?.json.exports : { ".": own?.json.exports }
  return [
    ...(paths ? mapped(paths.value, baseUrl ?? paths.folder, specifier) : []),
    ...(baseUrl === undefined ? [] : [path.resolve(baseUrl, specifier)]),
    ...(own ? mapped(own.json.imports, own.folder, specifier) : []),
    ...(own && isOfPackage(specifier, name) ? mapped(exported, own.folder, `.${specifier.slice(name.length)}`) : [])
  ]
}

/** The project's file that an import in `folder` loads. Undefined for a package or an asset, and null if there is no telling. */
export function resolve(peek: Peek, folder: string, specifier: string): string | undefined | null {
  const found = targetsOf(peek, folder, specifier).flatMap(candidatesFor).find((file) => peek(file) !== undefined)
  const isAlias = /^(?:[~#$]|@\/)/.test(specifier) && !/\.(?![cm]?[jt]sx?$)\w+(?:\?.*)?$/.test(specifier)
  // The package's own name may lead to a build that has yet to be made, and from there to any of its files.
  const isOwn = (): boolean => !specifier.startsWith(".") && !FOREIGN.test(specifier) && isOfPackage(specifier, packageOf(peek, folder)?.json.name)
  return found ?? (isAlias || isOwn() ? null : undefined)
}

const TYPE_ONLY = /^\w+\s+type\b(?!\s*(?:,|from\b))/

const specifiersIn = perText((text) => readImports(text).flatMap(({ start, end, source }) => (TYPE_ONLY.test(text.slice(start, end)) ? [] : source)))

const loadedBy = perPeek((peek, file): ReadonlyArray<string | null> => {
  const text = peek(file) ?? ""
  if (text === UNREADABLE) return [null]
  return specifiersIn(file, text).map((source) => resolve(peek, path.dirname(file), source)).filter((loaded) => loaded !== undefined)
})

/** Every scan pays for the walk, so it is cut short. */
const MAX_MODULES = 300

/** A module and all of the project's that loading it loads. Undefined if they cannot all be told. */
export const closureOf = perPeek((peek, start): ReadonlySet<string> | undefined => {
  const reached = new Set([start])
  for (const file of reached) {
    for (const loaded of loadedBy(peek, file)) {
      if (loaded === null || reached.add(loaded).size > MAX_MODULES) return undefined
    }
  }
  return reached
})

/** The modules whose names a file passes on with `export *`, directly or not. */
export const starExportsOf = perPeek((peek, start): ReadonlyArray<string> => {
  const reached = new Set([start])
  for (const file of reached) {
    for (const [, source = ""] of (peek(file) ?? "").matchAll(/\bexport\s*(?:type\s*)?\*\s*from\s*["']([^"']+)/g)) {
      reached.add(resolve(peek, path.dirname(file), source) ?? start)
    }
  }
  return [...reached].slice(1)
})
