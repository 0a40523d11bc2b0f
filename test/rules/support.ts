import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { createRequire } from "node:module"
import * as path from "node:path"
import { scanText } from "../../src/check/scan-text.ts"
import { rules } from "../../src/rules/catalog.ts"
import { roleTest } from "../../src/workspace/roles.ts"
import { project, repository } from "../support/project.ts"

const roleOf = roleTest()
const everyRule = Object.fromEntries(rules.map(({ id, severity }) => [id, severity]))

/** The findings of one text at a path below an imaginary project's root, with every rule on to the letter, unless `only` names one. */
export function scan(file, text, { version = "unknown", exhaustive = false, only = undefined, isStrict = true } = {}) {
  const settings = {
    path: file,
    role: roleOf(file),
    isStrict,
    version,
    scope: "effect",
    barrels: { specifiers: [], files: [] },
    severities: only ? { [only]: "error" } : everyRule,
    ownRuleIds: []
  }
  return scanText({ file: path.resolve("/project", file), text, settings, exhaustive }).findings
}

const installed = (...parts) => path.join(repository, "node_modules", ...parts)

const platform = fs.readdirSync(installed("@ast-grep")).find((name) => name.startsWith("cli-"))
const binary = createRequire(import.meta.url).resolve(
  `@ast-grep/${platform}/ast-grep${process.platform === "win32" ? ".exe" : ""}`
)

export const astGrep = (args, cwd = repository) =>
  spawnSync(binary, args, { cwd, encoding: "utf8", maxBuffer: Infinity })

/** Where an example says that it lives, in a first line such as `// src/errors.ts`. */
export const pathOf = ({ code, language }) => /^\/\/ (\S+\.[cm]?[jt]sx?)\b/.exec(code)?.[1] ?? `src/orders.${language}`

/** The module that examples import as "./errors.js". */
export const ERRORS = `import { Data } from "effect"
export class OutOfStock extends Data.TaggedError("OutOfStock")<{ readonly sku: string }> {}
export class PaymentError extends Data.TaggedError("PaymentError")<{ readonly cause: unknown }> {}
`

/** A project in which "effect" is the real package of this major version. */
export function effectProject(major, files) {
  const compilerOptions = {
    target: "es2023",
    module: "preserve",
    preserveSymlinks: true,
    jsx: "react-jsx",
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: ["node"]
  }
  const made = project({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files
  })
  fs.mkdirSync(made.at("node_modules"))
  for (const name of fs.readdirSync(installed()).filter((name) => !name.startsWith("."))) {
    fs.symlinkSync(
      installed(name === "effect" && major === "4" ? "effect4" : name),
      made.at(`node_modules/${name}`),
      "junction"
    )
  }
  return made
}

/** What the compiler prints for a project, and whether it accepts it. */
export function compile({ root }) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [installed("typescript/bin/tsc"), "--pretty", "false"],
    { cwd: root, encoding: "utf8" }
  )
  return { accepted: status === 0, output: stdout + stderr }
}
