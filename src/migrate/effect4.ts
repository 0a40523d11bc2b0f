import { cached } from "../core/cached.ts"
import index from "./effect4-exports.json" with { type: "json" }

/** The release that `migrate` writes code for. */
export const EFFECT_4 = index.version

const modules: Readonly<Record<string, string>> = index.modules

const exportsOf = cached((module: string) => (module in modules ? new Set(modules[module]?.split(" ")) : undefined))

/** A part of Effect 3, or of one of its packages. */
export interface OldApi {
  readonly from: string
  /** `[]` for the whole package, `["Effect"]` for a module, `["Effect", "gen"]` for one of its exports. */
  readonly path: ReadonlyArray<string>
}

/** The packages that moved into `effect`, each with the folders that took its modules. */
export const MERGED_PACKAGES: Readonly<Record<string, ReadonlyArray<string>>> = {
  "@effect/ai": ["effect/ai"],
  "@effect/cli": ["effect/cli"],
  "@effect/cluster": ["effect/cluster"],
  "@effect/experimental": [
    "effect/persistence",
    "effect/devtools",
    "effect/eventlog",
    "effect/reactivity",
    "effect/encoding",
    "effect/schema"
  ],
  "@effect/platform": [
    "effect/http",
    "effect/http-api",
    "effect",
    "effect/process",
    "effect/socket",
    "effect/persistence",
    "effect/workers",
    "effect/encoding"
  ],
  "@effect/rpc": ["effect/rpc"],
  "@effect/schema": ["effect"],
  "@effect/sql": ["effect/sql", "effect/schema", "effect/eventlog"],
  "@effect/workflow": ["effect/workflow"],
  "@effect-atom/atom": ["effect/reactivity"]
}

/** Packages that stay, though some of their modules moved into `effect`. */
const DONORS: Readonly<Record<string, ReadonlyArray<string>>> = {
  effect: ["effect", "effect/testing"],
  "@effect/opentelemetry": ["effect/observability"],
  "@effect-atom/atom-react": ["effect/reactivity"]
}

export const RENAMED_PACKAGES: Readonly<Record<string, string>> = { "@effect-atom/atom-react": "@effect/atom-react" }

const RENAMED_MODULES: Readonly<Record<string, string>> = {
  BunCommandExecutor: "BunChildProcessSpawner",
  BunContext: "BunServices",
  Command: "ChildProcess",
  CommandExecutor: "ChildProcessSpawner",
  Either: "Result",
  Error: "PlatformError",
  HttpApp: "HttpEffect",
  HttpLayerRouter: "HttpRouter",
  NodeCommandExecutor: "NodeChildProcessSpawner",
  NodeContext: "NodeServices",
  "atom/Registry": "AtomRegistry",
  "atom/Result": "AsyncResult",
  "cli/Args": "Argument",
  "cli/Options": "Flag",
  "otel/Logger": "OtelLogger",
  "otel/Metrics": "OtelMetrics",
  "otel/Tracer": "OtelTracer"
}

/** Packages whose module names clash with those of others. */
const PREFIXES: Readonly<Record<string, string>> = {
  "@effect/ai": "ai/",
  "@effect/cli": "cli/",
  "@effect/opentelemetry": "otel/",
  "@effect/typeclass": "typeclass/",
  "@effect/vitest": "vitest/",
  "@effect-atom/atom": "atom/",
  "@effect-atom/atom-react": "atom/"
}

/** The name that rewrites know it by: `Effect.catchAll`, or `cli/Options.text`. */
export const nameOf = ({ from, path }: OldApi): string => (PREFIXES[from] ?? "") + path.join(".")

export const isEffectPackage = (specifier: string): boolean =>
  /^(?:effect|@effect|@effect-atom)(?:\/|$)/.test(specifier)

/** What `import * as` gives for a specifier of one of Effect's packages. */
export function apiOfSpecifier(specifier: string): OldApi {
  const parts = specifier.split("/")
  const length = specifier.startsWith("@") ? 2 : 1
  return { from: parts.slice(0, length).join("/"), path: parts.slice(length).filter((part) => part !== "index") }
}

/** A module of Effect 4, or an export of a package's index, and the specifier that has it by name. */
export interface Home {
  readonly from: string
  readonly name: string
}

export const isSameHome = (a: Home | undefined, b: Home): boolean => a?.from === b.from && a.name === b.name

const GONE_FROM_PLATFORMS = /^(?:Node|Bun)KeyValueStore$/

/** Where Effect 4 has a module of Effect 3. Undefined if it has none. */
export function homeOf({ from, path: [module = ""] }: OldApi): Home | undefined {
  const name = RENAMED_MODULES[nameOf({ from, path: [module] })] ?? module
  const folder = (MERGED_PACKAGES[from] ?? DONORS[from])?.find((candidate) => `${candidate}/${name}` in modules)
  if (folder !== undefined) return { from: folder, name }
  if (from === "effect" && hasExport({ from, name: "Function" }, name)) return { from, name }
  const isGone = from === "effect" || from in MERGED_PACKAGES || GONE_FROM_PLATFORMS.test(name)
  return isGone ? undefined : { from: RENAMED_PACKAGES[from] ?? from, name }
}

/** Each needs packages that are optional, so its package's index leaves it out. */
export const isOutsideIndex = ({ from, name }: Home): boolean =>
  from === "@effect/opentelemetry" && /^(?:Node|Web)Sdk$/.test(name)

/** Whether a module of Effect 4 exports a name, such as `catch` or `Codec.Encoded`. Packages beside `effect` are trusted. */
export function hasExport({ from, name }: Home, member: string): boolean {
  return exportsOf(`${from}/${name}`)?.has(member) ?? true
}

const FOLDERS = `http http-api sql schema testing encoding observability reactivity rpc workflow process cli`

/** Reads the name that a rewrite gives to a part of Effect 4. */
export function targetOf(api: string): { readonly home: Home; readonly members: ReadonlyArray<string> } {
  const [qualified = "", ...members] = api.split(".")
  const [name = "", folder] = qualified.split("/").reverse()
  if (folder !== undefined)
    return {
      home: { from: `effect/${folder}/${name}` in modules ? `effect/${folder}` : `@effect/${folder}`, name },
      members
    }
  const inner =
    `effect/${name}` in modules ? undefined : FOLDERS.split(" ").find((one) => `effect/${one}/${name}` in modules)
  return { home: { from: inner === undefined ? "effect" : `effect/${inner}`, name }, members }
}
