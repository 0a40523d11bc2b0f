import * as path from "node:path"
import { expect, test } from "vitest"
import { withTexts, workingTreeReader } from "../../src/platform/file-reader.adapter.ts"
import { makeResolver } from "../../src/workspace/resolve/resolver.ts"
import { project } from "../support/project.ts"

/** `expected` maps "importer specifier" to the file that it leads to. Objects are written as JSON, and targets are created. */
function expectResolved(files, expected) {
  const targets = Object.values(expected).flatMap((file) => (file ? [[file, ""]] : []))
  const texts = Object.entries(files).map(([file, text]) => [
    file,
    typeof text === "string" ? text : JSON.stringify(text)
  ])
  const { root, at } = project(Object.fromEntries([...targets, ...texts]))
  const resolver = makeResolver(workingTreeReader)
  const actual = Object.keys(expected).map((key) => {
    const [from, specifier] = key.split(" ")
    const file = resolver.resolve(at(from), specifier)
    return [key, file && path.relative(root, file).replaceAll(path.sep, "/")]
  })
  expect(Object.fromEntries(actual)).toEqual(expected)
}

test("relative imports", () => {
  expectResolved(
    { "a.js": "", "a.d.ts": "", "look.css": "", "node_modules/x/index.js": "" },
    {
      "m.ts ./a.js": "a.ts",
      "m.ts ./a": "a.ts",
      "m.ts ./a.ts": "a.ts",
      "m.ts ./a/": "a/index.ts",
      "a/m.ts .": "a/index.ts",
      "a/b/m.ts ..": "a/index.ts",
      "m.ts ./view.js": "view.tsx",
      "m.ts ./b.mjs": "b.mts",
      "m.ts ./c.cjs": "c.cts",
      "m.ts ./plain.js": "plain.js",
      "m.ts ./user.service": "user.service.ts",
      "m.ts ./types.js": "types.d.ts",
      "m.ts ./Card.svelte": "Card.svelte",
      "m.ts ./state.svelte": "state.svelte.ts",
      "m.ts ./look.css": undefined,
      "m.ts ./a.ts?raw": undefined,
      "m.ts ./gone": undefined,
      "m.ts ./node_modules/x/index.js": undefined,
      "m.ts x": undefined,
      "m.ts node:fs": undefined
    }
  )
})

test("paths and baseUrl, inherited and through references", () => {
  const aliases = (paths, more = {}) => ({ compilerOptions: { paths }, ...more })
  expectResolved(
    {
      "package.json": { workspaces: ["presets"] },
      "presets/package.json": { name: "@x/presets" },
      "presets/app.json": '// shared\n{ "compilerOptions": { "paths": { "~/*": ["${configDir}/src/*"], } } }',
      "one/tsconfig.json": { extends: ["../base", "@x/presets/app.json", "@tsconfig/absent"] },
      "base.json": aliases({ "@/*": ["./gone/*", "./lib/*"], "@/deep/*": ["./deeper/*"], exact: ["./lib/e.ts"] }),
      "two/tsconfig.json": { extends: "../base.json" },
      "three/jsconfig.json": { compilerOptions: { baseUrl: "src", paths: { "ui/*": ["parts/*"] } } },
      "vite/tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }]
      },
      "vite/tsconfig.app.json": aliases({ "@/*": ["./src/*"] }, { include: ["src/**/*.ts"] }),
      "vite/tsconfig.node.json": aliases({ "@/*": ["./server/*"] }, { include: ["server"] })
    },
    {
      "one/m.ts ~/a.js": "one/src/a.ts",
      "one/m.ts @/a": undefined,
      "two/m.ts @/a": "lib/a.ts",
      "two/m.ts @/deep/a": "deeper/a.ts",
      "two/m.ts exact": "lib/e.ts",
      "three/m.js util": "three/src/util.js",
      "three/m.js ui/a": "three/src/parts/a.jsx",
      "vite/src/m.ts @/a": "vite/src/a.ts",
      "vite/server/m.ts @/a": "vite/server/a.ts"
    }
  )
})

