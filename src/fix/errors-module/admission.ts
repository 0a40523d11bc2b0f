import type { Source } from "../../scan/analyse.ts"
import { isEffectPackage } from "../../semantic/modules/packages.ts"
import { type Code, perKey, textOf } from "../code/file.ts"
import { topLevelOf, wordsOf } from "../code/names.ts"
import { scopesOf } from "../code/trees.ts"
import { type Decline, decline, isDecline } from "../codemod.ts"
import { type Binding, bindingsOf } from "../imports/table.ts"
import { identifiersNamed } from "../imports/uses.ts"
import { cycleThrough } from "./cycles.ts"
import type { Destination } from "./destination.ts"

/** Whether the errors module's code has a use for a name already, be it a global's. */
const mentions = (destination: Destination, name: string): boolean =>
  wordsOf(destination).has(name) &&
  (bindingsOf(destination).has(name) ||
    topLevelOf(destination).has(name) ||
    identifiersNamed(scopesOf(destination), name).length > 0)

/** A module, and those whose names it passes on with `export *`, directly or not. */
const withStarExports = perKey(({ project }: Source, start): ReadonlySet<string> => {
  const files = new Set([start])
  for (const file of files) {
    const stars = /\bexport\s*(?:type\s*)?\*/.test(project.reader.text(file) ?? "")
      ? project.summaryOf(file)?.stars
      : []
    for (const specifier of stars ?? []) files.add(project.resolve(file, specifier) ?? start)
  }
  return files
})

/** Whether the errors module can export one more name, without hiding or doubling one that passes through an `export *`. */
export function canExport(source: Source, destination: Destination, name: string): boolean {
  const { file } = destination
  const beside = withStarExports(source, file.replace(/[^\\/]+(?=\.\w+$)/, "index"))
  const exports = (other: string): boolean =>
    other !== source.file &&
    (source.project.reader.text(other)?.includes(name) ?? false) &&
    source.project.summaryOf(other)?.named[name] !== undefined
  return !mentions(destination, name) && ![...(beside.has(file) ? beside : withStarExports(source, file))].some(exports)
}

/** The declaration of a name in the errors module, if it is this very code but for layout. */
export function isDeclaredAs(destination: Code, name: string, code: string): boolean {
  const bare = (text: string): string => text.replace(/[\s;,]/g, "").replaceAll("'", '"')
  return (
    topLevelOf(destination)
      .get(name)
      ?.some((statement) => bare(textOf(destination, statement)) === bare(code)) ?? false
  )
}

/** The same text for two imports of the same thing, such as `Schema` from "effect" and all of "effect/Schema". */
function meaningOf({ project, file }: Source, { source, exported }: Binding): string {
  if (isEffectPackage(source)) return exported === "*" ? source : `${source}/${exported}`
  return `${project.resolve(file, source) ?? source} ${exported}`
}

/** What the errors module must import, if anything, for a name to mean there what `binding` makes it mean in `source`. */
function carried(source: Source, destination: Destination, binding: Binding): ReadonlyArray<Binding> | Decline {
  const { file } = destination
  const { local, exported, typeOnly = false } = binding
  const from = source.project.resolve(source.file, binding.source)
  const present = bindingsOf(destination).get(local)
  if (from === file)
    return exported === local && (present || topLevelOf(destination).has(local))
      ? []
      : decline("a name clashes in the errors module")
  if (present ? meaningOf(source, present) !== meaningOf(source, binding) : mentions(destination, local)) {
    return decline("a name clashes in the errors module")
  }
  const cycle = typeOnly ? undefined : cycleThrough(source, file, binding.source)
  return cycle ?? [{ source: binding.source, local, exported, typeOnly }]
}

/** The imports that code from `source` needs in the errors module, or why it cannot have them. */
export function importsFor(
  source: Source,
  destination: Destination,
  bindings: ReadonlyArray<Binding>
): ReadonlyArray<Binding> | Decline {
  const outcomes = bindings.map((binding) => carried(source, destination, binding))
  return outcomes.find(isDecline) ?? outcomes.flatMap((outcome) => (isDecline(outcome) ? [] : outcome))
}
