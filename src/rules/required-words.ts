const TOKEN = /\\[pPx]\{[^}]*\}|\\x..|\\.|\[(?:\\.|[^\]\\])*\]|\{[^}]*\}|\(\?:|[^]/g
const LITERAL = /^(?:[^\\[{().^$|?*+]|\\[^A-Za-z0-9<>])$/
const SHORTEST_WORD = 3

type Words = ReadonlyArray<string> | undefined

const weight = (words: Words): number => (words ? Math.min(...words.map(({ length }) => length)) : 0)

/** Reads alternatives up to the bracket that closes their group. */
function wordsOfGroup(tokens: Array<string>): Words {
  const alternatives: Array<Words> = []
  let best: Words
  let run = ""
  const offer = (words: Words): void => void (best = weight(words) > weight(best) ? words : best)
  const endRun = (): void => {
    offer([run])
    run = ""
  }
  const isOptional = (): boolean => /^(?:[?*]|\{0)/.test(tokens[0] ?? "")

  for (let token = tokens.shift(); token !== undefined && token !== ")"; token = tokens.shift()) {
    if (LITERAL.test(token) && !isOptional()) {
      run += token.at(-1)
      continue
    }
    endRun()
    if (token === "|") {
      alternatives.push(best)
      best = undefined
    } else if (token.startsWith("(")) {
      const inner = wordsOfGroup(tokens)
      if (!isOptional()) offer(inner)
    }
  }
  endRun()
  const all = [...alternatives, best]
  return all.includes(undefined) ? undefined : (all.flat() as Array<string>)
}

const known = new Map<string, Words>()

function requiredWords(regex: string): Words {
  if (!known.has(regex)) {
    // Flags, named groups and nested classes are beyond this reading.
    const words = /\(\?[^:]|\[[^\]]*\[[:^]|\[\^?\]/.test(regex) ? undefined : wordsOfGroup(regex.match(TOKEN) ?? [])
    known.set(regex, weight(words) >= SHORTEST_WORD ? words : undefined)
  }
  return known.get(regex)
}

/** Tells whether a regex could match within `text`. A no is certain: the text lacks the words that every match must hold. */
export function mayMatchIn(text: string): (regex: string) => boolean {
  const answers = new Map<string, boolean>()
  return (regex) => {
    const answer = answers.get(regex) ?? requiredWords(regex)?.some((word) => text.includes(word)) ?? true
    answers.set(regex, answer)
    return answer
  }
}
