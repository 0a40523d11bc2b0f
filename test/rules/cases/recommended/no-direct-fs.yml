id: no-direct-fs
valid:
  - |
    import { FileSystem } from "@effect/platform"
    import { Effect } from "effect"
    export const template = Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      return yield* fs.readFileString("invoice.html")
    })
invalid:
  - |
    import { Effect } from "effect"
    import { readFileSync } from "node:fs"
    export const template = Effect.sync(() => readFileSync("invoice.html", "utf8"))
marked:
  - |
    import { Effect } from "effect"
    import fs from "fs" // flagged
    import "node:fs" // flagged
    import { type Stats, statSync } from 'node:fs' // flagged
    import all, { type Dirent } from "node:fs" // flagged
    import legacy = require("fs") // flagged
    export { readFile } from "node:fs/promises" // flagged
    export * from "fs" // flagged
    const { rm } = require("fs/promises") // flagged
    export const lazy = () => import("node:fs") // flagged
    export const typed: Promise<unknown> = import(`fs`) // flagged
    import type * as Types from "fs"
    import type Default from "fs"
    import { type PathLike, type Mode as FileMode } from "fs"
    export type { Dir } from "fs"
    export type Fs = typeof import("fs")
    export let stats: import("fs").Stats
    import extra from "fs-extra"
    import own from "./fs"
    export const storage = open("fs")
    export default "fs"
  - |
    // src/adapters/disk.ts
    import { Effect } from "effect"
    import fs from "node:fs"
  - |
    // apps/shop-e2e/setup.ts
    import { Effect } from "effect"
    import fs from "node:fs"
  - |
    import { Effect } from "effect"
    export const stats = found as import("fs").Stats
    export const entry = found satisfies import("node:fs").Dirent | undefined
    export const loaded = import("fs").then(use) // flagged
    export const Stats = require("fs").Stats // flagged
