import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { severitiesOf } from "../../check/settings.ts"
import { relativePath } from "../../core/paths.ts"
import { documentsOf, isOurs, SGCONFIG, SGCONFIG_NAMES, yamlFilesIn } from "../../custom-rules/sgconfig.ts"
import { Disk, readText } from "../../platform/disk.adapter.ts"
import { groups } from "../../rules/definition.ts"
import { rules, utils } from "../../rules/files.adapter.ts"
import type { Preset } from "../../workspace/config.ts"
import { addToYaml, decodeYaml, toYaml } from "../add-to-yaml.ts"
import { edit, note } from "../change.ts"
import { findIn, type Detected } from "../detect.ts"

const Folders = Schema.optional(Schema.Array(Schema.String))
const AstGrepConfig = Schema.Struct({ ruleDirs: Folders, utilDirs: Folders })

const HEADING = "# Shows efflint's rules in editors through ast-grep. Add folders of your own rules to ruleDirs.\n"

/** A folder of ours may be listed by another route, and ast-grep refuses a rule that it meets twice. */
const inPackage = (folder: string): string => path.posix.join(folder, ".").replace(/^.*(?=node_modules\/efflint\/)/, "")

type RuleFolders = Readonly<Record<"ruleDirs" | "utilDirs", ReadonlyArray<string>>>

const withFolders = Effect.fnUntraced(function* (file: string, given: string, wanted: RuleFolders) {
  // No languageGlobs: they would take .js files away from the team's `ast-grep run --lang js` and `scan --rule`.
  if (given === "") return HEADING + toYaml(wanted)
  const listed = yield* decodeYaml(file, given, AstGrepConfig)
  let text = given
  for (const key of ["ruleDirs", "utilDirs"] as const) {
    const missing = wanted[key].filter((folder) => !listed[key]?.map(inPackage).includes(inPackage(folder)))
    for (const item of missing) text = yield* addToYaml(file, text, { path: [key], item })
  }
  return text
})

/** The ids of the team's own rules, or utilities, in the folders that a config lists. */
const idsIn = Effect.fnUntraced(function* (file: string, listed: ReadonlyArray<string> = []) {
  const ids: Array<unknown> = []
  for (const folder of listed.map((name) => path.resolve(path.dirname(file), name))) {
    if ((yield* isOurs(folder)) || (yield* (yield* Disk).kind(folder)) !== "directory") continue
    const documents = yield* Effect.forEach(yield* yamlFilesIn(folder), documentsOf)
    ids.push(...documents.flat().map(({ value }) => Object(value).id))
  }
  return ids
})

/** An sgconfig.yml that gives ast-grep the preset's rules from the installed package. One that lists them follows the preset. */
export const editor = Effect.fnUntraced(function* (
  { root, folders, installation, dependsOn }: Detected,
  preset: Preset
) {
  // ast-grep takes rules by the folder, and would show the conventions that the project has left off.
  if (preset === "bugs") return note(`ast-grep cannot run the bug rules alone, so ${SGCONFIG} is not written.`)
  const existing = yield* findIn(folders, SGCONFIG_NAMES)
  const file = existing ? path.join(existing.folder, existing.name) : path.join(root, SGCONFIG)
  // Our rules would join the team's own scan, past the baseline, and stop it wherever there is no node_modules.
  if (existing ? !(yield* readText(file)).text.includes("node_modules/efflint/rules") : dependsOn("@ast-grep/cli")) {
    return note(
      `This project uses ast-grep, so its ${SGCONFIG} is left to you. For findings in an editor, use "efflint lsp".`
    )
  }
  const installed = path.join(installation.folder, "node_modules/efflint")
  const shipped = relativePath(path.dirname(file), path.join(installed, "rules"))
  const on = severitiesOf([{ preset }], {})
  const inPreset = groups.filter((group) => rules.some((rule) => rule.group === group && rule.id in on))
  const withVariants = (names: ReadonlyArray<string>): Array<string> =>
    [...names, ...names.map((name) => `generated/${name}`)].map((name) => `${shipped}/${name}`)
  const wanted = { ruleDirs: withVariants(inPreset), utilDirs: withVariants(["utils"]) }
  const outcome = yield* edit(file, "the rules in editors", (text) => withFolders(file, text, wanted))
  const [change] = outcome.changes
  if (!change) return outcome

  // ast-grep refuses a config with a missing folder or a repeated id, which would stop the team's own rules too.
  const left = `so ${path.basename(file)} is not written.`
  const isInstalled = (yield* findIn([installed], ["rules"])) !== undefined
  if (!isInstalled && (existing || installation.kind !== "absent")) {
    return note(`Editors read efflint's rules from node_modules. They are not there, ${left}`)
  }
  const { ruleDirs, utilDirs } = yield* decodeYaml(file, change.before?.text ?? "", AstGrepConfig)
  const [ruleIds, utilIds] = [yield* idsIn(file, ruleDirs), yield* idsIn(file, utilDirs)]
  const clash = rules.find(({ id }) => id in on && ruleIds.includes(id)) ?? utils.find(({ id }) => utilIds.includes(id))
  return clash
    ? note(`Your rules and efflint's both use the id "${clash.id}", which ast-grep refuses, ${left}`)
    : outcome
})
