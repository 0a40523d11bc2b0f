import { HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { type Duration, Effect, Layer } from "effect"
import { createServer, type Server } from "node:http"
import { ServerConfig, ShutdownGrace } from "../config.ts"

/** Stops listening, lets the requests under way finish, and cuts off those that outlast the grace period. */
const drain = Effect.fn("drain")(function* (server: Server, grace: Duration.Duration) {
  yield* Effect.logInfo("Shutting down")
  const closed = Effect.async<void>((resume) => {
    server.close(() => resume(Effect.void))
  })
  // A keep-alive connection stays open after its last reply, and would hold up `close`.
  const closeIdle = Effect.sync(() => server.closeIdleConnections()).pipe(Effect.delay("50 millis"), Effect.forever)
  yield* Effect.race(closed, closeIdle).pipe(
    Effect.interruptible,
    Effect.timeout(grace),
    Effect.catchTag("TimeoutException", () => Effect.logWarning("Requests cut off at shutdown")),
    Effect.ensuring(Effect.sync(() => server.closeAllConnections()))
  )
})

export class NodeServer extends Effect.Service<NodeServer>()("NodeServer", {
  sync: () => ({
    server: createServer({ headersTimeout: 10_000, requestTimeout: 30_000, connectionsCheckingInterval: 5000 })
  })
}) {}

const listen = Effect.gen(function* () {
  const { host, port } = yield* ServerConfig
  const { server } = yield* NodeServer
  return yield* NodeHttpServer.make(() => server, { host, port })
})

export const ListenerLive = Layer.merge(Layer.scoped(HttpServer.HttpServer, listen), NodeHttpServer.layerContext).pipe(
  Layer.provideMerge(NodeServer.Default)
)

/** Goes above the layer that serves, so that requests are still answered while the server drains. */
export const DrainLive = Layer.scopedDiscard(
  Effect.gen(function* () {
    const grace = yield* ShutdownGrace
    const { server } = yield* NodeServer
    yield* Effect.addFinalizer(() => drain(server, grace))
  })
)
