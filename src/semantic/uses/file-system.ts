import type { EffectVersion } from "../../core/finding.ts"
import type { Node } from "../../syntax/ast.ts"
import { isAtEdge } from "../edges/edges.ts"
import type { Model } from "../model.ts"

/** What `fs` has and Effect's `FileSystem` has not. */
const ONLY_IN_FS = /^(?:statfs|lchmod|lchown|lutimes|constants)(?:Sync)?$/
const SINCE_EFFECT_4 = /^(?:lstat|glob)(?:Sync)?$/

/** Whether `FileSystem` could take over from an import of `fs`: it has the function, and some use is not at an edge. */
export function fileSystemWouldDo(model: Model, load: Node, version: EffectVersion): boolean {
  if (load.type !== "ImportDeclaration") return !isAtEdge(model, load)
  const isReplaceable = (use: Node): boolean => {
    let member = use
    while (member.parent?.type === "MemberExpression" && member.parent.object === member) member = member.parent
    const name = model.nameOf(member)
    const isLacking = (part: string): boolean => ONLY_IN_FS.test(part) || (version === "3" && SINCE_EFFECT_4.test(part))
    return !(name?.kind === "package" && name.path.some(isLacking)) && !isAtEdge(model, use)
  }
  const uses = load.specifiers.flatMap(({ local }) => {
    const binding = model.lookup(local.name, load)
    return binding ? model.referencesTo(binding) : []
  })
  return uses.length === 0 || uses.some(isReplaceable)
}
