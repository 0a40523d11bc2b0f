import { NodeContext } from "@effect/platform-node"
import { Effect, Layer, Logger, LogLevel, Redacted } from "effect"
import { decodeJwt, decodeProtectedHeader, type JWTPayload, SignJWT, UnsecuredJWT } from "jose"
import { randomBytes, randomUUID } from "node:crypto"
import { describe, expect, test } from "vitest"
import { Passwords } from "../src/auth/passwords.adapter.ts"
import { Sessions } from "../src/auth/sessions.ts"
import { Tokens } from "../src/auth/tokens.adapter.ts"
import { Email } from "../src/domain/user.ts"
import { InvalidCredentialsError } from "../src/errors.ts"
import { UserRepository } from "../src/users/repository.ts"
import { configLayer, startApp, testSettings } from "./support/app.ts"
import { badFields, OTHER_PASSWORD, PASSWORD, refusal, SECRET_WORD } from "./support/client.ts"

describe("register", () => {
  test("creates a plain user, with the email and the name tidied", async () => {
    const app = await startApp()
    const json = { email: " One@Example.COM ", name: " Zoë 李 ", password: PASSWORD }
    const { body, status } = await app.call("POST", "/auth/register", { json })
    expect(status).toBe(201)
    expect(body).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      email: "one@example.com",
      name: "Zoë 李",
      role: "user",
      createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      updatedAt: body.createdAt
    })
  })

  test("stores a salted scrypt hash", async () => {
    const app = await startApp()
    await app.register("one@example.com")
    await app.register("two@example.com")
    const [one, two] = await app.query("SELECT password_hash FROM users")
    expect(one).toEqual({ password_hash: expect.stringMatching(/^scrypt\$10\$[\da-f]{32}\$[\da-f]{64}$/) })
    expect(two).not.toEqual(one)
  })

  test("refuses an email that is taken, in any letter case", async () => {
    const app = await startApp()
    await app.register("one@example.com")
    expect(await app.register("ONE@example.com")).toMatchObject(refusal(409, "EmailTakenError"))
  })

  test("lets exactly one of many simultaneous registrations of an email win", async () => {
    const app = await startApp()
    const replies = await Promise.all(Array.from({ length: 8 }, () => app.register("one@example.com")))
    expect(replies.map((reply) => reply.status).sort()).toEqual([201, 409, 409, 409, 409, 409, 409, 409])
    expect(await app.query("SELECT email FROM users")).toHaveLength(1)
  })

  test.each([
    ["missing", {}],
    ["of the wrong type", { email: 1, name: null, password: [PASSWORD] }],
    ["too short", { email: "a@b", name: "  ", password: SECRET_WORD }],
    ["too long", { email: `${"a".repeat(250)}@example.com`, name: "n".repeat(101), password: PASSWORD.repeat(30) }],
    ["mixed up", { email: PASSWORD, name: `${PASSWORD}\u0000`, password: { password: PASSWORD } }]
  ])("names every field that is %s", async (_, json) => {
    const app = await startApp()
    const reply = await app.call("POST", "/auth/register", { json })
    expect(reply).toMatchObject(refusal(400, "HttpApiDecodeError"))
    expect(badFields(reply)).toEqual(["email", "name", "password"])
  })

  test("refuses a role or an id chosen by the caller", async () => {
    const app = await startApp()
    const json = { email: "one@example.com", name: "One", password: PASSWORD, role: "admin", id: randomUUID() }
    expect(badFields(await app.call("POST", "/auth/register", { json }))).toEqual(["id", "role"])
    expect(await app.query("SELECT id FROM users")).toEqual([])
  })
})

