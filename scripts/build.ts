import { build } from "esbuild"
await build({ entryPoints: ["src/main.ts"], outfile: "dist/efflint.cjs", bundle: true, platform: "node", target: "node20", mainFields: ["module", "main"], external: ["@ast-grep/*", "@node-rs/*", "@parcel/watcher"], logLevel: "error" })
