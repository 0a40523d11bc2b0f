import type { SgNode } from "@ast-grep/napi"
import { cached } from "../core/cached.ts"
import type { Extent } from "../core/edit.ts"
import { type Binding, bindingsOf, importsOf } from "../fix/imports/table.ts"
import { type Home, homeOf, isEffectPackage, isSameHome, targetOf } from "./effect4.ts"
import type { Module } from "./meaning.ts"
import { staysValid } from "./names.ts"

export interface Speller {
  /** How to write a part of Effect 4 at a place. */
  readonly spell: (api: string, at: Extent, isType: boolean) => string
  readonly importFrom: (other: Module, name: string) => string
  /** The imports that the spellings so far rely on, old and new, by local name. */
  readonly needed: Map<string, Binding>
}

/** The identifier that an import declares. */
export const localNodeOf = (node: SgNode): SgNode => node.field("alias") ?? node.namedChildren().at(-1) ?? node

export function makeSpeller(module: Module): Speller {
  const needed = new Map<string, Binding>()
  const added = new Map<string, Binding>()
  const known = new Map<string, ReadonlyArray<Binding>>()
  const prefersModules = importsOf(module).some(
    ({ source, list }) => isEffectPackage(source) && !list && /\/[A-Z]/.test(source)
  )
  const listsEffect = importsOf(module).some(({ source, list }) => source === "effect" && list)

  const freeName = (wanted: string): string =>
    !module.hasName(wanted) ? wanted : freeName(wanted.endsWith("Module") ? `${wanted}_` : `${wanted}Module`)

  const importOf = ({ from, name }: Home): Binding => {
    const local = freeName(name)
    if (!prefersModules || (from === "effect" && listsEffect)) return { source: from, exported: name, local }
    return /^[a-z]/.test(name)
      ? { source: "effect/Function", exported: name, local }
      : { source: `${from}/${name}`, exported: "*", local }
  }

  const existing = (home: Home): Array<Binding> =>
    [...bindingsOf(module).values()].filter(({ node }) => {
      const api = module.apiAt(localNodeOf(node))
      if (api?.path[0] === "Function" && api.path[1] === home.name) return true
      return api?.path.length === 1 && isSameHome(homeOf(api), home) && staysValid(module, localNodeOf(node))
    })

  const targets = cached(targetOf)
  const spell = (api: string, at: Extent, isType: boolean): string => {
    const { home, members } = targets(api)
    const key = `${home.from}/${home.name}`
    if (!known.has(key)) known.set(key, existing(home))
    const binding =
      known.get(key)?.find(({ local }) => !module.isShadowed(local, at)) ?? added.get(key) ?? importOf(home)
    if (!known.get(key)?.includes(binding)) added.set(key, binding)
    const { source, exported, local } = binding
    needed.set(local, { source, exported, local, typeOnly: isType && (needed.get(local)?.typeOnly ?? true) })
    return [local, ...members].join(".")
  }

  const importFrom = (other: Module, name: string): string => {
    const local = module.localNameOf(other, name) ?? freeName(name)
    if (other.file !== module.file) needed.set(local, { source: module.specifierOf(other), exported: name, local })
    return local
  }
  return { spell, importFrom, needed }
}
