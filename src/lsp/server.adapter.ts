import * as Effect from "effect/Effect"
import { TextDocument } from "vscode-languageserver-textdocument"
import {
  type ClientCapabilities,
  CodeActionTriggerKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocuments,
  TextDocumentSyncKind
} from "vscode-languageserver/node"
import { version } from "../../package.json"
import { docOf, makeSession, type SessionOptions } from "../check/session.ts"
import { ruleDocs } from "../rules/catalog.ts"
import { makeChecker } from "./checker.ts"
import { type Client, codeActionKinds, codeActions } from "./code-actions.ts"
import { hoverOf } from "./hover.ts"
import { fileOf, rangeOf, touches, uriOf } from "./positions.ts"

/** Some editors watch no files, and none watches those outside its workspace. */
const POLL_MS = 1000

const WATCHED = "**/*.{json,jsonc,yml,yaml,lock,md,mdx,ts,tsx,mts,cts,js,jsx,mjs,cjs,svelte,vue,astro}"

/** Messages name files from the working directory, and a project with no marker of its own is rooted there. */
function enterWorkspace({ workspaceFolders, rootUri }: InitializeParams): void {
  try {
    process.chdir(fileOf(workspaceFolders?.[0]?.uri ?? rootUri ?? "") ?? ".")
  } catch {
    // The folder is gone. Each file's own path still leads to its config.
  }
}

function listen(options: SessionOptions): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const byFile = new Map<string, TextDocument>()
  let capabilities: ClientCapabilities = {}

  const identify: Client["identify"] = (file) => {
    const { uri = uriOf(file), version = null } = byFile.get(file) ?? {}
    return { uri, version }
  }
  const checker = makeChecker(makeSession(options), (file, diagnostics) => {
    const { uri, version } = identify(file)
    void connection.sendDiagnostics({ uri, diagnostics, ...(version !== null && { version }) })
  })

  connection.onInitialize((params) => {
    capabilities = params.capabilities
    enterWorkspace(params)
    return {
      serverInfo: { name: "efflint", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds },
        hoverProvider: true
      }
    }
  })

  connection.onInitialized(() => {
    setInterval(() => checker.refresh({ isCertain: false }), POLL_MS).unref()
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch(() => connection.console.info("The editor does not watch files, so efflint looks for changes itself."))
  })

  connection.onDidChangeWatchedFiles(() => checker.refresh({ isCertain: true }))
  documents.onDidSave(() => checker.refresh({ isCertain: true }))

  documents.onDidChangeContent(({ document }) => {
    const file = fileOf(document.uri)
    if (file === undefined) return
    byFile.set(file, document)
    checker.setText(file, document.getText())
  })

  documents.onDidClose(({ document }) => {
    const file = fileOf(document.uri)
    if (file === undefined) return
    checker.close(file)
    byFile.delete(file)
  })

  connection.onCodeAction((params) => {
    const file = fileOf(params.textDocument.uri) ?? ""
    if (params.context.triggerKind === CodeActionTriggerKind.Automatic && checker.isHalfTyped(file)) return []
    // An edit for another file must fit that file as it is now.
    checker.refresh({ isCertain: false })
    const checked = checker.checkedOf(file)
    return checked ? codeActions(checked, params, { capabilities, identify }) : []
  })

  connection.onHover(({ textDocument, position }) => {
    const file = fileOf(textDocument.uri) ?? ""
    const checked = checker.checkedOf(file)
    const formats = capabilities.textDocument?.hover?.contentFormat
    return hoverOf(
      checker.findingsOf(file).filter((finding) => touches(rangeOf(finding), { start: position, end: position })),
      (rule) => (checked ? docOf(checked, rule) : ruleDocs.get(rule)),
      formats && !formats.includes("markdown") ? "plaintext" : "markdown"
    )
  })

  documents.listen(connection)
  connection.listen()
}

/** Speaks the Language Server Protocol on standard input and output. The connection ends the process. */
export const serve = (options: SessionOptions): Effect.Effect<never> =>
  Effect.zipRight(
    Effect.sync(() => listen(options)),
    Effect.never
  )
