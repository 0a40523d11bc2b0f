import { build, type Plugin } from "esbuild"
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import * as path from "node:path"
import manifest from "../package.json" with { type: "json" }
import { BUILD_ID } from "../src/launch/build.ts"
import * as ruleFiles from "../src/rules/files.adapter.ts"

const ENTRIES = { efflint: "src/bin.ts", cli: "src/main.ts", hook: "src/hook/main.ts", worker: "src/scan/worker.ts" }

/** Large libraries that few runs need get a file each, which the others never read. */
const LIBRARIES: Readonly<Record<string, string>> = { babel: "@babel/parser", yaml: "yaml" }

/** Ships the rules as data. A string for JSON.parse is quicker to load than the same object literal. */
const inlineRules: Plugin = {
  name: "inline-rules",
  setup: (builder) =>
    builder.onLoad({ filter: /rules[\\/]files\.adapter\.ts$/ }, () => ({
      contents: Object.entries(ruleFiles)
        .map(([name, value]) => `export const ${name} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))})`)
        .join("\n")
    }))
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
  lineLimit: 500,
  platform: "node",
  target: "node20",
  // Code run from V8's cache has `require`, but no `import()`.
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname" },
  mainFields: ["module", "main"],
  external: ["@ast-grep/*", "@node-rs/*", "@parcel/watcher"],
  plugins: [inlineRules, separateLibraries],
  logLevel: "error"
})

const hash = createHash("sha256").update(JSON.stringify(manifest.dependencies))
for (const { contents } of outputFiles) hash.update(contents)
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
fs.chmodSync(manifest.bin.efflint, 0o755)
