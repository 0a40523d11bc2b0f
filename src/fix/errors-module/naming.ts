import type { SgNode } from "@ast-grep/napi"
import * as path from "node:path"
import { argumentsOf } from "../code/nodes.ts"
import { enclosingName, isTelling } from "../code/operation.ts"

const BUILT_IN = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/
const MAX_WORDS = 4

/** Sentences that name what failed, each with the words of the name that it gives. */
const SENTENCES: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(?:failed|unable) to (\w+ .+)/i, "$1"],
  [/^(?:could ?n[o]?t|can ?n[o]?t|cant) (\w+ .+)/i, "$1"],
  [/^no (.+?) (?:found|exists?)$/i, "$1 not found"],
  [/^no (.+?) (?:provided|given|specified|configured|set|available|returned)$/i, "missing $1"],
  [/^(.+?)(?: environment variable)? (?:required|not set|not provided)$/i, "missing $1"],
  [/^(.+) failed to (\w+)$/i, "$1 $2"],
  [/^(.+) failed$/i, "$1"],
  [/^(.+) (?:does ?n[o]?t exist)$/i, "$1 not found"],
  [/^((?:invalid|missing|unknown|unsupported|unexpected|malformed|duplicate|empty|no) .+)/i, "$1"],
  [
    /^(.+ (?:not \w+|already \w+|missing|invalid|empty|unavailable|unreachable|timed out|timeout|too \w+|\w+ed up|\w{2,}ed))$/i,
    "$1"
  ],
  [/^(unauthori[sz]ed|forbidden|not (?:found|implemented|authenticated|supported)|timeout|timed out)$/i, "$1"]
]

/** Words that make a phrase a scrap of a sentence, or that stand for anything at all. */
const SCRAP =
  /^(?:something|it|this|that|you|we|but|got|and|or|must|should|please|be|error|occurred|operation|if|when|because|as)$/i

const VAGUE_FILE =
  /^(?:utils?|helpers?|index|main|lib|common|shared|core|misc|types?|mod|app|errors?|service|internal|constants?)$/i

/** The parts of a function's name that say how it is used, and nothing of what failed. */
const MANNER = /^handle(?=[A-Z])|(?<=[a-z])(?:Or(?:Fail|Throw|Die)|Effect|Impl)$/

/** The words of a text. Those of a constant such as `API_TOKEN` are put in lower case, to tell them apart once joined. */
const wordsIn = (text: string): Array<string> =>
  text.replace(/\b[A-Z\d]+_[A-Z\d_]+\b/g, (constant) => constant.toLowerCase()).match(/[A-Za-z][A-Za-z\d]*/g) ?? []

const errorName = (words: ReadonlyArray<string>): string =>
  `${words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/Error$/, "")}Error`

/** What the first clause of a message says went wrong, if it says so in a few words of its own. */
function phraseOf(message: string): Array<string> {
  const clause = /^["'`](?:\[[^\]]*\] ?)?((?:\$\{[^{}]*\}|\.(?=\w)|(?! - )[^:.,;(\\{!—])*)/.exec(message)?.[1] ?? ""
  const sentence = wordsIn(clause.replace(/\$\{[^{}]*\}|'(?=t\b|s\b)/g, ""))
    .filter((word) => !/^(?:an?|the|is|are|was|were|has|have|been)$/i.test(word))
    .join(" ")
    .replace(/ (?:with|for|by|in) .*?(?= not found$)/i, "")
    .replace(
      /(?<!failed|unable) (?:for|to|with|in|of|at|from|on|by|after|within|during|while)\b(?!$(?<=(?:logged|signed) in)).*/i,
      ""
    )
  const [shape, words] = SENTENCES.find(([pattern]) => pattern.test(sentence)) ?? []
  const phrase = shape && words ? sentence.replace(shape, words).split(" ") : []
  const lacksSubject = /^["'`]+\$\{/.test(message) && /^(?:not|already|too|timed)\b/i.test(sentence)
  return phrase.length > MAX_WORDS || lacksSubject || phrase.some((word) => SCRAP.test(word)) ? [] : phrase
}

/** Names for the error that a call makes, the most telling first: after its message, its function, and its file. */
export function namesFor(file: string, call: SgNode): Array<string> {
  const stem = path.basename(file).split(".")[0] ?? ""
  const candidates = [
    phraseOf(argumentsOf(call)[0]?.text() ?? ""),
    wordsIn(enclosingName(call)?.replace(MANNER, "") ?? ""),
    VAGUE_FILE.test(stem) || !isTelling(stem) ? [] : wordsIn(stem)
  ]
  return candidates.map(errorName).filter((name) => !BUILT_IN.test(name))
}
