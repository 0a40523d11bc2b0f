// A matcher of the Match module is known by what its cases give.
import { resultOf } from "./calls.ts"
import { type Call, type Context, namedValue, NEVER, unionOf, UNKNOWN, type Value } from "./value.ts"

const MATCHER = "ValueMatcher"
const ONE_CASE = /^Match\.(?:when|whenOr|whenAnd|not|tag|tagStartsWith|orElse)$/
const CASES_BY_TAG = /^Match\.(?:tags|tagsExhaustive)$/
const ENDS = /^Match\.(?:orElse|orElseAbsurd|exhaustive|tagsExhaustive)$/

const matcherGiving = (result: Value): Value => namedValue(MATCHER, () => result)

const resultsOfCases = (context: Context, cases: Value | undefined): Value =>
  cases?.is === "object" && cases.values ? unionOf(cases.values().map((one) => resultOf(context, one))) : UNKNOWN

/** What `Match.value(x).pipe(…)` comes to, a step at a time. Undefined where the table has the answer. */
export function matchedBy(context: Context, api: string, calls: ReadonlyArray<Call>): Value | undefined {
  const [{ args }] = calls as [Call]
  if (api === "Match.value") return matcherGiving(NEVER)
  if (api === "Match.valueTags" && args.length === 2) return resultsOfCases(context, args[1]?.())
  const addsCases = ONE_CASE.test(api) || CASES_BY_TAG.test(api)
  if (!addsCases && !ENDS.test(api)) return undefined
  if (addsCases && calls.length === 1) return { is: "applied", api, calls }
  const matcher = calls.at(-1)?.args[0]?.()
  // One from `Match.type` has not been given its value, and ends as a function.
  if (matcher?.is !== "named" || matcher.name !== MATCHER) return UNKNOWN
  const cases = args.at(-1)?.() ?? UNKNOWN
  const added = !addsCases ? NEVER : ONE_CASE.test(api) ? resultOf(context, cases) : resultsOfCases(context, cases)
  const result = unionOf([matcher.args[0]?.() ?? UNKNOWN, added])
  return ENDS.test(api) ? result : matcherGiving(result)
}
