// The smaller changes in Effect's other packages: vitest, workflow, RPC, atoms, AI and OpenTelemetry.
import { flagged, followWith, renamed } from "../calls.ts"
import { type Access, type Family, forAll, type Rewrite } from "../rewrite.ts"
import { propertiesOf, removeItems } from "../syntax.ts"
import { js } from "../template.ts"

/** Every test has a scope now. */
function scopedTest({ file, owner, property }: Access): void {
  const isTester =
    file.apiAt(owner)?.from === "@effect/vitest" || (owner.text() === "it" && file.text.includes("@effect/vitest"))
  if (isTester) file.replace(property, property.text() === "scoped" ? "effect" : "live")
}

/** Effect 3 always sent JSON. */
const withJson: Rewrite = (use) =>
  use.file.text.includes("OtlpSerialization")
    ? undefined
    : followWith(use, 1, js`@Layer.provide(@OtlpSerialization.layerJson)`)

export const packages: Family = {
  apis: {
    "Workflow.make": ({ file, args: [options] }) => {
      const name = propertiesOf(options).get("name")
      if (!options || !name) return
      removeItems(file, [name.node])
      file.wrap(options, js`${name.value}, ${options}`)
    },
    "RpcMiddleware.Tag": flagged(
      "changed",
      "Use RpcMiddleware.Service<Self, { provides }>()(id, { error }). Its layer now gets the handler's effect, and provides the service to it."
    ),
    "RpcServer.layerHttpRouter": renamed("RpcServer.layerHttp"),
    "RpcServer.layerProtocolHttpRouter": renamed("RpcServer.layerProtocolHttp"),
    "RpcServer.layerProtocolWebsocketRouter": renamed("RpcServer.layerProtocolWebsocket"),
    "RpcServer.toHttpApp": renamed("RpcServer.toHttpEffect"),
    "atom/Result.Result": renamed("AsyncResult.AsyncResult"),
    "atom/Result.isResult": renamed("AsyncResult.isAsyncResult"),
    "atom/Registry.Registry": renamed("AtomRegistry.AtomRegistry"),
    "ai/Prompt.merge": renamed("ai/Prompt.concat"),
    "ai/Chat.Service": renamed("ai/Chat.Chat"),
    "otel/Otlp.layer": (use) =>
      use.file.text.includes("OtlpSerialization") ? undefined : renamed("Otlp.layerJson")(use),
    ...forAll("otel/OtlpTracer.layer otel/OtlpLogger.layer otel/OtlpMetrics.layer", withJson)
  },
  properties: forAll("scoped scopedLive", scopedTest)
}
