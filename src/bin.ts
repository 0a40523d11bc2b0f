// The package's bin. It only picks a bundle and starts it, so that it stays quick to read and compile.
import { isAgent } from "./hook/agents.ts"
import { runBundle } from "./launch/code-cache.adapter.ts"

const argv = process.argv.slice(2)
const [command = "", agent] = argv

// A hook runs after every edit, so it is spared loading the command-line parser.
const bundle = argv.length === 2 && command === "hook" && isAgent(agent) ? "hook" : "cli"

runBundle(bundle, {
  purpose: ["scan", "fix", "drift", "hook"].includes(command) ? command : "check",
  save: !argv.includes("--no-cache")
})
