import { build, type Plugin } from "esbuild"
import * as ruleFiles from "../src/rules/files.adapter.ts"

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

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/efflint.cjs",
  banner: { js: "#!/usr/bin/env node" },
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external: ["@ast-grep/*", "@node-rs/*", "@parcel/watcher"],
  plugins: [inlineRules],
  logLevel: "error"
})
