import { HttpApiMiddleware, HttpServerRequest } from "@effect/platform"
import { NodeHttpServerRequest } from "@effect/platform-node"
import { Effect, Layer, Schema } from "effect"
import type { IncomingMessage } from "node:http"
import { BodyTooLargeError, JsonRequiredError, MalformedJsonError } from "../errors.ts"

const MAX_BODY_BYTES = 16 * 1024

/**
 * Hands the endpoint a request whose body is known to be small, well-formed JSON. Left to itself, HttpApi
 * answers broken JSON with an empty reply and an error that quotes the body, and a large body by hanging up.
 */
export class JsonBody extends HttpApiMiddleware.Tag<JsonBody>()("JsonBody", {
  provides: HttpServerRequest.HttpServerRequest,
  failure: Schema.Union(JsonRequiredError, BodyTooLargeError, MalformedJsonError)
}) {}

// Counts the bytes that arrive, since a chunked body declares no length. Past the limit the stream
// flows on unheard, so that the caller can finish sending and read the refusal.
const readBody = (source: IncomingMessage) =>
  Effect.async<Buffer, BodyTooLargeError>((resume) => {
    const chunks: Array<Buffer> = []
    let size = 0
    const onEnd = () => resume(Effect.succeed(Buffer.concat(chunks)))
    const onData = (chunk: Buffer) => {
      size += chunk.length
      chunks.push(chunk)
      if (size <= MAX_BODY_BYTES) return
      source.off("data", onData).off("end", onEnd)
      resume(Effect.fail(new BodyTooLargeError({ maxBytes: MAX_BODY_BYTES })))
    }
    source.on("data", onData).once("end", onEnd)
  })

const utf8 = new TextDecoder("utf-8", { fatal: true })
const decodeJson = Schema.decode(Schema.parseJson())

const checkedRequest = Effect.gen(function* () {
  const request = yield* HttpServerRequest.HttpServerRequest
  const { headers, method, url } = request
  if (!/^application\/json\s*(;|$)/i.test(headers["content-type"] ?? "")) return yield* new JsonRequiredError()

  const bytes = yield* readBody(NodeHttpServerRequest.toIncomingMessage(request))
  const body = yield* Effect.try({ try: () => utf8.decode(bytes), catch: () => new MalformedJsonError() })
  yield* decodeJson(body).pipe(Effect.mapError(() => new MalformedJsonError()))
  // A web Request is only the carrier of the body: it would throw on some URLs and headers that Node accepts.
  return HttpServerRequest.fromWeb(new Request("http://localhost", { method, body })).modify({ url, headers })
})

export const JsonBodyLive = Layer.succeed(JsonBody, checkedRequest)
