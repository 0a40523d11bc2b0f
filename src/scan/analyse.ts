import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../core/edit.ts"
import { relativePath } from "../core/paths.ts"
import { workingTreeReader } from "../platform/file-reader.adapter.ts"
import { appliesTo } from "../rules/applicability.ts"
import { rules } from "../rules/catalog.ts"
import { compileRule } from "../rules/condition.ts"
import { messageAt } from "../rules/messages.ts"
import type { FileFacts } from "../rules/questions.ts"
import { pathInPackage, roleOf } from "../semantic/edges/role.ts"
import { makeModel, type Model } from "../semantic/model.ts"
import { makeProject, type Project } from "../semantic/project.ts"
import { parseImports } from "../syntax/ast.ts"
import { nestingProblem } from "../syntax/nesting.ts"
import { extentOf, languageOf, type Parsed, parseSource } from "../syntax/parse.ts"
import { versionInImports } from "../workspace/effect-range.ts"
import { isProductFile, type Role } from "../workspace/roles.ts"
import { withNodes } from "./custom-matches.ts"
import type { Job, Match } from "./job.ts"
import { searchIn } from "./match/matcher.ts"
import { candidatesIn } from "./prefilter/candidates.ts"
import { applySuppressions, mentionsSuppression } from "./suppressions.ts"

/** A file with both its trees: tree-sitter's, on which rules match and codemods edit, and the model's. */
export interface Source extends Job {
  readonly project: Project
  readonly parsed: Parsed
  readonly model: Model
}

export interface NodeMatch extends Match {
  readonly node: SgNode
}

export interface Analysis {
  readonly inScope: boolean
  readonly role: Role
  readonly model: Model
  /** Absent when no rule could match, so that tree-sitter did not parse the file. */
  readonly source?: Source
  /** In order of position, less those that are suppressed. */
  readonly matches: ReadonlyArray<NodeMatch>
  /** Why no rule was run, for a file that is past a limit. */
  readonly refused?: string
}

const importStatements = ({ root }: Parsed): Array<Extent> =>
  root
    .children()
    .filter(
      (node) => node.kind() === "import_statement" || /^(?:const|export [*{])[^]{0,400}["']\)?;?$/.test(node.text())
    )
    .map(extentOf)

/** The model of a file. One that does not parse has a model of its imports alone, and `parsed` is how they were found. */
function modelOf({ file, text, settings }: Job, project: Project): { model: Model; parsed?: Parsed } {
  const options = { file, project, version: settings.version, barrels: settings.barrels }
  const ast = project.astOf(file, text)
  if (ast) return { model: makeModel({ ...options, ast }) }
  const parsed = parseSource(file, text)
  return { model: makeModel({ ...options, ast: parseImports(text, importStatements(parsed)) }), parsed }
}

const sourceWith = (job: Job, model: Model, parsed: Parsed): Source => ({
  ...job,
  project: model.project,
  parsed,
  model
})

/** A version in the file's own import, as Deno allows, beats its package's. */
function withOwnVersion(job: Job): Job {
  const version = versionInImports(job.text)
  return version === undefined ? job : { ...job, settings: { ...job.settings, version } }
}

/** A file's trees and model, with no rule run. */
export function sourceOf(given: Job): Source {
  const job = withOwnVersion(given)
  const { model, parsed } = modelOf(job, job.project ?? makeProject(workingTreeReader))
  return sourceWith(job, model, parsed ?? parseSource(job.file, job.text))
}

const productTest =
  ({ file, settings }: Job) =>
  (other: string): boolean =>
    isProductFile(settings.fileGlobs ?? {}, relativePath(file.slice(0, -settings.path.length), other))

/** Runs the rules on one file's text. */
export function analyse(given: Job): Analysis {
  const job = withOwnVersion(given)
  const { file, text, settings } = job
  const { path, isStrict = false, version, severities, ownMatches = [], ownRuleIds } = settings
  const { model, parsed: broken } = modelOf(job, job.project ?? makeProject(workingTreeReader))
  const inScope = settings.scope === "all" || model.usesEffect()
  const role = inScope ? roleOf(model, settings) : settings.role
  const facts: FileFacts = {
    model,
    language: languageOf(file, text),
    path,
    role,
    isStrict,
    version,
    inScope,
    isProductFile: productTest(job)
  }

  const triesEveryNode = job.exhaustive || broken !== undefined
  const candidatesOf = triesEveryNode ? (): undefined => undefined : candidatesIn(facts, text)
  const searches = rules
    .filter((rule) => rule.id in severities && (inScope || rule.metadata.everyFile))
    .filter((rule) => !ownRuleIds.includes(rule.id) && appliesTo(rule, role, path, () => pathInPackage(model, path)))
    .filter((rule) => candidatesOf(compileRule(rule).condition)?.length !== 0)
  const hasDirectives = (inScope || ownRuleIds.some((id) => text.includes(id))) && mentionsSuppression(text)
  const hasWork = (broken && !inScope ? ownMatches : [...searches, ...ownMatches]).length > 0
  if (!hasWork && !hasDirectives && !(inScope && triesEveryNode)) return { inScope, role, model, matches: [] }

  const refused = broken && nestingProblem(broken.root)
  if (refused !== undefined) return { inScope, role, model, matches: [], refused }
  const source = sourceWith(job, model, broken ?? parseSource(file, text))
  const { root } = source.parsed
  const search = searchIn(root, { facts, hasModel: !broken, candidatesOf })
  const matches = searches.flatMap((rule) =>
    search(compileRule(rule)).map((found): NodeMatch => ({
      rule: rule.id,
      message: messageAt(rule, facts, extentOf(found.node), (name) => found.bound(name)?.text()),
      node: found.node,
      ...extentOf(found.node)
    }))
  )
  const kept = applySuppressions(job, root, [...matches, ...withNodes(root, ownMatches)])
  return { inScope, role, model, source, matches: kept.sort((a, b) => a.start - b.start || a.end - b.end) }
}