test("workspace packages lead to their source, built or not", () => {
  expectResolved(
    {
      "pnpm-workspace.yaml":
        "packages: # all\r\n- 'libs/**'\r\n\r\n- app # ours\r\n- \"!libs/old\"\r\ncatalog:\r\n  - other",
      "app/package.json": {
        name: "app",
        exports: { "./own": "./src/own.ts" },
        imports: { "#db/*": { types: "./dist/db/*.d.ts" }, "#core": "@x/core" },
        dependencies: { linked: "link:../outside", renamed: "workspace:@x/core@*", legacy: "^1.0.0", forked: "npm:y@1" }
      },
      "libs/a/core/package.json": {
        name: "@x/core",
        exports: {
          ".": { types: "./dist/dts/index.d.ts", import: "./dist/esm/index.js" },
          "./*": { import: "./build/*.mjs" },
          "./custom": { default: "./dist/bundle.js", "@x/source": "./code/custom.ts" },
          "./internal/*": null
        }
      },
      "libs/a/core/dist/esm/index.js": "",
      "libs/a/core/dist/bundle.js": "",
      "libs/a/core/src/internal/a.ts": "",
      "libs/b/package.json": { name: "legacy", main: "lib/main.js" },
      "libs/forked/package.json": { name: "forked" },
      "libs/forked/index.ts": "",
      "libs/old/package.json": { name: "old" },
      "libs/old/index.ts": "",
      "outside/package.json": { name: "outside" }
    },
    {
      "app/m.ts @x/core": "libs/a/core/src/index.ts",
      "app/m.ts renamed": "libs/a/core/src/index.ts",
      "app/m.ts #core": "libs/a/core/src/index.ts",
      "app/m.ts @x/core/types/User": "libs/a/core/src/types/User.ts",
      "app/m.ts @x/core/custom": "libs/a/core/code/custom.ts",
      "app/m.ts @x/core/internal/a": undefined,
      "app/m.ts legacy": "libs/b/src/main.ts",
      "app/m.ts legacy/lib/more.js": "libs/b/src/more.ts",
      "app/m.ts linked": "outside/index.ts",
      "app/m.ts app/own": "app/src/own.ts",
      "app/m.ts #db/users": "app/src/db/users.ts",
      "app/src/routes/m.ts $lib/api": "app/src/lib/api.ts",
      "app/m.ts forked": undefined,
      "app/m.ts old": undefined
    }
  )
})

test.each([
  ["package.json", { workspaces: { packages: ["./libs/*/"] } }],
  ["pnpm-workspace.yaml", 'packages: [\n  "apps/*",\n  libs/* ]\n'],
  ["deno.jsonc", { workspace: ["./libs/a"] }]
])("members listed in %s", (file, content) => {
  expectResolved({ [file]: content, "libs/a/package.json": { name: "a" } }, { "m.ts a": "libs/a/src/index.ts" })
})

test("Deno's members and import maps", () => {
  expectResolved(
    {
      "deno.json": { workspace: ["a", "b"], imports: { "@/": "./shared/", effect: "npm:effect@3" } },
      "a/deno.json": { name: "@x/a", exports: "./mod.ts" },
      "b/deno.json": { imports: { db: "./db.ts" } }
    },
    { "b/m.ts @x/a": "a/mod.ts", "b/m.ts db": "b/db.ts", "b/m.ts @/c.ts": "shared/c.ts", "b/m.ts effect": undefined }
  )
})

test("broken, cyclic and odd manifests resolve nothing, and spoil nothing else", () => {
  expectResolved(
    {
      "package.json": { workspaces: ["*", 7, "", "!"], imports: 3, dependencies: null },
      "tsconfig.json": { extends: "./other.json", references: [{ path: "." }, null] },
      "other.json": { extends: "./tsconfig.json", compilerOptions: { paths: { "~/*": ["./*"], bad: 1 } } },
      "broken/package.json": '{ "name": "broken", ',
      "broken/index.ts": "",
      "deep/tsconfig.json": "[".repeat(100_000),
      "binary/tsconfig.json": "\0\0\0",
      "odd/package.json": { name: "odd", exports: { "./(*": "./*.ts", ".": 4 } }
    },
    {
      "m.ts ~/a": "a.ts",
      "m.ts bad": undefined,
      "m.ts #a": undefined,
      "m.ts broken": undefined,
      "m.ts odd/(a": undefined,
      "m.ts constructor": undefined,
      "deep/m.ts ~/a": undefined,
      "binary/m.ts ~/a": undefined
    }
  )
})

test("it reads only what an import calls for, once, and sees unsaved files", () => {
  const { at } = project({
    "package.json": '{ "workspaces": ["libs/*"] }',
    "libs/a/package.json": '{ "name": "a" }',
    "libs/b/package.json": '{ "name": "b", "main": "b.ts" }',
    "libs/b/b.ts": ""
  })
  const reader = withTexts(workingTreeReader, new Map([[at("new.ts"), ""]]))
  const asked = []
  const recording = Object.entries(reader).map(([name, read]) => [
    name,
    (file) => {
      asked.push(`${name} ${file}`)
      return read(file)
    }
  ])
  const resolver = makeResolver(Object.fromEntries(recording))
  expect(resolver.resolve(at("m.ts"), "./new.js")).toBe(at("new.ts"))
  expect(asked).toEqual([`isFile ${at("new.ts")}`])
  expect([resolver.resolve(at("m.ts"), "b"), resolver.resolve(at("x/m.ts"), "b")]).toEqual(
    Array(2).fill(at("libs/b/b.ts"))
  )
  expect(asked).not.toContain(`text ${at("libs/a/package.json")}`)
  expect(asked).toEqual([...new Set(asked)])
  expect(resolver.packageOf(at("libs/b/src/c.ts"))).toMatchObject({ name: "b", folder: at("libs/b") })
})
