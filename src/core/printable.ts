// Control characters can move the cursor or retitle a terminal, and direction overrides can disguise a line.
// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g

function escape(character: string): string {
  const code = character.charCodeAt(0)
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`
}

/** One line of users' text, with everything that a terminal would act on spelled out. */
export const printable = (text: string): string => text.replace(UNSAFE, escape)

/** The same for text that is meant to have several lines. */
export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join("\n")

/** `JSON.stringify` leaves C1 controls and direction overrides raw. Escaped, they mean the same to a parser. */
export const printableJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(
    /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : nouns}`

/** A word that a POSIX shell reads back as exactly this text, for the commands that reports suggest. */
export const shellWord = (text: string): string =>
  /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
