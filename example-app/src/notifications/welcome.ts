import { HttpClient, HttpClientRequest, HttpClientResponse, HttpIncomingMessage } from "@effect/platform"
import { Effect, FiberSet, Option, Redacted, Schedule, Schema } from "effect"
import { ShutdownGrace, WelcomeConfig } from "../config.ts"
import { User } from "../domain/user.ts"
import { WelcomeDeliveryError } from "../errors.ts"

const WelcomeMessage = Schema.Struct({ userId: User.fields.id, email: User.fields.email, name: User.fields.name })

const MessageId = Schema.NonEmptyString.pipe(Schema.maxLength(200), Schema.brand("MessageId"))
const Receipt = Schema.Struct({ id: MessageId })

const MAX_RECEIPT_BYTES = 16 * 1024
const TRANSIENT_STATUSES = new Set([408, 429, 500, 502, 503, 504])

/** Tells an outside service about each new user. Does nothing unless `WELCOME_URL` is set. */
export class Welcome extends Effect.Service<Welcome>()("Welcome", {
  scoped: Effect.gen(function* () {
    const { timeout, url } = yield* WelcomeConfig
    const grace = yield* ShutdownGrace
    const client = (yield* HttpClient.HttpClient).pipe(HttpClient.filterStatusOk, HttpClient.withScope)

    const deliveries = yield* FiberSet.make()
    yield* Effect.addFinalizer(() =>
      FiberSet.awaitEmpty(deliveries).pipe(
        Effect.interruptible,
        Effect.timeout(grace),
        Effect.catchTag("TimeoutException", () => Effect.logWarning("Welcome notifications dropped at shutdown"))
      )
    )

    const post = Effect.fn("Welcome.post")(function* (target: Redacted.Redacted, { email, id, name }: User) {
      const request = yield* HttpClientRequest.post(Redacted.value(target)).pipe(
        // An attempt that timed out may still have arrived. The key lets the receiver drop the repeat.
        HttpClientRequest.setHeader("idempotency-key", id),
        HttpClientRequest.schemaBodyJson(WelcomeMessage)({ userId: id, email, name }),
        Effect.orDie
      )
      const response = yield* client.execute(request)
      return yield* HttpClientResponse.schemaBodyJson(Receipt)(response).pipe(
        HttpIncomingMessage.withMaxBodySize(Option.some(MAX_RECEIPT_BYTES))
      )
    }, Effect.scoped)

    const deliver = (target: Redacted.Redacted, user: User) =>
      post(target, user).pipe(
        Effect.timeout(timeout),
        // The client's own errors quote the URL, so only the kind of failure is kept.
        Effect.catchTags({
          TimeoutException: () => new WelcomeDeliveryError({ reason: "timeout", transient: true }),
          RequestError: () => new WelcomeDeliveryError({ reason: "connection failed", transient: true }),
          ParseError: () => new WelcomeDeliveryError({ reason: "unreadable reply", transient: false }),
          ResponseError: ({ reason, response }) =>
            new WelcomeDeliveryError({
              reason: reason === "StatusCode" ? `status ${response.status}` : "unreadable reply",
              transient: TRANSIENT_STATUSES.has(response.status)
            })
        }),
        Effect.retry({
          times: 2,
          schedule: Schedule.jittered(Schedule.exponential("200 millis")),
          while: (e) => e.transient
        }),
        Effect.tap((receipt) => Effect.logInfo("Welcome sent").pipe(Effect.annotateLogs({ messageId: receipt.id }))),
        Effect.catchTag("WelcomeDeliveryError", ({ reason }) =>
          Effect.logWarning("Welcome not sent").pipe(Effect.annotateLogs({ reason }))
        ),
        Effect.annotateLogs({ userId: user.id })
      )

    /** Returns at once and cannot fail: the delivery goes on in the background. */
    const send = Effect.fn("Welcome.send")(function* (user: User) {
      if (Option.isSome(url)) yield* FiberSet.run(deliveries, Effect.interruptible(deliver(url.value, user)))
    })

    return { send }
  })
}) {}
