import { cached } from "../../core/cached.ts"
import { escapeRegex } from "../../core/escape-regex.ts"
import type { Source } from "../../scan/analyse.ts"
import type { TsConfig } from "../../workspace/resolve/tsconfig.ts"
import { type Decline, decline } from "../codemod.ts"

export const compilerOption = ({ project, file }: Source, name: string): unknown =>
  project
    .tsConfigsOf(file)
    .map(({ options }) => options[name])
    .find((value) => value !== undefined)

/** Whether the compiler refuses an export whose type it must infer, such as a class that extends a call. */
export const needsWrittenTypes = (source: Source): boolean => compilerOption(source, "isolatedDeclarations") === true

export const ISOLATED: Decline = decline("isolatedDeclarations would refuse the new export")

const WILDCARDS: Readonly<Record<string, string>> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" }

/** A tsconfig's globs have these wildcards and no others, and a folder stands for all that it holds. */
const patternOf = cached((glob: string): RegExp => {
  const pattern = glob
    .replaceAll("\\", "/")
    .replace(/\*\*\/?|[*?]|[^*?]+/g, (part) => WILDCARDS[part] ?? escapeRegex(part))
  return new RegExp(`^${pattern}(?:/|$)`)
})

const matches = (glob: string, file: string): boolean => patternOf(glob).test(file.replaceAll("\\", "/"))

const covers = ({ files, include, exclude }: TsConfig, file: string): boolean =>
  files.includes(file) || (include.some((glob) => matches(glob, file)) && !exclude.some((glob) => matches(glob, file)))

/** How the tsconfigs around a file take another in its folder: as they take this one, not so, or so that importing it is an error. */
export function coverageOf({ project, file }: Source, other: string): "same" | "differs" | "refused" {
  const configs = new Set([...project.tsConfigsOf(file), ...project.tsConfigsOf(other)])
  const differing = [...configs].filter((config) => covers(config, file) !== covers(config, other))
  if (differing.some((config) => config.options.composite === true && covers(config, file))) return "refused"
  return differing.length > 0 ? "differs" : "same"
}
