import { build, type Plugin } from "esbuild"
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import * as path from "node:path"
import manifest from "../package.json" with { type: "json" }
import { BUILD_ID } from "../src/platform/build.ts"
import * as ruleFiles from "../src/rules/files.adapter.ts"
import { dataFileName, readDataFile } from "../src/semantic/api/data.adapter.ts"
import { bundleOxc } from "./bundle-oxc.ts"

const ENTRIES = {
  efflint: "src/bin.ts",
  cli: "src/main.ts",
  hook: "src/hook/main.ts",
  worker: "src/check/worker.ts",
  plugin: "src/plugin/main.ts",
  index: "src/library/index.adapter.ts",
  library: "src/library/process.adapter.ts"
}

/** Shipped as they are written. */
const COPIED = {
  "eslint.cjs": "src/plugin/entry.cjs",
  "eslint.d.cts": "src/plugin/plugin.d.cts",
  "index.d.cts": "src/library/api.d.cts"
}

/** Large libraries that few runs need get a file each, which the others never read. */
const LIBRARIES: Readonly<Record<string, string>> = {
  babel: "@babel/parser",
  languageserver: "vscode-languageserver/node"
}

/** Values whose JSON is longer than this wait until they are asked for. */
const EAGER_CHARACTERS = 400

/** A string for JSON.parse is quicker to load than the same literal, and V8 leaves an unused getter out of its code cache. */
function lazyObject(object: object): string {
  const fields = Object.entries(object).map(([name, value]) => {
    const [key, json] = [JSON.stringify(name), JSON.stringify(value)]
    return json.length <= EAGER_CHARACTERS
      ? `${key}: ${json}`
      : `get ${key}() { return settle(this, ${key}, ${JSON.stringify(json)}) }`
  })
  return `{ ${fields.join(", ")} }`
}

/** Ships the rules as data, so that no run parses their YAML. */
const inlineRules: Plugin = {
  name: "inline-rules",
  setup: (builder) =>
    builder.onLoad({ filter: /rules[\\/]files\.adapter\.ts$/ }, () => ({
      contents: [
        "const settle = (owner, key, json) => Object.defineProperty(owner, key, { value: JSON.parse(json) })[key]",
        `export const rules = [${ruleFiles.rules.map(lazyObject).join()}]`,
        `export const utils = [${ruleFiles.utils.map(lazyObject).join()}]`,
        `export const outdatedApi = ${lazyObject(ruleFiles.outdatedApi)}`
      ].join("\n")
    }))
}

/** esbuild would wrap a built-in module anew for each file that imports it. */
const shareBuiltIns: Plugin = {
  name: "share-built-ins",
  setup: (builder) => {
    builder.onResolve({ filter: /^node:(?:fs|path)$/ }, ({ path: name, kind, namespace }) =>
      kind === "import-statement" && namespace === "file" ? { path: name, namespace: "shared" } : undefined
    )
    builder.onLoad({ filter: /./, namespace: "shared" }, async ({ path: name }) => {
      const members = Object.keys(await import(name)).filter((member) => member !== "default")
      const exports = members.map((member) => `export const ${member} = /* @__PURE__ */ pick("${member}")`)
      return {
        contents: [`const whole = require("${name}")`, "const pick = (member) => whole[member]", ...exports].join("\n")
      }
    })
  }
}

const separateLibraries: Plugin = {
  name: "separate-libraries",
  setup: (builder) => {
    for (const [file, name] of Object.entries(LIBRARIES)) {
      builder.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
        kind === "entry-point" ? undefined : { path: `./${file}.cjs`, external: true }
      )
    }
  }
}

const { outputFiles } = await build({
  entryPoints: { ...ENTRIES, ...LIBRARIES },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  write: false,
  bundle: true,
  minify: !process.env.EFFLINT_DEBUG,
  lineLimit: process.env.EFFLINT_DEBUG ? 0 : 500,
  platform: "node",
  target: "node20",
  // Code run from V8's cache has `require`, but no `import()`.
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname" },
  mainFields: ["module", "main"],
  external: ["@ast-grep/*", "@node-rs/*", "@parcel/watcher"],
  plugins: [inlineRules, shareBuiltIns, bundleOxc, separateLibraries],
  logLevel: "error"
})

const hash = createHash("sha256").update(JSON.stringify(manifest.dependencies))
for (const { contents } of outputFiles) hash.update(contents)
for (const version of [3, 4] as const) hash.update(readDataFile(version))
const id = hash.digest("hex").slice(0, 16)

/** The form that src/launch/code-cache.adapter.ts runs. esbuild leaves only regexes and comments outside ASCII. */
const asFunction = (code: string): string =>
  `(function (require, __dirname) {${code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n})`

const FORMS: Readonly<Record<string, (code: string) => string>> = {
  efflint: (code) => `#!/usr/bin/env node\n${code}`,
  cli: asFunction,
  hook: asFunction
}

fs.mkdirSync("dist", { recursive: true })
for (const { path: file, text } of outputFiles) {
  const code = text.replaceAll(BUILD_ID, id)
  fs.writeFileSync(file, FORMS[path.basename(file, ".cjs")]?.(code) ?? code)
}
for (const file of [dataFileName(3), dataFileName(4)]) fs.copyFileSync(`src/semantic/api/${file}`, `dist/${file}`)
for (const [name, file] of Object.entries(COPIED)) fs.copyFileSync(file, `dist/${name}`)
fs.chmodSync(manifest.bin.efflint, 0o755)
