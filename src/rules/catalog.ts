import type { EffectVersion } from "../core/finding.ts"
import { checks } from "./checks.ts"
import type { Rule, RuleDoc } from "./definition.ts"
import { rules } from "./files.adapter.ts"

export { rules }

/** Every id that a finding of ours can carry. */
export const ruleDocs: ReadonlyMap<string, RuleDoc> = new Map([...rules, ...checks].map((rule) => [rule.id, rule]))

/** Plain ast-grep needs a copy of a rule, with an id of its own, for TSX and for boundary files. */
export const VARIANTS = ["tsx", "boundary"] as const

const spellings: ReadonlyMap<string, string> = new Map([
  ...[...ruleDocs.keys()].map((id) => [id, id] as const),
  ...rules.flatMap(({ id, metadata }) =>
    [...(metadata.aliases ?? []), ...VARIANTS.map((variant) => `${id}-${variant}`)].map((alias) => [alias, id] as const)
  )
])

/** The id of our rule that this id or alias names. */
export const canonicalId = (spelling: string): string | undefined => spellings.get(spelling)

export const messageFor = ({ message, metadata: { messages } }: Rule, version: EffectVersion): string =>
  messages?.[version] ?? (version === "4-pre" ? messages?.["4"] : undefined) ?? message
