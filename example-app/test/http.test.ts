import { once } from "node:events"
import { request } from "node:http"
import { Readable } from "node:stream"
import { describe, expect, test } from "vitest"
import { startApp } from "./support/app.ts"
import { PASSWORD, refusal } from "./support/client.ts"

const registration = JSON.stringify({ email: "one@example.com", name: "One", password: PASSWORD })

/** Sends the headers of a registration, and returns once the server has them. The body is left to the caller. */
async function beginRegistration(url: string) {
  const headers = { "content-type": "application/json", expect: "100-continue" }
  const pending = request(`${url}/auth/register`, { method: "POST", headers })
  await once(pending, "continue")
  return pending
}

describe("bodies", () => {
  const LIMIT = 16 * 1024
  const inChunks = (text: string) =>
    Readable.toWeb(Readable.from(text.match(/.{1,1000}/g)?.map((part) => Buffer.from(part)) ?? []))

  test.each([
    ["of a declared length", (text: string) => text],
    ["sent in chunks", inChunks]
  ])("one %s may reach the limit but not pass it", async (_, encode) => {
    const app = await startApp()
    const post = (bytes: number) => app.call("POST", "/auth/register", { raw: encode(registration.padEnd(bytes)) })
    const tooLarge = { status: 413, body: { _tag: "BodyTooLargeError", maxBytes: LIMIT } }
    expect(await post(LIMIT + 1)).toMatchObject(tooLarge)
    expect(await post(LIMIT * 64)).toMatchObject(tooLarge)
    expect((await post(LIMIT)).status).toBe(201)
  })

  test("every route with a body refuses one that is large, broken or not JSON", async () => {
    const app = await startApp()
    const { path: own, token } = await app.signUp("one@example.com")
    for (const [method, path] of [
      ["POST", "/auth/register"],
      ["POST", "/auth/login"],
      ["PATCH", own]
    ] as const) {
      const send = (raw: string | Uint8Array, type = "application/json; charset=utf-8") =>
        app.call(method, path, { raw, token, headers: { "content-type": type } })
      expect(await send(registration.padEnd(LIMIT + 1))).toMatchObject(refusal(413, "BodyTooLargeError"))
      expect(await send(registration, "text/plain")).toMatchObject(refusal(415, "JsonRequiredError"))
      for (const broken of ["", PASSWORD, registration.slice(0, -1), Buffer.from('{"name":"Zoë"}', "latin1")]) {
        expect(await send(broken)).toMatchObject(refusal(400, "MalformedJsonError"))
      }
      for (const notAnObject of [null, PASSWORD, [PASSWORD]]) {
        expect(await send(JSON.stringify(notAnObject))).toMatchObject(refusal(400, "HttpApiDecodeError"))
      }
    }
  })

  test("a caller who hangs up halfway does not leave a request waiting", async () => {
    const app = await startApp()
    const pending = await beginRegistration(app.url)
    pending.on("error", () => {}).destroy()
    await expect
      .poll(() => app.logged("Request handled"), { timeout: 60_000 })
      .toMatchObject([{ annotations: { status: 499 } }])
  })
})

describe("the service", () => {
  test("documents every route", async () => {
    const app = await startApp()
    const { paths, components } = (await app.call("GET", "/openapi.json")).body
    expect(Object.keys(paths).flatMap((path) => Object.keys(paths[path]).map((method) => `${method} ${path}`))).toEqual(
      [
        "post /auth/register",
        "post /auth/login",
        "get /users/me",
        "get /users",
        "get /users/{id}",
        "patch /users/{id}",
        "delete /users/{id}",
        "get /health"
      ]
    )
    expect(components.schemas.Registration.properties.name.description).toMatch(/1 to 100/)
    const page = await fetch(`${app.url}/docs`)
    expect(await page.text()).toContain("User API")
  })

  test("answers an unknown route in JSON", async () => {
    const app = await startApp()
    expect(await app.call("GET", "/nowhere")).toMatchObject(refusal(404, "UnknownRouteError"))
  })

  test("logs each request under the id on its reply, without the query", async () => {
    const app = await startApp()
    const reply = await app.call("POST", `/auth/register?password=${PASSWORD}`, { raw: registration })
    const requestId = reply.headers.get("x-request-id")
    await app.stop()
    expect(app.logged("User registered")).toMatchObject([{ annotations: { requestId, userId: reply.body.id } }])
    expect(app.logged("Request handled")).toMatchObject([
      { annotations: { requestId, method: "POST", path: "/auth/register", status: 201 } }
    ])
  })

  test("is healthy until its database fails, and then keeps the cause for the log", async () => {
    const app = await startApp()
    expect(await app.call("GET", "/health")).toMatchObject({ status: 200, body: { status: "ok" } })
    await app.query("DROP TABLE users")
    expect(await app.call("GET", "/health")).toMatchObject(refusal(503, "DatabaseUnavailableError"))
    expect(await app.register("one@example.com")).toMatchObject({ status: 500, body: "" })
    expect(app.logged("Request failed")).toMatchObject([{ cause: expect.stringContaining("no such table") }])
  })

  test("logs a damaged row without its hash", async () => {
    const app = await startApp()
    await app.register("one@example.com")
    await app.query("UPDATE users SET created_at = 'never'")
    expect(await app.logIn("one@example.com")).toMatchObject({ status: 500, body: "" })
    expect(app.logged("Request failed")).toMatchObject([{ cause: expect.stringContaining("createdAt") }])
  })
})

describe("stopping", () => {
  test("lets a request under way finish", async () => {
    const app = await startApp({ SHUTDOWN_GRACE: "1 minute" })
    const pending = await beginRegistration(app.url)
    const stopped = app.stop()
    await expect.poll(() => app.logged("Shutting down"), { timeout: 60_000 }).toHaveLength(1)
    const [response] = await once(pending.end(registration), "response")
    expect(response.resume().statusCode).toBe(201)
    await stopped
    expect(app.logged("Requests cut off at shutdown")).toEqual([])
  })

  test("cuts off one that outlasts the grace period", async () => {
    const app = await startApp({ SHUTDOWN_GRACE: "20 millis" })
    const pending = await beginRegistration(app.url)
    const [[error]] = await Promise.all([once(pending, "error"), app.stop()])
    expect(error.code).toBe("ECONNRESET")
    expect(app.logged("Requests cut off at shutdown")).toHaveLength(1)
  })
})
