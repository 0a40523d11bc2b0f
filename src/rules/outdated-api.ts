import type { SgNode } from "@ast-grep/napi"
import { escapeRegex, type Reference } from "../syntax/effect-names.ts"
import type { Import } from "../syntax/imports.ts"
import type { Matcher, Replacement } from "./definition.ts"
import { outdatedApi } from "./files.adapter.ts"
import type { Folded } from "./specialise.ts"

/** Something that Effect 4 lacks, as the table names it. */
export interface Outdated {
  readonly kind: "member" | "type" | "module" | "path"
  readonly name: string
  readonly replacement: Replacement
}

interface Names {
  readonly text: string
  readonly imports: ReadonlyArray<Import>
  readonly references: ReadonlyArray<Reference>
}

const entry = <A>(table: Readonly<Record<string, A>> | undefined, key: string): A | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined

const outdated = (kind: Outdated["kind"], name: string, replacement: Replacement | undefined): Outdated | undefined =>
  replacement && { kind, name, replacement }

function outdatedPath(source: string): Outdated | undefined {
  const module = source.replace(/^effect\//, "")
  const own = outdated("path", source, entry(outdatedApi.paths, source))
  if (own || !source.includes("/")) return own
  const asModule = module === source ? undefined : outdated("module", module, entry(outdatedApi.modules, module))
  return asModule ?? outdatedPath(source.slice(0, source.lastIndexOf("/")))
}

/** A project's own barrel may well put old names back, so only Effect's packages are judged. */
function outdatedName({ source, path: [module = "", member] }: Reference): Outdated | undefined {
  if (!/^effect(\/|$)/.test(source) || outdatedPath(source)) return undefined
  if (member !== undefined) return outdated("member", `${module}.${member}`, entry(entry(outdatedApi.members, module), member))
  return source === "effect" ? outdated("module", module, entry(outdatedApi.modules, module)) : undefined
}

/** The types that Effect 3 kept in the namespace that a reference names, each as this file would spell it. */
function outdatedTypes({ source, path, spelling }: Reference): Array<readonly [string, Outdated]> {
  const namespace = path.join(".")
  const types = /^effect(\/|$)/.test(source) ? entry(outdatedApi.types, namespace) : undefined
  return Object.entries(types ?? {}).map(([name, replacement]) => [`${spelling}.${name}`, { kind: "type", name: `${namespace}.${name}`, replacement }])
}

const oneOf = (texts: ReadonlyArray<string>): string => `(?:${texts.map(escapeRegex).join("|")})`

/** Matches each outdated import path, imported name and member of a file. A name is reported where it enters the file. */
export function outdatedMatcher({ text, imports, references }: Names, spelledAs: (references: Array<Reference>) => Folded): Folded {
  const names = references.filter(outdatedName)
  const members = names.filter(({ spelling, local }) => spelling !== local)
  const locals = names.filter(({ spelling, local }) => spelling === local).map(({ local }) => local)
  const types = references.flatMap(outdatedTypes).flatMap(([spelling]) => (text.includes(spelling) ? [spelling] : []))
  const sources = imports.map(({ source }) => source).filter(outdatedPath)

  const options: Array<Matcher> = []
  const values = spelledAs(members)
  if (typeof values === "object") {
    options.push(values, {
      any: [{ kind: "nested_type_identifier" }, { kind: "nested_identifier" }],
      regex: `^${oneOf(members.map(({ spelling }) => spelling))}$`
    })
  }
  if (types.length > 0) options.push({ kind: "nested_type_identifier", regex: `^${oneOf(types)}$` })
  if (locals.length > 0) options.push({ kind: "import_specifier", regex: `(?:^|[ \\n\\t])${oneOf(locals)}$` })
  if (sources.length > 0) {
    const declared = { any: [{ kind: "import_statement" }, { kind: "export_statement" }], field: "source" }
    const loaded = { kind: "arguments", inside: { has: { field: "function", regex: "^(?:require|import)$" } } }
    options.push({ kind: "string", regex: `^.${oneOf(sources)}.$`, any: [{ inside: declared }, { inside: loaded }] })
  }
  return options.length > 0 && { any: options }
}

/** What a node that `outdatedMatcher` found stands for. */
export function outdatedAt(node: SgNode, references: ReadonlyArray<Reference>): Outdated | undefined {
  if (node.kind() === "string") return outdatedPath(node.text().slice(1, -1))
  const spelling = (node.kind() === "import_specifier" ? (node.field("alias") ?? node.field("name")) : node)?.text()
  const reference = references.find((candidate) => candidate.spelling === spelling)
  return reference ? outdatedName(reference) : new Map(references.flatMap(outdatedTypes)).get(spelling ?? "")
}

export function outdatedMessage({ kind, name, replacement: { use, from, hint } }: Outdated): string {
  const instruction =
    kind === "path"
      ? `Import from "${use}" in place of "${name}"`
      : `Use ${use}${from === undefined ? "" : ` from "${from}"`} in place of ${name}`
  return `${instruction}, which Effect 4 does not have.${hint === undefined ? "" : ` ${hint}`}`
}
