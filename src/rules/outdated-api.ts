import type { Model } from "../semantic/model.ts"
import type { EffectName } from "../semantic/names.ts"
import type { Node } from "../syntax/ast.ts"
import type { Replacement } from "./definition.ts"
import { outdatedApi } from "./files.adapter.ts"

/** Something that Effect 4 lacks, as the table names it. */
export interface Outdated {
  readonly kind: "member" | "call" | "type" | "module" | "path"
  readonly name: string
  readonly replacement: Replacement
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

/** A barrel that cannot be read may well put old names back, so only what comes from Effect's package is judged. */
function outdatedName({ specifier, path }: EffectName): Outdated | undefined {
  const [module = "", member, type] = path
  if (!/^effect(\/|$)/.test(specifier) || outdatedPath(specifier) || path.length > 3) return undefined
  if (type !== undefined)
    return outdated("type", path.join("."), entry(entry(outdatedApi.types, `${module}.${member}`), type))
  if (member !== undefined) return outdated("member", path.join("."), entry(entry(outdatedApi.members, module), member))
  return specifier === "effect" ? outdated("module", module, entry(outdatedApi.modules, module)) : undefined
}

/** Which of the table's shapes a call has. Options after a list do not make it several. */
function shapeOf(args: ReadonlyArray<Node>): string {
  if (args[0]?.type === "ThisExpression") return "this"
  const isListed = args.length > 1 && args.at(-1)?.type !== "ObjectExpression"
  if (isListed || args.some(({ type }) => type === "SpreadElement")) return "several"
  return args.length === 0 ? "none" : args.length === 1 ? "one" : "other"
}

function outdatedCall(callee: Node, { specifier, path }: EffectName): Outdated | undefined {
  const { parent } = callee
  if (parent?.type !== "CallExpression" || parent.callee !== callee || !/^effect(\/|$)/.test(specifier))
    return undefined
  const known = entry(outdatedApi.calls, path.join("."))
  return known?.given === shapeOf(parent.arguments) ? outdated("call", path.join("."), known) : undefined
}

function isSpecifier(literal: Node): boolean {
  const { parent } = literal
  if (parent?.type === "CallExpression") return parent.callee.type === "Identifier" && parent.callee.name === "require"
  return !!parent && "source" in parent && parent.source === literal
}

/** What an import path, an imported name or a member stands for. A name is reported where it enters the file. */
export function outdatedAt(node: Node, model: Model): Outdated | undefined {
  if (node.type === "Literal") return isSpecifier(node) ? outdatedPath(String(node.value)) : undefined
  const specifier = [node, node.parent].find((one) => one?.type === "ImportSpecifier")
  const name = model.effectNameOf(specifier?.type === "ImportSpecifier" ? specifier.local : node)
  const isOwnBarrel =
    specifier?.parent?.type === "ImportDeclaration" && specifier.parent.source.value !== name?.specifier
  return name && !isOwnBarrel ? (outdatedName(name) ?? outdatedCall(node, name)) : undefined
}

export function outdatedMessage({ kind, name, replacement: { use, from, hint } }: Outdated): string {
  if (kind === "call") return `Call ${use} as Effect 4 does: these are Effect 3's arguments for ${name}. ${hint}`
  const instruction =
    kind === "path"
      ? `Import from "${use}" in place of "${name}"`
      : `Use ${use}${from === undefined ? "" : ` from "${from}"`} in place of ${name}`
  return `${instruction}, which Effect 4 does not have.${hint === undefined ? "" : ` ${hint}`}`
}
