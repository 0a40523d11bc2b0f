import { parse } from "jsonc-parser"
import * as path from "node:path"
import { ancestry } from "../../project/paths.ts"
import type { Peek } from "../codemod.ts"

type Json = Readonly<Record<string, unknown>>

/** A package.json, or the compiler options of one tsconfig.json. */
export interface Manifest {
  readonly folder: string
  readonly json: Json
}

export const asObject = (value: unknown): Json => (typeof value === "object" && value !== null ? (value as Json) : {})

/** Works a fact out once for each view of the disk. */
export function perPeek<A>(compute: (peek: Peek, key: string) => A): (peek: Peek, key: string) => A {
  const known = new WeakMap<Peek, Map<string, A>>()
  return (peek, key) => {
    const table = known.get(peek) ?? new Map<string, A>()
    known.set(peek, table)
    if (!table.has(key)) table.set(key, compute(peek, key))
    return table.get(key) as A
  }
}

/** Works a fact out once for each text of a file, however many others look at it. */
export function perText<A>(compute: (text: string) => A): (file: string, text: string) => A {
  const known = new Map<string, { readonly text: string; readonly fact: A }>()
  return (file, text) => {
    if (known.get(file)?.text !== text) known.set(file, { text, fact: compute(text) })
    return known.get(file)?.fact as A
  }
}

const jsonIn = perText((text) => asObject(parse(text)))

const nearest = (peek: Peek, folder: string, name: string): string | undefined =>
  ancestry(folder).map((above) => path.join(above, name)).find((file) => peek(file) !== undefined)

export const packageOf = perPeek((peek, folder): Manifest | undefined => {
  const file = nearest(peek, folder, "package.json")
  return file === undefined ? undefined : { folder: path.dirname(file), json: jsonIn(file, peek(file) ?? "") }
})

/** The options of a tsconfig, then those that it inherits by a relative path, then those of a sibling that it refers to. */
function optionsIn(peek: Peek, file: string, seen: Set<string>): Array<Manifest> {
  const text = seen.has(file) ? undefined : peek(file)
  seen.add(file)
  if (text === undefined) return []
  const [folder, json] = [path.dirname(file), jsonIn(file, text)]
  const siblings = Object.values(asObject(json.references)).map((entry) => asObject(entry).path).filter((name) => /^\.\/[^/]+\.json$/.test(String(name)))
  const others = [...[json.extends].flat().reverse(), ...siblings].map(String).filter((name) => name.startsWith("."))
  const inherited = others.flatMap((name) => optionsIn(peek, path.resolve(folder, name.endsWith(".json") ? name : `${name}.json`), seen))
  return [{ folder, json: asObject(json.compilerOptions) }, ...inherited]
}

const optionsOf = perPeek((peek, folder): ReadonlyArray<Manifest> => {
  const file = nearest(peek, folder, "tsconfig.json")
  return file === undefined ? [] : optionsIn(peek, file, new Set())
})

/** A compiler option for the files of a folder, and the folder of the tsconfig that sets it. */
export function compilerOption(peek: Peek, folder: string, name: string): { readonly value: unknown; readonly folder: string } | undefined {
  const found = optionsOf(peek, folder).find(({ json }) => json[name] !== undefined)
  return found && { value: found.json[name], folder: found.folder }
}
