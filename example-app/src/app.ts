import { HttpApiBuilder, HttpApiSwagger, HttpServer } from "@effect/platform"
import { NodeContext, NodeHttpClient } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { Sessions } from "./auth/sessions.ts"
import { DatabaseLive } from "./database/client.ts"
import { ErrorRepliesLive } from "./http/error-replies.ts"
import { everyRequest } from "./http/every-request.ts"
import { ApiLive } from "./http/handlers.ts"
import { DrainLive, ListenerLive } from "./http/listener.adapter.ts"
import { Users } from "./users/users.ts"

const announce = HttpServer.addressFormattedWith((url) =>
  Effect.logInfo("Listening").pipe(Effect.annotateLogs({ url, docs: `${url}/docs` }))
)

/**
 * The whole service. Layers start from the bottom of this list and stop from the top, so the
 * requests under way finish first, then the notifications, and the database closes last.
 */
export const AppLive = Layer.effectDiscard(announce).pipe(
  Layer.provide(DrainLive),
  Layer.provide(HttpApiBuilder.serve(everyRequest)),
  Layer.provide([HttpApiSwagger.layer({ path: "/docs" }), HttpApiBuilder.middlewareOpenApi(), ErrorRepliesLive]),
  Layer.provide(ApiLive),
  Layer.provideMerge(ListenerLive),
  Layer.provide([Users.Default, Sessions.Default]),
  Layer.provide(DatabaseLive),
  Layer.provide([NodeContext.layer, NodeHttpClient.layer])
)
