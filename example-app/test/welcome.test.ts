import { once } from "node:events"
import { createServer, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { expect, onTestFinished, test } from "vitest"
import { type Settings, startApp } from "./support/app.ts"
import { SECRET_WORD } from "./support/client.ts"

type Answer = (response: ServerResponse) => void

const reply =
  (status: number, body = ""): Answer =>
  (response) =>
    response.writeHead(status).end(body)
const receipt = reply(200, '{"id":"message-1"}')
const hangUp: Answer = (response) => response.destroy()
const silence: Answer = () => {}

/** Starts the app beside a receiver that gives these answers in turn, and then repeats the last. */
async function setUp(answers: Array<Answer>, settings: Settings = {}) {
  const received: Array<{ key: unknown; body: unknown }> = []
  const receiver = createServer(async (request, response) => {
    const body = await json(request)
    const answer = answers[received.length] ?? answers.at(-1)
    received.push({ key: request.headers["idempotency-key"], body })
    answer?.(response)
  })
  await once(receiver.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => receiver.close().closeAllConnections())
  // The secret word in the URL fails any test whose log quotes it.
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hooks/${SECRET_WORD}`
  const app = await startApp({ WELCOME_URL: url, WELCOME_TIMEOUT: "1 minute", SHUTDOWN_GRACE: "1 minute", ...settings })
  const { body: user, status } = await app.register("one@example.com")
  expect(status).toBe(201)
  return { app, received, user }
}

// Stopping the app waits for its deliveries, so these tests need not.

test("is off unless its URL is set", async () => {
  const app = await startApp()
  expect((await app.register("one@example.com")).status).toBe(201)
  await app.stop()
  expect([...app.logged("Welcome sent"), ...app.logged("Welcome not sent")]).toEqual([])
})

test("is sent once for each new user, and its receipt is logged", async () => {
  const { app, received, user } = await setUp([receipt])
  await app.register(user.email)
  await app.stop()
  expect(received).toEqual([{ key: user.id, body: { userId: user.id, email: user.email, name: user.name } }])
  expect(app.logged("Welcome sent")).toMatchObject([{ annotations: { userId: user.id, messageId: "message-1" } }])
})

test("is retried under the same key after a transient failure", async () => {
  const { app, received, user } = await setUp([hangUp, reply(429), receipt])
  await app.stop()
  expect(received.map(({ key }) => key)).toEqual([user.id, user.id, user.id])
  expect(app.logged("Welcome sent")).toHaveLength(1)
})

test.each([
  { when: "the receiver stays down", answer: reply(503), attempts: 3, reason: "status 503" },
  { when: "it is refused", answer: reply(400), attempts: 1, reason: "status 400" },
  { when: "the reply is not JSON", answer: reply(200, "thanks"), attempts: 1, reason: "unreadable reply" },
  { when: "the reply has no id", answer: reply(200, "{}"), attempts: 1, reason: "unreadable reply" },
  {
    when: "the reply is huge",
    answer: reply(200, '{"id":"1"}'.padEnd(100_000)),
    attempts: 1,
    reason: "unreadable reply"
  }
])("is given up and logged when $when", async ({ answer, attempts, reason }) => {
  const { app, received, user } = await setUp([answer])
  await app.stop()
  expect(received).toHaveLength(attempts)
  expect(app.logged("Welcome not sent")).toMatchObject([{ logLevel: "WARN", annotations: { userId: user.id, reason } }])
})

test("times out when the receiver is silent", async () => {
  const { app } = await setUp([silence], { WELCOME_TIMEOUT: "100 millis" })
  await app.stop()
  expect(app.logged("Welcome not sent")).toMatchObject([{ annotations: { reason: "timeout" } }])
})

test("holds up neither the registration nor, past the grace period, the shutdown", async () => {
  const { app, received } = await setUp([silence], { SHUTDOWN_GRACE: "20 millis" })
  await expect.poll(() => received, { timeout: 60_000 }).toHaveLength(1)
  await app.stop()
  expect(app.logged("Welcome notifications dropped at shutdown")).toHaveLength(1)
})
