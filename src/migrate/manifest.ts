import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { applyEdits as applyJsonEdits, findNodeAtLocation, modify, type Node, parseTree } from "jsonc-parser"
import type { Edit, Extent } from "../core/edit.ts"
import { FileError } from "../core/errors.ts"
import { applyEdits, replace } from "../fix/edits.ts"
import { decodeJson } from "../workspace/json.ts"
import { asObject } from "../workspace/resolve/manifest.adapter.ts"

/** A package and its range, in one of a manifest's tables. */
export interface Dependency {
  /** The keys that lead to the table. */
  readonly table: ReadonlyArray<string>
  readonly name: string
  readonly range: string
}

/** A package.json, or the YAML file in which pnpm or Yarn keeps catalogs and overrides. */
export interface Manifest {
  readonly file: string
  readonly text: string
  readonly name: unknown
  readonly dependencies: ReadonlyArray<Dependency>
  readonly offsetOf: (dependency: Dependency) => number
  /** The text with some dependencies changed. One that maps to undefined is removed. */
  readonly rewritten: (changes: ReadonlyMap<Dependency, Pick<Dependency, "name" | "range"> | undefined>) => string
}

export const MANIFEST_NAMES = ["package.json", "pnpm-workspace.yaml", ".yarnrc.yml"]

const OWN_TABLES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]

export const isOwn = ({ table }: Dependency): boolean => OWN_TABLES.includes(table[0] ?? "")

/** The name by which `catalog:` asks for a dependency's table. Undefined if that is no catalog. */
export function catalogOf({ table }: Dependency): string | undefined {
  const [kind, name = "default"] = table[0] === "workspaces" ? table.slice(1) : table
  return kind === "catalog" || kind === "catalogs" ? name : undefined
}

function dependenciesIn(data: unknown): Array<Dependency> {
  const at = (keys: ReadonlyArray<string>): object =>
    keys.reduce((parent, key) => asObject(parent[key]), asObject(data))
  const catalogs = [[], ["workspaces"]].flatMap((holder) => [
    [...holder, "catalog"],
    ...Object.keys(at([...holder, "catalogs"])).map((name) => [...holder, "catalogs", name])
  ])
  const tables = [
    ...[...OWN_TABLES, "overrides", "resolutions"].map((key) => [key]),
    ["pnpm", "overrides"],
    ...catalogs
  ]
  return tables.flatMap((table) =>
    Object.entries(at(table)).flatMap(([name, range]) => (typeof range === "string" ? { table, name, range } : []))
  )
}

type Editor = Pick<Manifest, "offsetOf" | "rewritten">

function jsonEditor(text: string): Editor {
  const propertyOf = (current: string, { table, name }: Dependency): Node | undefined =>
    findNodeAtLocation(parseTree(current, [], { allowTrailingComma: true }) as Node, [...table, name])?.parent
  return {
    offsetOf: (dependency) => propertyOf(text, dependency)?.offset ?? 0,
    rewritten: (changes) =>
      [...changes].reduce((current, [dependency, change]) => {
        const property = propertyOf(current, dependency) as Node
        const [key, value] = property.children as [Node, Node]
        const span = (node: Node): Extent => ({ start: node.offset, end: node.offset + node.length })
        if (change)
          return applyEdits(current, [
            replace(span(key), JSON.stringify(change.name)),
            replace(span(value), JSON.stringify(change.range))
          ])
        const siblings = property.parent?.children ?? []
        const next = siblings[siblings.indexOf(property) + 1]
        // The library would take the line break before a first property with it.
        if (next) return applyEdits(current, [replace({ start: property.offset, end: next.offset }, "")])
        return applyJsonEdits(current, modify(current, [...dependency.table, dependency.name], undefined, {}))
      }, text)
  }
}

const readYaml = Effect.fnUntraced(function* (file: string, text: string) {
  const { isMap, isNode, isScalar, parseDocument } = yield* Effect.promise(() => import("yaml"))
  const document = parseDocument(text, { uniqueKeys: false, merge: true })
  const [error] = document.errors
  if (error) return yield* new FileError({ file, reason: `not valid YAML: ${error.message.split(":\n")[0]}.` })

  const spanOf = (node: unknown): Extent | undefined =>
    isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined
  const pairOf = ({ table, name }: Dependency): readonly [key: Extent | undefined, value: Extent | undefined] => {
    const map = document.getIn(table, true)
    const pair = isMap(map) ? map.items.find(({ key }) => isScalar(key) && key.value === name) : undefined
    return [spanOf(pair?.key), spanOf(pair?.value)]
  }
  const editsFor: (change: readonly [Dependency, Pick<Dependency, "name" | "range"> | undefined]) => Array<Edit> = ([
    dependency,
    change
  ]) => {
    const [key, value] = pairOf(dependency)
    if (!key || !value) return []
    const like = (place: Extent, word: string): Edit => {
      const quote = /["']/.exec(text[place.start] ?? "")?.[0] ?? (word.startsWith("@") ? '"' : "")
      return replace(place, quote + word + quote)
    }
    if (change) return [like(key, change.name), like(value, change.range)]
    const [before, after] = [text.slice(0, key.start), text.slice(value.end)]
    const [lead, rest] = [/(?<=^|\n)[ \t]*$/.exec(before)?.[0], /^[ \t]*,?[ \t]*(?:#.*)?(?:\r?\n|$)/.exec(after)?.[0]]
    const isLine = lead !== undefined && rest !== undefined
    const end = value.end + (isLine ? rest : (/^\s*,?\s*/.exec(after)?.[0] ?? "")).length
    return [replace({ start: key.start - (isLine ? lead.length : 0), end }, "")]
  }
  const editor: Editor = {
    offsetOf: (dependency) => pairOf(dependency)[0]?.start ?? 0,
    rewritten: (changes) => applyEdits(text, [...changes].flatMap(editsFor))
  }
  return { data: document.toJS({ maxAliasCount: -1 }) as unknown, editor }
})

export const parseManifest = Effect.fnUntraced(function* (file: string, text: string) {
  const { data, editor } = file.endsWith(".json")
    ? { data: (yield* decodeJson(file, text, Schema.Unknown, "ignore")).value, editor: jsonEditor(text) }
    : yield* readYaml(file, text)
  const manifest: Manifest = { file, text, name: asObject(data).name, dependencies: dependenciesIn(data), ...editor }
  return manifest
})
