import { appliesTo } from "../../rules/applicability.ts"
import { rules } from "../../rules/catalog.ts"
import type { Rule } from "../../rules/definition.ts"
import { type Dependency, recording } from "../../semantic/modules/dependencies.ts"
import { isFarFromEffect } from "../../semantic/modules/distance.ts"
import { makeNames } from "../../semantic/names.ts"
import type { Project } from "../../semantic/project.ts"
import { type FileResult, type Job, noFindings } from "../job.ts"

/** Of the rules that run outside Effect files, a bug needs an Effect to be about. A convention may not. */
const needsNoEffect = ({ metadata }: Rule): boolean => !!metadata.everyFile && metadata.category !== "bug"

const IMPORTS_EFFECT = /from ["']effect["'/]/

/** The result of a file that its imports alone clear, with no parser. Undefined for any other. */
export function resultByImports(job: Job, shared: Project): FileResult | undefined {
  const { scope, barrels, ownMatches = [], ownRuleIds } = job.settings
  if (job.exhaustive || scope === "all" || ownMatches.length > 0 || ownRuleIds.some((id) => job.text.includes(id)))
    return undefined
  if (IMPORTS_EFFECT.test(job.text)) return undefined
  const { path, role, severities } = job.settings
  if (rules.some((rule) => needsNoEffect(rule) && rule.id in severities && appliesTo(rule, role, path, () => path)))
    return undefined
  const dependencies = new Set<Dependency>()
  const project = recording(shared, dependencies)
  const isFar = isFarFromEffect(job, project, makeNames(project, barrels).standsForEffect)
  return isFar ? { ...noFindings(false), dependencies: [...dependencies] } : undefined
}