describe("log in", () => {
  test("gives a token with the configured issuer and lifetime", async () => {
    const app = await startApp({ JWT_ISSUER: "tests", JWT_LIFETIME: "5 minutes" })
    const { body: user } = await app.register("one@example.com")
    const { body: session } = await app.logIn(" ONE@example.com")
    const expiry = Date.parse(session.expiresAt) / 1000
    expect(decodeProtectedHeader(session.token).alg).toBe("HS256")
    expect(decodeJwt(session.token)).toMatchObject({ sub: user.id, iss: "tests", iat: expiry - 300, exp: expiry })
    expect(await app.call("GET", "/users/me", { token: session.token })).toMatchObject({ status: 200, body: user })
  })

  test("accepts an accented password however it is encoded", async () => {
    const app = await startApp()
    await app.register("one@example.com", `${PASSWORD} \u00e9`)
    expect((await app.logIn("one@example.com", `${PASSWORD} e\u0301`)).status).toBe(200)
  })

  test("answers a wrong password and an unknown email alike", async () => {
    const app = await startApp()
    await app.register("one@example.com")
    const wrong = await app.logIn("one@example.com", OTHER_PASSWORD)
    expect(wrong).toMatchObject(refusal(401, "InvalidCredentialsError"))
    expect(await app.logIn("nobody@example.com")).toMatchObject({ status: wrong.status, body: wrong.body })
  })

  test("does the work of a password check for an unknown email too", async () => {
    const checked: Array<string> = []
    const watchedPasswords = Layer.effect(
      Passwords,
      Effect.map(Passwords, (real) =>
        Passwords.make({
          hash: real.hash,
          verify: (password, hash) => Effect.tap(real.verify(password, hash), () => checked.push(Redacted.value(hash)))
        })
      )
    ).pipe(Layer.provide(Passwords.Default))
    const sessions = Sessions.DefaultWithoutDependencies.pipe(
      Layer.provide([watchedPasswords, UserRepository.Default, Tokens.Default]),
      Layer.provide([
        NodeContext.layer,
        Logger.minimumLogLevel(LogLevel.None),
        configLayer(testSettings({ SCRYPT_COST: "11" }))
      ])
    )
    const error = await Sessions.pipe(
      Effect.flatMap(({ logIn }) =>
        logIn({ email: Email.to.make("nobody@example.com"), password: Redacted.make(PASSWORD) })
      ),
      Effect.flip,
      Effect.provide(sessions),
      Effect.runPromise
    )
    expect(error).toBeInstanceOf(InvalidCredentialsError)
    expect(checked).toEqual([expect.stringMatching(/^scrypt\$11\$/)])
  })
})

describe("tokens", () => {
  const newSecret = () => randomBytes(48).toString("base64")

  test("only a live token, signed here with HS256, is accepted", async () => {
    const secret = newSecret()
    const app = await startApp({ JWT_SECRET: secret })
    const user = await app.signUp("one@example.com")
    const other = await app.signUp("two@example.com")
    const claims: JWTPayload = decodeJwt(user.token)
    const { exp: _, ...withoutExpiry } = claims
    const sign = (payload: JWTPayload, alg = "HS256", key = secret) =>
      new SignJWT(payload).setProtectedHeader({ alg }).sign(Buffer.from(key))
    const me = (token: string) => app.call("GET", "/users/me", { token })

    expect((await me(await sign(claims))).status).toBe(200)
    const refused = {
      expired: await sign({ ...claims, exp: Number(claims.iat) - 1 }),
      "no expiry": await sign(withoutExpiry),
      "another issuer": await sign({ ...claims, iss: "elsewhere" }),
      "another algorithm": await sign(claims, "HS512"),
      "another key": await sign(claims, "HS256", newSecret()),
      unsigned: new UnsecuredJWT(claims).encode(),
      "another user's claims": user.token
        .split(".")
        .with(1, other.token.split(".")[1] ?? "")
        .join("."),
      "unknown user": await sign({ ...claims, sub: randomUUID() }),
      "malformed subject": await sign({ ...claims, sub: "1" }),
      "not a token": "nonsense"
    }
    for (const [kind, token] of Object.entries(refused)) {
      expect(await me(token), kind).toMatchObject(refusal(401, "InvalidTokenError"))
    }
  })

  test("every route under /users asks for one before it looks at the request", async () => {
    const app = await startApp()
    const replies = [
      await app.call("GET", "/users/me"),
      await app.call("GET", "/users?limit=0"),
      await app.call("GET", "/users/1"),
      await app.call("PATCH", "/users/1", { raw: "{" }),
      await app.call("DELETE", "/users/1")
    ]
    for (const reply of replies) {
      expect(reply).toMatchObject(refusal(401, "InvalidTokenError"))
      expect(reply.headers.get("www-authenticate")).toBe("Bearer")
    }
  })
})
