import { HttpServer } from "@effect/platform"
import { LibsqlClient } from "@effect/sql-libsql"
import { ConfigProvider, Effect, Layer, Logger, LogLevel, ManagedRuntime } from "effect"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, onTestFinished } from "vitest"
import { AppLive } from "../../src/app.ts"
import { clientOf, SECRET_WORD } from "./client.ts"

export type Settings = Record<string, string>

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "user-api-"))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

/** A free port on loopback, a new database and cheap hashes, unless `settings` says otherwise. */
export const testSettings = (settings: Settings = {}) => ({
  HOST: "127.0.0.1",
  PORT: "0",
  SCRYPT_COST: "10",
  DATA_DIR: settings["DATA_DIR"] ?? temporaryDirectory(),
  ...settings
})

export const configLayer = (settings: Settings) =>
  Layer.setConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings))))

const PASSWORD_OR_HASH = new RegExp(`${SECRET_WORD}|scrypt\\$|\\b[\\da-f]{64}\\b`)
const JWT = /eyJ[\w-]+\.[\w-]+\./

export function expectNoSecrets(replies: Array<string>, log: string) {
  expect(replies.join("\n")).not.toMatch(PASSWORD_OR_HASH)
  expect(log).not.toMatch(PASSWORD_OR_HASH)
  expect(log).not.toMatch(JWT)
}

/** Starts the real app for one test. When the test ends, it is stopped and all that it said is searched for secrets. */
export async function startApp(overrides: Settings = {}) {
  const settings = testSettings(overrides)
  const lines: Array<string> = []
  const logger = Logger.map(Logger.jsonLogger, (line) => void lines.push(line))
  const runtime = ManagedRuntime.make(
    AppLive.pipe(
      Layer.provide([
        Logger.replace(Logger.defaultLogger, logger),
        Logger.minimumLogLevel(LogLevel.All),
        configLayer(settings)
      ])
    )
  )
  const stop = () => runtime.dispose()
  onTestFinished(stop)

  const url = await runtime.runPromise(HttpServer.addressFormattedWith(Effect.succeed))
  const client = clientOf(url)
  onTestFinished(async () => {
    await stop()
    expectNoSecrets(client.replies, lines.join("\n"))
  })

  const logged = (message: string) => lines.map((line) => JSON.parse(line)).filter((entry) => entry.message === message)

  /** Runs a statement on the database file, over a connection of its own. */
  const query = (statement: string, ...values: Array<string>) =>
    LibsqlClient.LibsqlClient.pipe(
      Effect.flatMap((sql) => sql.unsafe(statement, values)),
      Effect.provide(LibsqlClient.layer({ url: pathToFileURL(join(settings.DATA_DIR, "users.db")) })),
      Effect.runPromise
    )

  async function signUpAdmin(email: string) {
    const user = await client.signUp(email)
    await query("UPDATE users SET role = 'admin' WHERE id = ?", user.id)
    return user
  }

  return { ...client, url, dataDirectory: settings.DATA_DIR, logged, query, signUpAdmin, stop }
}
