import { HttpApp, HttpServerError, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { Duration, Effect } from "effect"
import { randomUuid } from "../random.adapter.ts"

const withStandardHeaders = (response: HttpServerResponse.HttpServerResponse, requestId: string) =>
  HttpServerResponse.setHeaders(response, {
    "x-request-id": requestId,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    ...(response.status === 401 && { "www-authenticate": "Bearer" })
  })

/** Gives a request an id, puts it on the reply and on every log line, and logs the outcome. */
export const everyRequest = Effect.fnUntraced(function* (app: HttpApp.Default) {
  const { method, url } = yield* HttpServerRequest.HttpServerRequest
  const requestId = yield* randomUuid
  yield* HttpApp.appendPreResponseHandler((_, response) => Effect.succeed(withStandardHeaders(response, requestId)))

  const [elapsed, exit] = yield* app.pipe(Effect.annotateLogs({ requestId }), Effect.exit, Effect.timed)
  yield* Effect.logInfo("Request handled").pipe(
    Effect.annotateLogs({
      requestId,
      method,
      // Not the query: callers put secrets there by mistake.
      path: url.split("?", 1)[0],
      status: HttpServerError.exitResponse(exit).status,
      durationMs: Math.round(Duration.toMillis(elapsed))
    })
  )
  return yield* exit
})
