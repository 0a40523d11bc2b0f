import * as path from "node:path"
import type { Source } from "../../scan/analyse.ts"
import { escapeRegex } from "../../syntax/effect-names.ts"
import { type Code, perFile, textOf } from "../code/file.ts"
import { ANY_NAME, topLevelOf, wordsOf } from "../code/names.ts"
import { type Decline, decline, isDecline } from "../codemod.ts"
import { type Binding, bindingsOf } from "../imports/table.ts"
import { closureOf, resolve, starExportsOf } from "../modules/graph.ts"
import type { Destination } from "./destination.ts"

const identifiersOf = perFile(
  ({ parsed }): ReadonlySet<string> => new Set(parsed.root.findAll({ rule: ANY_NAME }).map((node) => node.text()))
)

/** Whether the errors module's code has a use for a name already, be it a global's. */
const mentions = (destination: Destination, name: string): boolean => wordsOf(destination).has(name) && identifiersOf(destination).has(name)

/** Whether the errors module can export one more name, without hiding or doubling one that passes through an `export *`. */
export function canExport(source: Source, destination: Destination, name: string): boolean {
  const { file, peek } = destination
  const barrel = file.replace(/[^\\/]+(?=\.\w+$)/, "index")
  const beside = starExportsOf(peek, barrel).includes(file) ? starExportsOf(peek, barrel) : []
  const others = [...starExportsOf(peek, file), ...beside].filter((other) => other !== file && other !== source.file)
  const declaration = (): RegExp => new RegExp(String.raw`\b(?:class|const|let|function|type|interface|enum|as)\s+${escapeRegex(name)}(?![\w$])`)
  return !mentions(destination, name) && !others.some((other) => declaration().test(peek(other) ?? ""))
}

/** The declaration of a name in the errors module, if it is this very code but for layout. */
export function isDeclaredAs(destination: Code, name: string, code: string): boolean {
  const bare = (text: string): string => text.replace(/[\s;,]/g, "").replaceAll("'", '"')
  return topLevelOf(destination).get(name)?.some((statement) => bare(textOf(destination, statement)) === bare(code)) ?? false
}

/** The same text for two imports of the same thing, such as `Schema` from "effect" and all of "effect/Schema". */
function meaningOf({ file, peek }: Destination, { source, exported }: Binding): string {
  if (/^(?:effect|@effect\/)/.test(source)) return exported === "*" ? source : `${source}/${exported}`
  return `${resolve(peek, path.dirname(file), source) ?? source} ${exported}`
}

/** What the errors module must import, if anything, for a name to mean there what `binding` makes it mean in `source`. */
function carried(source: Source, destination: Destination, binding: Binding): ReadonlyArray<Binding> | Decline {
  const { file, peek } = destination
  const { local, exported, typeOnly = false } = binding
  const from = resolve(peek, path.dirname(file), binding.source)
  const present = bindingsOf(destination).get(local)
  if (from === file) return exported === local && (present || topLevelOf(destination).has(local)) ? [] : decline("a name clashes in the errors module")
  if (present ? meaningOf(destination, present) !== meaningOf(destination, binding) : mentions(destination, local)) {
    return decline("a name clashes in the errors module")
  }
  const loaded = from === undefined || typeOnly ? new Set() : from === null ? undefined : closureOf(peek, from)
  if (!loaded) return decline("a cycle of imports cannot be ruled out")
  if (loaded.has(file) || loaded.has(source.file)) return decline("the imports would form a cycle")
  return [{ source: binding.source, local, exported, typeOnly }]
}

/** The imports that code from `source` needs in the errors module, or why it cannot have them. */
export function importsFor(source: Source, destination: Destination, bindings: ReadonlyArray<Binding>): ReadonlyArray<Binding> | Decline {
  const outcomes = bindings.map((binding) => carried(source, destination, binding))
  return outcomes.find(isDecline) ?? outcomes.flatMap((outcome) => (isDecline(outcome) ? [] : outcome))
}
