import { parse, type ParseError } from "jsonc-parser"
import { exports as matchExports } from "resolve.exports"

/** A package.json, tsconfig.json or deno.json. It belongs to another tool, so any field may have any shape. */
export type Manifest = Readonly<Record<string, unknown>>

const isObject = (value: unknown): value is Manifest =>
  typeof value === "object" && value !== null && !Array.isArray(value)

export const asObject = (value: unknown): Manifest => (isObject(value) ? value : {})

/** The strings of a field that holds one or a list. */
export const dependencyNames = (manifest: Manifest | undefined): Array<string> =>
  Object.keys({ ...asObject(manifest?.dependencies), ...asObject(manifest?.devDependencies) })

export const stringsIn = (value: unknown): Array<string> =>
  typeof value === "string" ? [value] : Array.isArray(value) ? value.filter((item) => typeof item === "string") : []

function parseJsonc(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const errors: Array<ParseError> = []
    const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
    return errors.length === 0 ? value : undefined
  }
}

/** A broken file says nothing. */
export function parseManifest(text: string): Manifest {
  try {
    return asObject(parseJsonc(text.replace(/^\uFEFF/, "")))
  } catch {
    return {}
  }
}

const leavesOf = (target: unknown): Array<string> =>
  typeof target === "object" && target !== null ? Object.values(target).flatMap(leavesOf) : stringsIn(target)

/** Where `exports` or `imports` sends a subpath under each of its conditions, in the order that they are written. */
export function targetsOf(field: unknown, subpath: string): ReadonlyArray<string> {
  const isTable = Object.keys(asObject(field)).some((key) => /^[.#]/.test(key))
  const asExport = (key: string): string => (key.startsWith("#") ? `./${key}` : key)
  try {
    const entries = Object.entries(isTable ? asObject(field) : { ".": field })
    const table = Object.fromEntries(entries.map(([key, target]) => [asExport(key), leavesOf(target)]))
    return matchExports({ name: "package", exports: table }, asExport(subpath)) ?? []
  } catch {
    return []
  }
}
