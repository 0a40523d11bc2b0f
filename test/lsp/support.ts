import * as fs from "node:fs"
import * as path from "node:path"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished } from "vitest"
import { TextDocument } from "vscode-languageserver-textdocument"
import { startServer } from "../../bench/language-client.ts"
import { effect3, env, project } from "../support/project.ts"

export const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } }

/** Each diagnostic as "line code". */
export const brief = (diagnostics) => diagnostics.map(({ range, code }) => `${range.start.line + 1} ${code}`)

/** A diagnostic, or a finding of the JSON report, in one form. */
export const fromDiagnostic = ({ code, severity, message, range: { start, end } }) =>
  `${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1} ${["", "error", "warning"][severity]} ${code} ${message}`
export const fromFinding = ({ rule, severity, message, line, column, endLine, endColumn }) =>
  `${line}:${column}-${endLine}:${endColumn} ${severity} ${rule} ${message}`

/** A project of real files with the server running on it. */
export async function editor(files, options = {}) {
  const folder = project({ ...effect3, ...files })
  const client = await startServer(folder.root, { env, ...options })
  onTestFinished(client.kill)
  const textDocument = (file) => ({ uri: client.uriOf(file) })

  return {
    ...folder,
    ...client,
    open: (file, text = folder.read(file)) => client.open(file, text),
    /** Waits until a file shows exactly these, each as "line code". */
    shows: (file, expected) => client.diagnostics(file, (found) => brief(found).join() === expected.join()),
    /** Writes files as another program would, and tells the server as a watching editor does. */
    writeWatched(more) {
      folder.write(more)
      const changes = Object.keys(more).map((file) => ({ uri: client.uriOf(file), type: 2 }))
      return client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes })
    },
    actions: (file, context = {}, range = EVERYWHERE) =>
      client.connection.sendRequest("textDocument/codeAction", {
        textDocument: textDocument(file),
        range,
        context: { diagnostics: [], ...context }
      }),
    hover: (file, line, character) =>
      client.connection.sendRequest("textDocument/hover", {
        textDocument: textDocument(file),
        position: { line, character }
      }),

    /** The texts that an action leaves, by file. `buffers` has those that differ from the disk. */
    apply({ edit }, buffers = {}) {
      const texts = {}
      const changes =
        edit.documentChanges ?? Object.entries(edit.changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }))
      for (const { kind, uri, textDocument: target, edits } of changes) {
        const file = path.relative(folder.root, fileURLToPath(uri ?? target.uri))
        if (kind === "create") expect(file in buffers || fs.existsSync(folder.at(file))).toBe(false)
        texts[file] =
          kind === "create"
            ? ""
            : TextDocument.applyEdits(
                TextDocument.create("", "", 0, texts[file] ?? buffers[file] ?? folder.read(file)),
                edits
              )
      }
      return texts
    }
  }
}
