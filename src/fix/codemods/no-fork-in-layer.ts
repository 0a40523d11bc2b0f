import { forksLeftByLayers } from "../../semantic/flow/constructors.ts"
import { majorOf } from "../code/effect.ts"
import { modelNode } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { withScope } from "./require-scoped-layer.ts"

export const noForkInLayer: Codemod = (site) => {
  const { node, source, api } = site
  const fork = modelNode(source, node)
  const maker = forksLeftByLayers(source.model).get(fork)
  if (!maker) return decline("its layer is not in sight")
  const isEffect3 = majorOf(source) === 3 || source.model.apiOf(fork) === "Effect.fork"
  return unsafe(replace(node, api("Effect.forkScoped")), ...(isEffect3 ? withScope(site, maker) : []))
}
