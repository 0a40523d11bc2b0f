import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError, UsageError } from "../core/errors.ts"
import { makeOwnRulesLookup } from "../custom-rules/load.ts"
import { decodeSgConfig, isOurs, makeSgConfigSearch, SGCONFIG } from "../custom-rules/sgconfig.ts"
import { Disk, readTextIfExists, writeText } from "../platform/disk.adapter.ts"
import { utf8 } from "../platform/encoding.ts"
import { canonicalId } from "../rules/catalog.ts"
import { Projects } from "../workspace/projects.ts"
import { addToYaml } from "./add-to-yaml.ts"
import { ruleText, snapshotText, testText } from "./rule-scaffold.ts"

const checkId = Effect.fnUntraced(function* (id: string, folder: string) {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(id)) {
    return yield* new UsageError({
      message: `"${id}" cannot be a rule's id; use lower-case words joined by hyphens, such as no-moment.`
    })
  }
  const existing = (yield* makeOwnRulesLookup()(folder))?.byId.get(id)
  if (existing) return yield* new FileError({ file: existing.file, reason: `it already defines "${id}".` })
  if (canonicalId(id)) return yield* new UsageError({ message: `efflint has a rule "${id}"; choose another id.` })
})

/** Writes a rule and its test into the folders that sgconfig.yml lists, adding folders if need be. Gives the files written. */
export const createRule = Effect.fnUntraced(function* (id: string, folder: string) {
  yield* checkId(id, folder)
  const disk = yield* Disk
  const configFile =
    (yield* makeSgConfigSearch()(folder)) ?? path.join((yield* (yield* Projects).of(folder)).root, SGCONFIG)
  const at = (...names: ReadonlyArray<string>): string => path.resolve(path.dirname(configFile), ...names)
  const stored = yield* readTextIfExists(configFile)
  let text = stored?.text ?? ""
  const config = yield* decodeSgConfig({ file: configFile, text })

  // ast-grep would take any other YAML in a folder for rules, so one that exists is not adopted.
  const unused = (name: string): Effect.Effect<string> =>
    Effect.map(disk.kind(at(name)), (kind) => (kind ? `ast-grep/${name}` : name))
  const isWritable = (name: string) => Effect.map(isOurs(at(name)), (ours) => !ours && !name.includes("node_modules"))
  const [listed] = yield* Effect.filter(config.ruleDirs ?? [], isWritable)
  const ruleDir = listed ?? (yield* unused("rules"))
  if (listed === undefined) text = yield* addToYaml(configFile, text, { path: ["ruleDirs"], item: ruleDir })
  const tests = config.testConfigs?.[0] ?? { testDir: yield* unused("rule-tests") }
  if (!config.testConfigs?.[0]) text = yield* addToYaml(configFile, text, { path: ["testConfigs"], item: tests })

  const files = new Map([
    [at(ruleDir, `${id}.yml`), ruleText(id)],
    [at(tests.testDir, `${id}-test.yml`), testText(id)],
    [at(tests.testDir, tests.snapshotDir ?? "__snapshots__", `${id}-snapshot.yml`), snapshotText(id)]
  ])
  for (const file of files.keys()) {
    if (yield* disk.kind(file))
      return yield* new FileError({ file, reason: "it exists already, so nothing was written." })
  }
  for (const [file, content] of files) yield* writeText(file, { text: content, encoding: utf8 }, { expected: null })
  if (text === stored?.text) return [...files.keys()]
  yield* writeText(configFile, { text, encoding: stored?.encoding ?? utf8 }, { expected: stored?.bytes ?? null })
  return [...files.keys(), configFile]
})
