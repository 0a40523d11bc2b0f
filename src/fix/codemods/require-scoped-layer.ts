import type { Edit } from "../../core/edit.ts"
import { keyOf, type Node } from "../../syntax/ast.ts"
import { modelNode, span } from "../code/model.ts"
import { type Codemod, type Site, unsafe } from "../codemod.ts"
import { insertAt, replace } from "../edits.ts"

/** What gives a constructor a scope in Effect 3, by the `Layer.effect` that takes it or the option that it is the value of. */
export function withScope({ source, api }: Site, maker: Node): Array<Edit> {
  const name = source.model.apiOf(maker)
  if (name?.startsWith("Layer.effect")) return [replace(span(maker), api(name.replace("effect", "scoped")))]
  const option = maker.type === "Property" ? maker : maker.parent
  if (option?.type !== "Property" || keyOf(option.key, option.computed) !== "effect") return []
  return [option.shorthand ? insertAt(option.start, "scoped: ") : replace(span(option.key), "scoped")]
}

export const requireScopedLayer: Codemod = (site) => unsafe(...withScope(site, modelNode(site.source, site.node)))
