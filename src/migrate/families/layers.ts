import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { argumentsOf, isFunction, isSame, kindOf, nearest } from "../../fix/code/nodes.ts"
import { extentOf } from "../../syntax/parse.ts"
import { calling, composed, dual, nameCalled, renamed, resultOf } from "../calls.ts"
import { rename } from "../names.ts"
import type { Family, Migration, Rewrite } from "../rewrite.ts"
import { typeArgumentsOf } from "../syntax.ts"
import { api, js } from "../template.ts"

const providesLayer = (file: Migration, call: SgNode, layer: SgNode): boolean =>
  argumentsOf(call).at(-1)?.text() === layer.text() && nameCalled(file, call) === "Effect.provide"

/** Whether code further out provides the same layer: around a node, or where the top-level constant that holds it is used. */
function isProvidedAround(file: Migration, node: SgNode, layer: SgNode, followsName = true): boolean {
  const { end } = extentOf(node)
  const ancestors = node.ancestors()
  const isProvided = ancestors
    .filter((outer) => kindOf(outer) === "call_expression")
    .flatMap((call) => [call, ...argumentsOf(call).filter((step) => extentOf(step).start >= end)])
    .some((call) => kindOf(call) === "call_expression" && providesLayer(file, call, layer))
  const name = ancestors
    .slice(-4)
    .find((outer) => kindOf(outer) === "variable_declarator")
    ?.field("name")
  if (isProvided || !name || !followsName) return isProvided
  return usesOf(file, name.text()).some((use) => !isSame(use, name) && isProvidedAround(file, use, layer, false))
}

/** Effect 3 built a layer anew for each `provide`. Effect 4 shares it with any `provide` further out, unless told not to. */
const provide: Rewrite = (use) => {
  const { file, call } = use
  const [, layer] = dual(use, 2)
  if (!call || !layer || (file.typeOf(layer) !== "Layer" && kindOf(layer) !== "array")) return
  const isYielded = kindOf(nearest(call, isFunction)).startsWith("generator_function")
  if (isYielded || isProvidedAround(file, call, layer)) file.wrap(layer, js`${layer}, { local: true }`)
}

export const layers: Family = {
  apis: {
    "Effect.provide": provide,
    "Layer.fail": ({ args: [error] }) => error && js`@Layer.effectDiscard(@Effect.fail(${error}))`,
    "Layer.die": ({ args: [defect] }) => defect && js`@Layer.effectDiscard(@Effect.die(${defect}))`,
    "Layer.scope": () => js`@Layer.effect(@Scope.Scope, @Effect.scope)`,
    "Layer.context": ({ call }) => call && js`@Layer.effectContext(@Effect.context${typeArgumentsOf(call)}())`,
    "Layer.service": ({ args: [tag] }) => tag && js`@Layer.effect(${tag}, ${tag})`,
    "Layer.discard": ({ args: [layer] }) => layer && js`@Layer.provide(@Layer.empty, ${layer})`,
    "Layer.orElse": (use) => {
      const [self, that] = dual(use, 2)
      return that && calling(api("Layer.catch"), self, js`() => ${resultOf(that)}`)
    },
    "Layer.mapError": (use) => {
      const [, f] = dual(use, 2)
      if (!f) return
      rename(use, "Layer.catch")
      use.file.wrap(
        f,
        composed(use.file, f, (error) => js`@Layer.unwrap(@Effect.fail(${error}))`)
      )
    },
    "Layer.setClock": ({ args: [clock] }) => clock && js`@Layer.succeed(@Clock.Clock, ${clock})`,
    "Layer.setTracer": ({ args: [tracer] }) => tracer && js`@Layer.succeed(@Tracer.Tracer, ${tracer})`,
    "Layer.setTracerEnabled": ({ args: [isOn] }) => isOn && js`@Layer.succeed(@References.TracerEnabled, ${isOn})`,
    "Effect.withClock": (use) => {
      const [self, clock] = dual(use, 2)
      return clock && calling(api("Effect.provideService"), self, api("Clock.Clock"), clock)
    },
    "ManagedRuntime.ManagedRuntime.Context": renamed("ManagedRuntime.ManagedRuntime.Services"),
    "TestContext.TestContext": () => js`@TestClock.layer()`,
    // Effect 4 keeps none of these metrics unless asked to.
    "RuntimeFlags.disableRuntimeMetrics": () => api("Layer.empty"),
    "RuntimeFlags.enableRuntimeMetrics": () => api("Metric.enableRuntimeMetricsLayer")
  }
}
