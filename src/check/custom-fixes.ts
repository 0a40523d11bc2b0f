import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { makeOwnRulesLookup, type OwnRules } from "../custom-rules/load.ts"
import { matchOwnRules } from "../custom-rules/match.ts"
import { proposeAll, type Proposer } from "../fix/fix-text.ts"
import type { Proposal } from "../fix/round.ts"
import type { SettingsLookup } from "../scan/job.ts"
import { makeSettingsLookup, type RuleChoice } from "./settings.ts"

/** Takes own rules through the fix loop of one file. ast-grep looks at each state of the file anew. */
export function ownProposer(own: OwnRules | undefined): Proposer {
  if (!own) return proposeAll
  /** The states that the file has been in. */
  const texts: Array<string> = []
  /** What each rule's template has offered to write. */
  const written = new Map<string, string>()

  return (job, acrossFiles) => {
    const isRetry = texts.at(-1) === job.text
    // Two templates may undo each other.
    if (!isRetry && texts.includes(job.text)) return { proposals: [] }
    texts.push(job.text)
    const ownMatches = Either.getOrUndefined(matchOwnRules(own, [job]))?.[0]
    if (!ownMatches) return { proposals: [] }

    const { source, proposals } = proposeAll({ ...job, settings: { ...job.settings, ownMatches } }, acrossFiles)
    // A template that matches its own output would be applied for ever.
    const feedsOnItself = ({ match: { rule, start, end } }: Proposal): boolean =>
      !isRetry && written.get(rule)?.includes(job.text.slice(start, end)) === true
    const offered = proposals.filter((proposal) => !feedsOnItself(proposal))
    for (const { match } of offered) {
      for (const { text } of match.template?.edits ?? [])
        written.set(match.rule, `${written.get(match.rule) ?? ""}\0${text}`)
    }
    return { source, proposals: offered }
  }
}

/** The settings and the proposer for fixing many files, each with its own rules. */
export const withOwnFixes = Effect.fnUntraced(function* (choice: RuleChoice) {
  const ownRulesIn = makeOwnRulesLookup()
  const plain = yield* makeSettingsLookup(choice, ownRulesIn)
  let current = proposeAll

  // The loop asks for a file's settings just before it starts on that file.
  const settingsOf: SettingsLookup = (file) =>
    Effect.zipWith(plain(file), ownRulesIn(path.dirname(file)), (settings, own) => {
      current = ownProposer(own)
      return settings
    })
  const proposer: Proposer = (...given) => current(...given)
  return { settingsOf, proposer }
})
