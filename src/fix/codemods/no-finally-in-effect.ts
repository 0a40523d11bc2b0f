import { textOf } from "../code/file.ts"
import { indentAt } from "../code/layout.ts"
import { styleOf } from "../code/style.ts"
import { piped } from "../code/wrappers.ts"
import { type Codemod, decline, isDecline } from "../codemod.ts"
import { flowOf, generatorFor, soleEffect } from "../try/blocks.ts"
import { ensuring } from "../try/finalizer.ts"
import { replaceTry } from "../try/replacement.ts"

export const noFinallyInEffect: Codemod = (site) => {
  const { node, source } = site
  const [body, finalizer] = [node.field("body"), node.field("finalizer")?.field("body")]
  if (!body || !finalizer) return decline("it is not a plain try")
  const flow = flowOf(source, node, body)
  if (isDecline(flow)) return flow
  const margin = indentAt(source, node)
  const step = ensuring(site, finalizer, margin + styleOf(source).indent)
  if (typeof step !== "string") return step
  const sole = soleEffect(source, body, flow)
  const effect = piped(source, margin, sole ? textOf(source, sole) : generatorFor(site, body, flow, margin), [step])
  return replaceTry(source, node, flow, `yield* ${effect}`)
}
