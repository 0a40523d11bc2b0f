import * as path from "node:path"
import intersects from "semver/ranges/intersects.js"
import validRange from "semver/ranges/valid.js"
import { ancestry } from "../core/paths.ts"
import type { FileReader } from "../platform/file-reader.adapter.ts"
import { linesOf } from "../syntax/lines.ts"
import { allows, rangeIn, versionOfRange } from "../workspace/effect-range.ts"
import { asObject, parseManifest } from "../workspace/resolve/manifest.adapter.ts"
import { EFFECT_4, isEffectPackage, MERGED_PACKAGES, RENAMED_PACKAGES } from "./effect4.ts"
import { type Dependency, isOwn, type Manifest } from "./manifest.ts"
import type { Todo } from "./todos.ts"

/** The packages that are released with `effect`, at its version. */
const RELEASED_TOGETHER =
  /^(?:effect|@effect\/(?:atom-react|opentelemetry|vitest|platform-(?:browser|bun|node|node-shared)|sql-(?:clickhouse|d1|libsql|mssql|mysql2|pg|sqlite-(?:bun|do|node|react-native|wasm))))$/

/** Tools that do not run with a project's own Effect. */
const TOOLS = /^@effect\/(?:build-utils|docgen|dtslint|eslint-plugin|language-service|tsgo|codemod)$/

/** yarn spells a resolution for any depth with a glob. */
const packageOf = ({ name }: Dependency): string => name.replace(/^\*\*\//, "")

export const isMerged = ({ name }: Dependency): boolean => Object.hasOwn(MERGED_PACKAGES, name)

/** The new range, as tight as the old one. One that points elsewhere stays, and what it points at changes. */
function rangeFor(range: string): string {
  if (/^(?:catalog:|workspace:|\$)/.test(range)) return range
  return (/^(~|(?=\d+\.\d+\.\d+$))/.exec(range)?.[0] ?? "^") + EFFECT_4
}

/** A manifest's text, with the dependencies that `isDue` picks on Effect 4. */
export function migrateManifest(
  manifest: Manifest,
  isDue: (dependency: Dependency) => boolean,
  needsEffect: boolean
): string {
  const changes = new Map<Dependency, Pick<Dependency, "name" | "range"> | undefined>()
  const heir = needsEffect ? manifest.dependencies.find((one) => isOwn(one) && isMerged(one)) : undefined
  for (const dependency of manifest.dependencies.filter(isDue)) {
    const name = RENAMED_PACKAGES[dependency.name] ?? dependency.name
    if (isMerged(dependency))
      changes.set(dependency, dependency === heir ? { name: "effect", range: `^${EFFECT_4}` } : undefined)
    else if (RELEASED_TOGETHER.test(packageOf({ ...dependency, name })))
      changes.set(dependency, { name, range: rangeFor(dependency.range) })
  }
  return manifest.rewritten(changes)
}

/** Whether the installed release of a package asks for Effect 3. */
function needsEffect3(reader: FileReader, folder: string, name: string): boolean {
  const texts = ancestry(folder).map((outer) => reader.text(path.join(outer, "node_modules", name, "package.json")))
  const { peerDependencies } = parseManifest(texts.find((text) => text !== undefined) ?? "{}")
  const range = asObject(peerDependencies).effect
  return typeof range === "string" && versionOfRange(rangeIn(range)) === "3" && !allows(range, EFFECT_4)
}

/** What a person must decide about the dependencies of a package that is on Effect 4. */
export function dependencyTodos(manifest: Manifest, reader: FileReader): Array<Todo> {
  const has = (wanted: string): boolean => manifest.dependencies.some(({ name }) => name === wanted)
  const messageFor = (dependency: Dependency): string | undefined => {
    const { name, range } = dependency
    if (name === "vitest" && has("@effect/vitest") && validRange(range) && !intersects(range, "5"))
      return "@effect/vitest 4 needs vitest 5. Raise this range, and those of the @vitest packages."
    if (!isOwn(dependency) || RELEASED_TOGETHER.test(name) || TOOLS.test(name) || range.startsWith("workspace:"))
      return undefined
    const isOld = isEffectPackage(name)
      ? !versionOfRange(range)?.startsWith("4")
      : needsEffect3(reader, path.dirname(manifest.file), name)
    return isOld ? `${name} is built on Effect 3. Move to a release of it for Effect 4, or replace it.` : undefined
  }
  return manifest.dependencies.flatMap((dependency): Array<Todo> => {
    const message = messageFor(dependency)
    const line = (): number => linesOf(manifest.text).positionAt(manifest.offsetOf(dependency)).line
    return message === undefined ? [] : [{ line: line(), kind: "package", message }]
  })
}
