import { randomUUID } from "node:crypto"
import { describe, expect, test } from "vitest"
import { startApp } from "./support/app.ts"
import { badFields, OTHER_PASSWORD, PASSWORD, refusal, SECRET_WORD } from "./support/client.ts"

async function setUp() {
  const app = await startApp()
  const admin = await app.signUpAdmin("admin@example.com")
  const one = await app.signUp("one@example.com")
  const two = await app.signUp("two@example.com")
  return { app, admin, one, two }
}

const forbidden = refusal(403, "AdminRequiredError")
const revoked = refusal(401, "InvalidTokenError")
const nobody = `/users/${randomUUID()}`

describe("a user", () => {
  test("reads their own record", async () => {
    const { one } = await setUp()
    const me = await one.get("/users/me")
    expect(me).toMatchObject({ status: 200, body: { id: one.id, email: one.email, role: "user" } })
    expect((await one.get(one.path)).body).toEqual(me.body)
  })

  test("cannot list, read, change, promote or delete another", async () => {
    const { one, two } = await setUp()
    const before = await two.get("/users/me")
    expect(await one.get("/users")).toMatchObject(forbidden)
    expect(await one.get(two.path)).toMatchObject(forbidden)
    expect(await one.patch(two.path, { name: "Changed" })).toMatchObject(forbidden)
    expect(await one.patch(two.path, { password: OTHER_PASSWORD, currentPassword: PASSWORD })).toMatchObject(forbidden)
    expect(await one.patch(two.path, { role: "admin" })).toMatchObject(forbidden)
    expect(await one.delete(two.path)).toMatchObject(forbidden)
    expect((await two.get("/users/me")).body).toEqual(before.body)
  })

  test("cannot learn whether an id exists", async () => {
    const { one } = await setUp()
    expect(await one.get(nobody)).toMatchObject(forbidden)
  })

  test("cannot promote themselves, and the rest of that patch is dropped", async () => {
    const { one } = await setUp()
    expect(await one.patch(one.path, { name: "Changed", role: "admin" })).toMatchObject(forbidden)
    expect((await one.get("/users/me")).body).toMatchObject({ name: "Test User", role: "user" })
  })

  test("may send their role back unchanged, for their own record only", async () => {
    const { one, two } = await setUp()
    const saved = { status: 200, body: { name: "Changed", role: "user" } }
    expect(await one.patch(one.path, { name: "Changed", role: "user" })).toMatchObject(saved)
    expect(await one.patch(one.path, { role: "user" })).toMatchObject(saved)
    expect(await one.patch(two.path, { role: "user" })).toMatchObject(forbidden)
  })

  test("deletes their account, which ends their token and frees the email", async () => {
    const { app, one } = await setUp()
    expect(await one.delete(one.path)).toMatchObject({ status: 204, body: "" })
    expect((await app.logIn(one.email)).status).toBe(401)
    expect((await app.register(one.email)).status).toBe(201)
    expect(await one.get("/users/me")).toMatchObject(revoked)
  })
})

describe("a patch", () => {
  test("changes only the given fields, of that user only", async () => {
    const { app, one, two } = await setUp()
    const past = "2020-01-01T00:00:00.000Z"
    await app.query("UPDATE users SET updated_at = ?", past)
    const { body: before } = await one.get(one.path)
    const name = "Robert'); --"
    const { body: after } = await one.patch(one.path, { name })
    expect(after).toEqual({ ...before, name, updatedAt: expect.not.stringMatching(past) })
    expect((await one.get(one.path)).body).toEqual(after)
    expect((await two.get(two.path)).body).toMatchObject({ name: "Test User", updatedAt: past })
  })

  test("moves the login to a new email, unless it is taken", async () => {
    const { app, one } = await setUp()
    expect(await one.patch(one.path, { email: "TWO@example.com" })).toMatchObject(refusal(409, "EmailTakenError"))
    expect((await one.patch(one.path, { email: one.email })).status).toBe(200)
    expect((await one.patch(one.path, { email: "New@example.com" })).body.email).toBe("new@example.com")
    expect((await app.logIn("new@example.com")).status).toBe(200)
    expect((await app.logIn(one.email)).status).toBe(401)
  })

  test("is refused when empty", async () => {
    const { one } = await setUp()
    expect(await one.patch(one.path, {})).toMatchObject(refusal(400, "EmptyPatchError"))
    expect(await one.patch(one.path, { currentPassword: PASSWORD })).toMatchObject(refusal(400, "EmptyPatchError"))
  })

  test("has all its bad fields named at once", async () => {
    const { one } = await setUp()
    const json = {
      email: "x",
      name: null,
      role: "root",
      password: SECRET_WORD,
      currentPassword: [PASSWORD],
      pasword: PASSWORD
    }
    expect(badFields(await one.patch(one.path, json))).toEqual(Object.keys(json).sort())
  })

  test("of one's own password needs the present one, and ends older tokens", async () => {
    const { app, one } = await setUp()
    const unconfirmed = refusal(403, "PasswordNotConfirmedError")
    const password = OTHER_PASSWORD
    expect(await one.patch(one.path, { password })).toMatchObject(unconfirmed)
    expect(await one.patch(one.path, { password, currentPassword: password })).toMatchObject(unconfirmed)
    expect((await one.patch(one.path, { password, currentPassword: PASSWORD })).status).toBe(200)
    expect(await one.get("/users/me")).toMatchObject(revoked)
    expect((await app.logIn(one.email)).status).toBe(401)
    const { token } = (await app.logIn(one.email, password)).body
    expect((await app.call("GET", "/users/me", { token })).status).toBe(200)
  })
})

