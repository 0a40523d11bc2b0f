import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import type { FixSafety } from "../core/finding.ts"
import { memoized } from "../core/memoized.ts"
import { relativePath } from "../core/paths.ts"
import { Disk, readText, workingTree } from "../platform/disk.adapter.ts"
import { canonicalId } from "../rules/catalog.ts"
import type { RuleDoc } from "../rules/definition.ts"
import { discover } from "../workspace/discovery.ts"
import {
  decodeSgConfig,
  documentsOf,
  isOurs,
  makeSgConfigSearch,
  plainRuleDirs,
  type SgConfig,
  SGCONFIG_NAMES,
  type YamlFile,
  yamlFilesIn
} from "./sgconfig.ts"

export interface OwnRule extends RuleDoc {
  readonly file: string
  /** False for `severity: off`. The config can still turn it on. */
  readonly isOn: boolean
  readonly fix: FixSafety | null
}

/** What one sgconfig.yml adds to our rules. */
export interface OwnRules {
  readonly configFile: string
  readonly config: SgConfig
  readonly byId: ReadonlyMap<string, OwnRule>
  readonly ruleFiles: ReadonlyArray<YamlFile>
  readonly utilFiles: ReadonlyArray<YamlFile>
}

export type OwnRulesLookup = (folder: string) => Effect.Effect<OwnRules | undefined, FileError, Disk>

/** The shape of a rule is for ast-grep to judge. */
const fieldOf = (value: unknown, key: string): unknown => (Predicate.isRecord(value) ? value[key] : undefined)

const textOf = (value: unknown, key: string): string => String(fieldOf(value, key) ?? "")

function ruleOf(file: string, id: string, value: unknown): OwnRule {
  const [severity, metadata] = [textOf(value, "severity"), fieldOf(value, "metadata")]
  const message = textOf(value, "message").trim().replace(/\s+/g, " ") || `This code matches the rule ${id}.`
  const safety = textOf(fieldOf(metadata, "fix"), "safety") === "unsafe" ? "unsafe" : "safe"
  return {
    id,
    file,
    message,
    severity: severity === "error" ? "error" : "warning",
    isOn: severity !== "off",
    note: textOf(value, "note"),
    fix: Predicate.isNullable(fieldOf(value, "fix")) ? null : safety,
    metadata: {
      category: textOf(metadata, "category") === "bug" ? "bug" : "convention",
      summary: textOf(metadata, "summary") || message
    }
  }
}

/** A team may have copied our rules into a folder of its own. */
function isCopyOfOurs(value: unknown): boolean {
  const id = canonicalId(textOf(value, "id"))
  return (
    id !== undefined &&
    (fieldOf(fieldOf(value, "metadata"), "roles") !== undefined ||
      textOf(value, "note").includes(`efflint explain ${id}`))
  )
}

const filesIn = Effect.fnUntraced(function* (configFile: string, listed: ReadonlyArray<string>, withOurs: boolean) {
  const files = new Map<string, YamlFile>()
  for (const name of listed) {
    const folder = path.resolve(path.dirname(configFile), name)
    const ours = yield* isOurs(folder)
    if (ours && !withOurs) continue
    if ((yield* (yield* Disk).kind(folder)) === "directory")
      for (const found of yield* yamlFilesIn(folder)) files.set(found.file, found)
    // Git's index holds no empty folder, and so none whose rules are all untracked.
    else if (!ours && (yield* workingTree.kind(folder)) !== "directory") {
      return yield* new FileError({ file: configFile, reason: `it lists the folder "${name}", which does not exist.` })
    }
  }
  return [...files.values()]
})

const load = Effect.fnUntraced(function* (configFile: string) {
  const source = { file: configFile, text: (yield* readText(configFile)).text }
  const found = yield* filesIn(
    configFile,
    plainRuleDirs(source.text) ?? (yield* decodeSgConfig(source)).ruleDirs ?? [],
    false
  )
  if (found.length === 0) return undefined

  const config = yield* decodeSgConfig(source)
  // A custom language is native code, which efflint does not load, for files that it does not scan.
  const isRunnable = (value: unknown): boolean =>
    !Object.hasOwn(config.customLanguages ?? {}, textOf(value, "language"))
  const byId = new Map<string, OwnRule>()
  const ruleFiles: Array<YamlFile> = []
  for (const { file, text } of found) {
    const all = yield* documentsOf({ file, text })
    const kept = all.filter(({ value }) => isRunnable(value) && !isCopyOfOurs(value))
    for (const { value } of kept) {
      const id = textOf(value, "id") || (all.length === 1 ? path.parse(file).name : undefined)
      if (id === undefined)
        return yield* new FileError({ file, reason: "it holds several rules, so each needs an id." })
      const earlier = byId.get(id)?.file
      if (earlier)
        return yield* new FileError({
          file,
          reason: `the id "${id}" is already used in ${relativePath(process.cwd(), earlier)}.`
        })
      byId.set(id, ruleOf(file, id, value))
    }
    if (kept.length > 0)
      ruleFiles.push({ file, text: kept.length === all.length ? text : kept.map((one) => one.text).join("\n---\n") })
  }
  if (byId.size === 0) return undefined

  const usesUtils = ruleFiles.some(({ text }) => text.includes("matches"))
  const utilFiles = yield* Effect.filter(
    usesUtils ? yield* filesIn(configFile, config.utilDirs ?? [], true) : [],
    (util) =>
      config.customLanguages
        ? Effect.map(documentsOf(util), (all) => all.every(({ value }) => isRunnable(value)))
        : Effect.succeed(true)
  )
  const own: OwnRules = { configFile, config, byId, ruleFiles, utilFiles }
  return own
})

/** Gives the own rules for the files of a folder. Each sgconfig.yml is read once. */
export function makeOwnRulesLookup(): OwnRulesLookup {
  const [search, loadOnce] = [makeSgConfigSearch(), memoized(load)]
  return memoized((folder) =>
    Effect.flatMap(search(folder), (file) => (file === undefined ? Effect.succeed(undefined) : loadOnce(file)))
  )
}

/** Every own rule that applies somewhere under a folder. It walks the tree, so it is only for an id that is not known otherwise. */
export const ownRulesUnder = Effect.fnUntraced(function* (folder: string, ownRulesIn: OwnRulesLookup) {
  const files = yield* discover([folder], { matches: (name) => SGCONFIG_NAMES.includes(path.basename(name)) }).pipe(
    Effect.map((discovered) => discovered.files),
    // The folder of a file on standard input need not exist.
    Effect.catchTag("UsageError", () => Effect.succeed([]))
  )
  const sets = yield* Effect.forEach([...files.map((file) => path.dirname(file)), folder], ownRulesIn)
  return new Map(sets.flatMap((own) => [...(own?.byId ?? [])])) as ReadonlyMap<string, OwnRule>
})
