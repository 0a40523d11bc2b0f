import { spawn } from "node:child_process"
import { once } from "node:events"
import { statSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { expectNoSecrets, type Settings, startApp, temporaryDirectory, testSettings } from "./support/app.ts"
import { clientOf, SECRET_WORD } from "./support/client.ts"

describe("data", () => {
  test("users, passwords and tokens outlive a restart, even at a higher hashing cost", async () => {
    const first = await startApp()
    const { email, id, token } = await first.signUp("one@example.com")
    await first.stop()

    const second = await startApp({ DATA_DIR: first.dataDirectory, SCRYPT_COST: "11" })
    expect(await second.call("GET", "/users/me", { token })).toMatchObject({ status: 200, body: { id } })
    expect((await second.logIn(email)).status).toBe(200)
    expect((await second.register(email)).status).toBe(409)
    expect(first.logged("Migration applied")).not.toEqual([])
    expect(second.logged("Migration applied")).toEqual([])
  })

  test.skipIf(process.platform === "win32")("a new directory and its signing secret are private", async () => {
    const { dataDirectory } = await startApp({ DATA_DIR: join(temporaryDirectory(), "new data #1") })
    expect(statSync(dataDirectory).mode & 0o777).toBe(0o700)
    expect(statSync(join(dataDirectory, "jwt-secret")).mode & 0o777).toBe(0o600)
    expect(statSync(join(dataDirectory, "users.db")).isFile()).toBe(true)
  })
})

describe("settings", () => {
  test.each([
    ["PORT", "70000"],
    ["SCRYPT_COST", "cheap"],
    ["JWT_LIFETIME", "0 seconds"],
    ["SHUTDOWN_GRACE", "soon"],
    ["JWT_SECRET", SECRET_WORD],
    ["WELCOME_URL", SECRET_WORD]
  ])("a bad %s stops the start and is named", async (name, value) => {
    const failure = await startApp({ [name]: value }).catch(String)
    // Effect 3 writes `at PORT:` and Effect 4 `at ["PORT"]`. This file runs on both.
    expect(failure).toMatch(new RegExp(`at (?:${name}:|\\["${name}"\\])`))
    expect(failure).not.toContain(SECRET_WORD)
  })

  test("an emptied secret file stops the start", async () => {
    const directory = temporaryDirectory()
    writeFileSync(join(directory, "jwt-secret"), "")
    await expect(startApp({ DATA_DIR: directory })).rejects.toThrow("jwt-secret is too short")
  })
})

describe("commands", () => {
  function run(script: string, settings: Settings, ...args: Array<string>) {
    const child = spawn(process.execPath, ["--import", "tsx", script, ...args], {
      cwd: new URL("..", import.meta.url),
      env: settings
    })
    onTestFinished(() => void child.kill("SIGKILL"))
    let output = ""
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
    return { child, output: () => output, ended: once(child, "close").then(([code]) => ({ code, output })) }
  }

  test("the server starts, make-admin promotes a user while it runs, and SIGTERM stops it", async () => {
    const settings = testSettings()
    const server = run("src/main.ts", settings)
    await expect.poll(server.output, { timeout: 100_000 }).toMatch(/"Listening".*\n/)
    const entries = server
      .output()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
    const client = clientOf(entries.find((entry) => entry.message === "Listening").annotations.url)
    const user = await client.signUp("one@example.com")
    expect((await user.get("/users")).status).toBe(403)

    const makeAdmin = (email: string) => run("src/scripts/make-admin.ts", settings, email).ended
    expect(await Promise.all([makeAdmin("ONE@example.com"), makeAdmin("nobody@example.com")])).toEqual([
      { code: 0, output: "one@example.com is now an admin.\n" },
      { code: 1, output: expect.stringMatching(/^No user has the email nobody@example\.com\..*\n$/) }
    ])
    expect((await user.get("/users")).status).toBe(200)

    server.child.kill("SIGTERM")
    const { code, output } = await server.ended
    expect(code).toBe(0)
    expect(output).toMatch(/"Shutting down".*\n$/)
    expectNoSecrets(client.replies, output)
  })
})
