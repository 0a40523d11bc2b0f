// The tools that efflint is compared with, or runs inside. They are large, so they are installed on first use, outside the repository.
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { astGrepBinary } from "../src/custom-rules/ast-grep-binary.adapter.ts"
import { type Command, quit, REPOSITORY, run } from "./measure.ts"

const PEERS = {
  "@effect/tsgo": "0.67.5",
  "@typescript-eslint/parser": "8.77.0",
  effect: "4.0.0-beta.66",
  eslint: "9.39.5",
  "oxlint-plugin-effect": "0.12.1",
  typescript: "5.9.3"
}

/** Installs packages in a folder that later runs use again, and gives its node_modules. */
export function installed(name: string, dependencies: Readonly<Record<string, string>>): string {
  const folder = path.join(os.homedir(), ".cache/efflint-bench", name)
  const [manifest, done] = [JSON.stringify({ private: true, dependencies }), path.join(folder, "installed.json")]
  if (!fs.existsSync(done) || fs.readFileSync(done, "utf8") !== manifest) {
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, "package.json"), manifest)
    const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"]
    execFileSync("npm", ["install", ...flags], { cwd: folder, stdio: ["ignore", 2, 2] })
    fs.writeFileSync(done, manifest)
  }
  return path.join(folder, "node_modules")
}

export const peer = (file: string): string => path.join(installed("peers", PEERS), file)

export const PLUGIN = path.join(REPOSITORY, "dist/eslint.cjs")

/** oxlint on a folder, with one JavaScript plugin's recommended rules and none of its own. */
export async function oxlintWith(plugin: "efflint" | "oxlint-plugin-effect", cwd: string): Promise<Command> {
  const [file, rules] =
    plugin === "efflint"
      ? [PLUGIN, (await import(PLUGIN)).default.configs.recommended.rules]
      : [peer(`${plugin}/dist/plugin.js`), (await import(peer(`${plugin}/dist/presets/recommended.js`))).recommended]
  const config = path.join(cwd, `.oxlint-${plugin}.json`)
  const options = { respectEslintDisableDirectives: false }
  fs.writeFileSync(
    config,
    JSON.stringify({ jsPlugins: [file], plugins: [], categories: { correctness: "off" }, options, rules })
  )
  const oxlint = path.join(REPOSITORY, "node_modules/oxlint/bin/oxlint")
  return { argv: [process.execPath, oxlint, "--config", config, "--format", "json", "."], cwd }
}

export const plainAstGrep = (cwd: string): Command => ({
  argv: [astGrepBinary(), "scan", "--config", path.join(REPOSITORY, "sgconfig.yml"), "--json=stream", "."],
  cwd
})

/** The language service runs only with the compilers that it was built for. */
const TYPED = { "@effect/platform": "0.97.2", effect: "3.22.6", typescript: "7.0.2" }

/** The language service's diagnostics for a folder, which is given a tsconfig.json and Effect 3. */
export function tsgoOn(cwd: string): Command {
  const compilerOptions = {
    strict: true,
    target: "es2023",
    module: "preserve",
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    plugins: [{ name: "@effect/language-service" }]
  }
  fs.writeFileSync(path.join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  fs.symlinkSync(installed("typed", TYPED), path.join(cwd, "../node_modules"), "junction")
  const project = path.join(cwd, "tsconfig.json")
  const command = { argv: [peer(".bin/effect-tsgo"), "diagnostics", "--project", project, "--format", "json"], cwd }
  // It exits 1 on findings and on a failure alike.
  const { stdout } = run(command)
  return stdout.includes('"diagnostics"') ? command : quit(`effect-tsgo gave no report: ${stdout}`)
}
