id: no-process-env
valid:
  - |
    import { Effect } from "effect"
    export const a = process.env.NODE_ENV === "production" ? process.env.NEXT_PUBLIC_URL : ""
    export const b = spawn("git", { env: { ...process.env, LANG: "C" } })
    export const c = (process) => process.env.PORT
    process.env.TZ = "UTC"
    delete process.env.DEBUG
  - |
    export const port = process.env.PORT
invalid:
  - |
    import { Effect } from "effect"
    export const port = process.env.PORT
marked:
  - |
    import { Effect } from "effect"
    export const a = process.env["PORT"] // flagged
    export const { HOST, PORT } = process.env // flagged
    export const b = globalThis.process?.env?.PORT // flagged
    export const c = Bun.env.PORT // flagged
    export const d = Deno.env.get("PORT") // flagged
  - |
    import { Effect } from "effect"
    import process from "node:process"
    export const a = process.env.PORT // flagged
  - |
    // src/main.ts
    import { Effect } from "effect"
    const port = process.env.PORT
    export const a = Effect.gen(function* () {
      return process.env.HOST // flagged
    })
  - |
    // browser-checks/global-setup.ts
    import { Effect } from "effect"
    const port = process.env.PORT
