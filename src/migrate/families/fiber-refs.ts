// A fiber ref that is only read and set for a region is a `Context.Reference`. Nothing in Effect 4 sets one in place.
import { kindOf } from "../../fix/code/nodes.ts"
import { renamed, thunkOf } from "../calls.ts"
import type { Family, Rewrite } from "../rewrite.ts"
import { typeArgumentsOf } from "../syntax.ts"
import { js } from "../template.ts"

/** A reference is known by its key, so only a ref that is made once, when its module loads, can become one. */
const asReference: Rewrite = ({ file, call, args: [initial, options] }) => {
  const declarator = call?.parent()
  const name = kindOf(declarator) === "variable_declarator" ? declarator?.field("name")?.text() : undefined
  const isTopLevel = /^(?:program|export_statement)$/.test(kindOf(declarator?.parent()?.parent()))
  if (!initial || options || !isTopLevel || name === undefined) return undefined
  const key = `${file.qualifiedName()}/${name}`.replace(/[^\w$@./-]/g, "_")
  return js`@Context.Reference${typeArgumentsOf(call)}("${key}", { defaultValue: ${thunkOf(initial)} })`
}

export const fiberRefs: Family = {
  apis: {
    "FiberRef.unsafeMake": asReference,
    "FiberRef.FiberRef": renamed("Context.Reference"),
    "FiberRef.get": (use) =>
      use.args[0] && kindOf(use.call?.parent()) === "yield_expression" ? use.args[0] : renamed("Effect.service")(use),
    "Effect.locally": renamed("Effect.provideService"),
    "Effect.locallyWith": renamed("Effect.updateService"),
    "Layer.locallyScoped": renamed("Layer.succeed"),
    "FiberRef.currentLogLevel": renamed("References.CurrentLogLevel"),
    "FiberRef.currentMinimumLogLevel": renamed("References.MinimumLogLevel"),
    "FiberRef.currentTracerEnabled": renamed("References.TracerEnabled"),
    "FiberRef.currentTracerTimingEnabled": renamed("References.TracerTimingEnabled")
  }
}