describe("an admin", () => {
  test("lists users a page at a time, oldest first", async () => {
    const { admin, one, two } = await setUp()
    const page = async (query: string) => (await admin.get(`/users${query}`)).body
    const [first, second, third] = [admin, one, two].map(({ id }) => ({ id }))
    expect(await page("")).toMatchObject({ items: [first, second, third], total: 3, limit: 20, offset: 0 })
    expect(await page("?limit=2")).toMatchObject({ items: [first, second], total: 3 })
    expect(await page("?limit=2&offset=2")).toMatchObject({ items: [third], total: 3, limit: 2, offset: 2 })
    expect(await page("?offset=3")).toMatchObject({ items: [], total: 3 })
  })

  test("is told of a bad page or id", async () => {
    const { admin } = await setUp()
    for (const query of ["limit=0&offset=-1", "limit=101&offset=1e30", "limit=1.5&offset=x"]) {
      expect(badFields(await admin.get(`/users?${query}`)), query).toEqual(["limit", "offset"])
    }
    expect(badFields(await admin.get("/users/1"))).toEqual(["id"])
  })

  test("reads another user, resets their password and deletes them", async () => {
    const { admin, app, one } = await setUp()
    expect((await admin.get(one.path)).body.email).toBe(one.email)
    expect((await admin.patch(one.path, { password: OTHER_PASSWORD })).status).toBe(200)
    expect(await one.get("/users/me")).toMatchObject(revoked)
    expect((await app.logIn(one.email, OTHER_PASSWORD)).status).toBe(200)
    expect((await admin.delete(one.path)).status).toBe(204)
    expect((await admin.get(one.path)).status).toBe(404)
  })

  test("is told when a user does not exist", async () => {
    const { admin } = await setUp()
    const missing = refusal(404, "UserNotFoundError")
    expect(await admin.get(nobody)).toMatchObject(missing)
    expect(await admin.patch(nobody, { name: "Changed" })).toMatchObject(missing)
    expect(await admin.delete(nobody)).toMatchObject(missing)
  })

  test("promotes and demotes, with effect on tokens already issued", async () => {
    const { admin, one } = await setUp()
    await admin.patch(one.path, { role: "admin" })
    expect((await one.get("/users")).status).toBe(200)
    await admin.patch(one.path, { role: "user" })
    expect(await one.get("/users")).toMatchObject(forbidden)
  })

  test("cannot step down or leave as the last one", async () => {
    const { admin, one } = await setUp()
    expect(await admin.patch(admin.path, { role: "user" })).toMatchObject(refusal(409, "LastAdminError"))
    expect(await admin.delete(admin.path)).toMatchObject(refusal(409, "LastAdminError"))
    await admin.patch(one.path, { role: "admin" })
    expect((await admin.delete(admin.path)).status).toBe(204)
  })

  test("remains when the last two go at the same moment", async () => {
    const { admin, app, one } = await setUp()
    await admin.patch(one.path, { role: "admin" })
    const replies = await Promise.all([admin.patch(admin.path, { role: "user" }), one.delete(one.path)])
    expect(replies.filter((reply) => reply.status === 409)).toHaveLength(1)
    expect(await app.query("SELECT id FROM users WHERE role = 'admin'")).toHaveLength(1)
  })
})
