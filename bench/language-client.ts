// An editor's side of the protocol, for the benchmarks and the tests of `efflint lsp`.
import { spawn } from "node:child_process"
import * as path from "node:path"
import { pathToFileURL } from "node:url"
import {
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type PublishDiagnosticsParams,
  type Range,
  StreamMessageReader,
  StreamMessageWriter
} from "vscode-languageserver/node"
import { BIN } from "./measure.ts"

export interface ClientOptions {
  readonly capabilities?: ClientCapabilities
  readonly flags?: ReadonlyArray<string>
  readonly env?: NodeJS.ProcessEnv
}

const CAPABLE: ClientCapabilities = {
  workspace: {
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    didChangeWatchedFiles: { dynamicRegistration: true }
  }
}

/** Starts the built server on a workspace. Files are named relative to `root`. */
export async function startServer(
  root: string,
  { capabilities = CAPABLE, flags = ["--stdio"], env }: ClientOptions = {}
) {
  const server = spawn(process.execPath, [BIN, "lsp", ...flags], { env, stdio: ["pipe", "pipe", "inherit"] })
  const exited = new Promise<number | null>((resolve) => server.on("exit", resolve))
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin)
  )
  const uriOf = (file: string): string => pathToFileURL(path.resolve(root, file)).href
  const versions = new Map<string, number>()
  const latest = new Map<string, PublishDiagnosticsParams>()
  const waiting = new Set<() => void>()

  connection.onRequest("client/registerCapability", () => null)
  connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
    latest.set(params.uri, params)
    for (const look of waiting) look()
  })
  connection.listen()
  const initialized = await connection.sendRequest<InitializeResult>("initialize", {
    processId: process.pid,
    rootUri: uriOf("."),
    capabilities
  })
  await connection.sendNotification("initialized", {})

  /** The diagnostics of a file's latest version, as soon as there are some that pass `test`. */
  const diagnostics = (file: string, test = (_found: Array<Diagnostic>): boolean => true): Promise<Array<Diagnostic>> =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const shown = latest.get(uriOf(file))
        if (!shown || (versions.has(file) && shown.version !== versions.get(file)) || !test(shown.diagnostics)) return
        waiting.delete(look)
        clearTimeout(limit)
        resolve(shown.diagnostics)
      }
      const giveUp = (): void => reject(new Error(`${file} still shows ${JSON.stringify(latest.get(uriOf(file)))}`))
      const limit = setTimeout(giveUp, 60_000).unref()
      waiting.add(look)
      look()
    })

  const next = (file: string): { uri: string; version: number } => {
    const version = Math.max(versions.get(file) ?? 0, latest.get(uriOf(file))?.version ?? 0) + 1
    versions.set(file, version)
    return { uri: uriOf(file), version }
  }

  return {
    pid: server.pid as number,
    initialized,
    connection,
    uriOf,
    diagnostics,
    open(file: string, text: string): Promise<Array<Diagnostic>> {
      void connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...next(file), languageId: "", text }
      })
      return diagnostics(file)
    },
    /** Replaces `range`, or the whole text. */
    change(file: string, text: string, range?: Range): Promise<Array<Diagnostic>> {
      const contentChanges = [{ text, range }]
      void connection.sendNotification("textDocument/didChange", { textDocument: next(file), contentChanges })
      return diagnostics(file)
    },
    close(file: string): Promise<void> {
      versions.delete(file)
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(file) } })
    },
    /** Gives the server's exit code. */
    async stop(): Promise<number | null> {
      await connection.sendRequest("shutdown")
      await connection.sendNotification("exit")
      return exited
    },
    kill: (): void => void server.kill()
  }
}
