import { HttpApiBuilder, HttpApiError, type HttpApp, type HttpServerError, HttpServerResponse } from "@effect/platform"
import { Effect } from "effect"
import { UnknownRouteError } from "../errors.ts"
import { Api } from "./api.ts"

// Schema's default messages end by quoting the value. This covers any field that lacks a message of its own.
const withoutValues = ({ issues }: HttpApiError.HttpApiDecodeError) =>
  new HttpApiError.HttpApiDecodeError({
    message: "The request is invalid. See issues.",
    issues: issues.map((issue) => ({ ...issue, message: issue.message.replace(/, actual .*/s, "") }))
  })

const unknownRoute = HttpServerResponse.schemaJson(UnknownRouteError)(new UnknownRouteError(), { status: 404 })

/** Handles the failures that come from the framework or from a bug. A defect is logged, and answered with an empty 500. */
export const ErrorRepliesLive = HttpApiBuilder.middleware(
  Api,
  (app: HttpApp.Default<HttpApiError.HttpApiDecodeError | HttpServerError.RouteNotFound>) =>
    app.pipe(
      Effect.catchTags({
        HttpApiDecodeError: withoutValues,
        RouteNotFound: () => Effect.orDie(unknownRoute)
      }),
      Effect.tapDefect((cause) => Effect.logError("Request failed", cause))
    )
)
