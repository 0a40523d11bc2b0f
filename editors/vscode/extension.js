// Starts the workspace's own efflint, so that the editor and CI agree. All the work is the server's.
const { existsSync } = require("node:fs")
const { dirname, join } = require("node:path")
const { commands, window, workspace } = require("vscode")
const { LanguageClient } = require("vscode-languageclient/node")

const FILES = "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,svelte,vue,astro,md,mdx}"

let client

function installedAbove(folder) {
  const bin = join(folder, "node_modules/efflint/dist/efflint.cjs")
  return existsSync(bin) ? bin : dirname(folder) === folder ? undefined : installedAbove(dirname(folder))
}

function serverCommand() {
  const configured = workspace.getConfiguration("efflint").get("command")
  if (configured.length > 0) return configured
  // In a monorepo, only the package of an open file may have it.
  const open = workspace.textDocuments.filter(({ uri }) => uri.scheme === "file" && workspace.getWorkspaceFolder(uri))
  const folders = [...(workspace.workspaceFolders ?? []), ...open].map(({ uri }) => uri.fsPath)
  const bin = folders.map(installedAbove).find(Boolean)
  return bin ? ["node", bin, "lsp", "--stdio"] : []
}

async function start() {
  if (client) return
  const [command, ...args] = serverCommand()
  if (!command) return
  client = new LanguageClient("efflint", { command, args }, { documentSelector: [{ scheme: "file", pattern: FILES }] })
  await client.start()
}

async function deactivate() {
  const stopping = client
  client = undefined
  if (stopping?.isRunning()) await stopping.dispose()
}

async function restart() {
  await deactivate()
  await start()
  if (!client)
    window.showWarningMessage('efflint is not installed in this workspace. Install it, or set "efflint.command".')
}

function activate({ subscriptions }) {
  subscriptions.push(
    commands.registerCommand("efflint.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("efflint") && restart()),
    workspace.onDidOpenTextDocument(start)
  )
  return start()
}

module.exports = { activate, deactivate }
