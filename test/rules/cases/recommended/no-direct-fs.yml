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
