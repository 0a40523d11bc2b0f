/** `value` is a string, a regex, or a template without substitutions. `${` opens a substitution, which `}` closes. */
export type Token = "word" | "value" | "=>" | "${" | "mark"

/** `start` is the token's offset; a `mark` is the one character there. */
export type Visit = (token: Token, start: number, end: number, afterLineBreak: boolean) => void

const isWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code === 36 || code > 160

const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*){0,5000}"|'[^'\\\n]*(?:\\[^][^'\\\n]*){0,5000}'/y
const REGEX = /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y
const TEMPLATE_STOP = /\\[^]|`|\$\{/g
const REST_OF_LINE = /[^\n\r]*/y
const REGEX_MAY_FOLLOW = /(?:[(,=:[&|?{};+*%<>~^-]|[(,=&|?:\s]!|\b(?:return|typeof|case|in|of|else|yield|await|void))$/

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : -1
}

/**
 * Walks the code of a text many times faster than a parser, skipping comments and the inside of literals. It guesses
 * where a regex starts and knows nothing of JSX, so it returns false when quotes or brackets do not add up.
 */
export function walkTokens(text: string, visit: Visit): boolean {
  const closers: Array<string> = []
  let isSound = true
  let afterLineBreak = false
  let previousEnd = 0

  function emit(token: Token, start: number, end: number): number {
    visit(token, start, end, afterLineBreak)
    afterLineBreak = false
    return (previousEnd = end)
  }

  function template(start: number): number {
    TEMPLATE_STOP.lastIndex = start
    let stop = TEMPLATE_STOP.exec(text)
    while (stop?.[0].startsWith("\\")) stop = TEMPLATE_STOP.exec(text)
    if (!stop) isSound = false
    if (stop?.[0] !== "${") return emit("value", start, stop ? stop.index + 1 : text.length)
    closers.push("`")
    return emit("${", stop.index, stop.index + 2)
  }

  function slash(start: number): number {
    if (text[start + 1] === "/") return endOf(REST_OF_LINE, text, start)
    if (text[start + 1] === "*") {
      const close = text.indexOf("*/", start + 2)
      if (close < 0) isSound = false
      afterLineBreak = true
      return close < 0 ? text.length : close + 2
    }
    const end = REGEX_MAY_FOLLOW.test(text.slice(Math.max(0, previousEnd - 8), previousEnd)) ? endOf(REGEX, text, start) : -1
    return end < 0 ? emit("mark", start, start + 1) : emit("value", start, end)
  }

  function mark(character: string, start: number): number {
    if (character === "(" || character === "[" || character === "{") closers.push(character === "(" ? ")" : character === "[" ? "]" : "}")
    else if (character === ")" || character === "]" || character === "}") {
      const expected = closers.pop()
      if (expected === "`" && character === "}") return template(emit("mark", start, start + 1))
      if (expected !== character) isSound = false
    } else if (character === "=" && text[start + 1] === ">") return emit("=>", start, start + 2)
    else if (character === "`") return template(start + 1)
    else if (character === "/") return slash(start)
    else if (character === '"' || character === "'") {
      const end = endOf(STRING, text, start)
      if (end > 0) return emit("value", start, end)
      isSound = false
      return endOf(REST_OF_LINE, text, start)
    }
    return emit("mark", start, start + 1)
  }

  for (let index = 0; index < text.length; ) {
    const code = text.charCodeAt(index)
    if (code <= 32 || code === 160) {
      if (code === 10 || code === 13) afterLineBreak = true
      index++
    } else if (isWordCode(code)) {
      let end = index + 1
      while (end < text.length && isWordCode(text.charCodeAt(end))) end++
      index = emit("word", index, end)
    } else index = mark(text[index] as string, index)
  }
  return isSound && closers.length === 0
}
