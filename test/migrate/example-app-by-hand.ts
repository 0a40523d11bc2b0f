import { expect } from "vitest"

const ERROR_REPLIES = `import { Array, Cause, Effect, SchemaIssue } from "effect"
import { HttpRouter, HttpServerError, HttpServerResponse } from "effect/http"
import { HttpApiError } from "effect/http-api"
import { UnknownRouteError } from "../errors.ts"

const invalidRequest = ({ cause }: HttpApiError.HttpApiSchemaError) =>
  HttpServerResponse.jsonUnsafe(
    {
      _tag: "HttpApiDecodeError",
      message: "The request is invalid. See issues.",
      issues: Array.dedupeWith(
        SchemaIssue.makeFormatterStandardSchemaV1()(cause.issue).issues,
        (one, other) => String(one.path) === String(other.path)
      )
    },
    { status: 400 }
  )

const unknownRoute = HttpServerResponse.schemaJson(UnknownRouteError)(new UnknownRouteError(), { status: 404 })

export const ErrorRepliesLive = HttpRouter.middleware(
  (app) =>
    Effect.catchCause(app, (cause) => {
      const error = Cause.squash(cause)
      if (HttpApiError.HttpApiSchemaError.is(error)) return Effect.succeed(invalidRequest(error))
      if (HttpServerError.isHttpServerError(error) && error.reason._tag === "RouteNotFound") return Effect.orDie(unknownRoute)
      const logged = Cause.hasDies(cause) ? Effect.logError("Request failed", cause) : Effect.void
      return Effect.andThen(logged, Effect.failCause(cause))
    }),
  { global: true }
)
`

const CLIENT_ERRORS = `HttpClientError: ({ reason, response }) =>
            response === undefined
              ? new WelcomeDeliveryError({ reason: "connection failed", transient: true })
              : new WelcomeDeliveryError({
                  reason: reason._tag === "StatusCodeError" ? \`status \${response.status}\` : "unreadable reply",
                  transient: TRANSIENT_STATUSES.has(response.status)
                })`

/** Does what the five TODO comments ask for, and no more. */
export function finishByHand(app) {
  const edit = (file, ...changes) => {
    let text = app.read(file).replace(/^ *\/\/ TODO\(effect4\).*\n/m, "")
    for (const [old, fresh] of changes) {
      expect(text, file).toMatch(old)
      text = text.replace(old, () => fresh)
    }
    app.write({ [file]: text })
  }
  edit("src/domain/input.ts", [/,\s*parseOptions: .*/, ""])
  edit("src/domain/page.ts", [/\.annotate\(\{ parseOptions.*/, ""])
  edit("src/http/api.ts", [
    /\.annotate\(OpenApi\.Title/,
    '.annotate(HttpApi.PayloadParseOptions, { errors: "all", onExcessProperty: "error" })' +
      '.annotate(HttpApi.QueryParseOptions, { errors: "all" }).annotate(OpenApi.Title'
  ])
  app.write({ "src/http/error-replies.ts": ERROR_REPLIES })
  edit(
    "src/http/json-body.adapter.ts",
    [/\{ IncomingMessage \} from "node:http"/, '{ Readable } from "node:stream"'],
    [/source: IncomingMessage/, "source: Readable"],
    [
      /  const bytes = /,
      "  if (headers.expect) NodeHttpServerRequest.toServerResponse(request).writeContinue()\n  const bytes = "
    ]
  )
  edit("src/notifications/welcome.ts", [/ *RequestError: .*\n/, ""], [/ResponseError: [^]*?\n {12}\}\)/, CLIENT_ERRORS])
}
