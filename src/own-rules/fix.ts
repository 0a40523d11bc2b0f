import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { proposeAll, type Proposer } from "../fix/fix-text.ts"
import type { Proposal } from "../fix/round.ts"
import { makeSettingsLookup, type RuleChoice, type SettingsLookup } from "../scan/settings.ts"
import { makeOwnRulesLookup, type OwnRules } from "./load.ts"
import { matchOwnRules } from "./match.ts"

interface Visit {
  readonly own: OwnRules
  /** The states that the file has been in. */
  readonly texts: Array<string>
  /** What each rule's template has offered to write. */
  readonly written: Map<string, string>
}

/** The settings and the proposer that take own rules through the fix loop. ast-grep looks at each state of a file anew. */
export const withOwnFixes = Effect.fnUntraced(function* (choice: RuleChoice) {
  const ownRulesIn = makeOwnRulesLookup()
  const plain = yield* makeSettingsLookup(choice, ownRulesIn)
  let visit: Visit | undefined

  // The loop asks for a file's settings just before it starts on that file.
  const settingsOf: SettingsLookup = (file) =>
    Effect.zipWith(plain(file), ownRulesIn(path.dirname(file)), (settings, own) => {
      visit = own && { own, texts: [], written: new Map() }
      return settings
    })

  const proposer: Proposer = (job, peek) => {
    if (!visit) return proposeAll(job, peek)
    const { own, texts, written } = visit
    const isRetry = texts.at(-1) === job.text
    // Two templates may undo each other.
    if (!isRetry && texts.includes(job.text)) return { proposals: [] }
    texts.push(job.text)
    const ownMatches = Either.getOrUndefined(matchOwnRules(own, [job]))?.[0]
    if (!ownMatches) return { proposals: [] }

    const { source, proposals } = proposeAll({ ...job, settings: { ...job.settings, ownMatches } }, peek)
    // A template that matches its own output would be applied for ever.
    const feedsOnItself = ({ match: { rule, start, end } }: Proposal): boolean =>
      !isRetry && written.get(rule)?.includes(job.text.slice(start, end)) === true
    const offered = proposals.filter((proposal) => !feedsOnItself(proposal))
    for (const { match } of offered) {
      for (const { text } of match.template?.edits ?? []) written.set(match.rule, `${written.get(match.rule) ?? ""}\0${text}`)
    }
    return { source, proposals: offered }
  }
  return { settingsOf, proposer }
})
