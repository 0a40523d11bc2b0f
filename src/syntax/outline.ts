import { walkTokens } from "./tokens.ts"

/** What one quick pass over a file's text can say. Where it is unsure it errs towards more. */
export interface Outline {
  /**
   * The names that stand outside the brackets of statements that may drop their value, or return it from a generator:
   * `stock` and `pipe` for `stock.pipe(retry)`.
   */
  readonly statements: Readonly<Record<"drops" | "returns", ReadonlySet<string>>>
  /** About the most levels that the syntax tree could have. */
  readonly depth: number
  /** The most tokens that stand directly within one pair of brackets, or in none. */
  readonly breadth: number
}

/** The inside of one pair of brackets, or the file itself. */
interface Frame {
  /** False only where it is certain: an object, a type or a list. */
  readonly holdsStatements: boolean
  /** The value of the expression being read goes somewhere: it is assigned, yielded or passed. */
  isUsed: boolean
  /** The next `:` belongs to a conditional or a `case`, not to a type. */
  expectsColon: boolean
  /** Words of the statement so far. A `:` after the first ends a label. */
  words: number
  mayBeInGenerator: boolean
  isReturn: boolean
  /** Levels of the tree that the frames around this one account for. */
  readonly base: number
  /** Tokens of the current expression, each of which can add a level. */
  links: number
  /** Keywords and `<`, whose nesting no separator ends. */
  nests: number
  tokens: number
}

const USERS = new Set(["yield", "throw", "extends", "const", "let", "var", "import", "export", "type"])
const PREFIXES = new Set(["yield", "throw", "extends", "typeof", "await", "new", "async", "as", "in", "of", "instanceof", "satisfies"])
const NESTERS = new Set(["if", "else", "for", "while", "do"])
const MAY_END_STATEMENT = new Set(["return", "yield", "async", "as", "of", "satisfies", ">", "!", "+", "-", "."])
const BEFORE_OBJECT = new Set(["(", "[", ",", "=", "?", "|", "&", "<"])
const LEVELS_PER_BRACKET = 3

/** Undefined when the text could not be followed. */
export function outlineOf(text: string): Outline | undefined {
  const outer: Array<Frame> = []
  let frame: Frame = {
    holdsStatements: true,
    isUsed: false,
    expectsColon: false,
    words: 0,
    mayBeInGenerator: false,
    isReturn: false,
    base: 0,
    links: 0,
    nests: 0,
    tokens: 0
  }
  const statements = { drops: new Set<string>(), returns: new Set<string>() }
  let [depth, breadth] = [0, 0]
  /** The last token: a word that could matter, `value` for any other operand, or the mark itself. */
  let previous = ";"
  /** The next `{` opens the names of an import, or the members of an interface. */
  let expectsList = false

  function startStatement(): void {
    if (!frame.holdsStatements) return
    frame.isUsed = frame.expectsColon = frame.isReturn = false
    frame.words = 0
  }

  function open(bracket: string): void {
    const isCall = previous === "value" || previous === "if" || previous === "]" || previous === "."
    // A parenthesis after a block starts a statement.
    const isGroupUsed = frame.isUsed && previous !== "}" && previous !== "else"
    const holdsStatements = bracket === "{" && !expectsList && !BEFORE_OBJECT.has(previous) && !(previous === ":" && frame.isUsed)
    outer.push(frame)
    frame = {
      holdsStatements,
      isUsed: bracket === "(" ? isCall || isGroupUsed : !holdsStatements,
      expectsColon: false,
      words: 0,
      mayBeInGenerator: frame.mayBeInGenerator && !(bracket === "{" && previous === "=>"),
      isReturn: bracket === "(" && frame.isReturn,
      base: frame.base + frame.links + frame.nests + LEVELS_PER_BRACKET,
      links: 0,
      nests: 0,
      tokens: 0
    }
  }

  function word(start: number, end: number, afterLineBreak: boolean): string {
    // A dot at the end of a line may close a number.
    const isMember = previous === "." && !afterLineBreak
    const mayBeKeyword = !isMember && end - start <= 10 && text.charCodeAt(start) >= 97
    const name = mayBeKeyword ? text.slice(start, end) : ""
    const followsOperand = previous === "value" || previous === "else" || previous === ")" || previous === "}" || previous === "]"
    const followsLineEnd = afterLineBreak && MAY_END_STATEMENT.has(previous)
    if ((followsOperand && (afterLineBreak || previous !== "value")) || followsLineEnd) {
      startStatement()
      if (afterLineBreak && followsOperand) frame.links = 0
    }
    frame.words++
    if (name === "import" || name === "interface") expectsList = true
    if (name === "return") {
      frame.isReturn = true
      frame.isUsed = !frame.mayBeInGenerator
      return name
    }
    if (NESTERS.has(name)) {
      frame.nests++
      startStatement()
      return name === "if" || name === "while" ? "if" : "else"
    }
    if (name === "case" || name === "default") frame.expectsColon = !frame.isUsed
    // `type` and `let` can be names too.
    if (USERS.has(name) && (name === "yield" || /^\s*[\w${*]/.test(text.slice(end, end + 4)))) frame.isUsed = true
    if (PREFIXES.has(name) || name === "function") return name
    if (!frame.isUsed) statements[frame.isReturn ? "returns" : "drops"].add(text.slice(start, end))
    return "value"
  }

  function mark(character: string, start: number): void {
    if (character === "(" || character === "[" || character === "{") open(character)
    else if (character === ")" || character === "]" || character === "}") frame = outer.pop() ?? frame
    else if (character === ";" || character === ",") {
      frame.links = 0
      if (character === ";") startStatement()
    } else if (character === "=") frame.isUsed ||= !"=!<>".includes(previous) && text[start + 1] !== "="
    else if (character === "?") frame.expectsColon = true
    else if (character === ":" && frame.words === 1 && previous === "value" && !frame.isUsed) startStatement()
    else if (character === ":") frame.isUsed ||= !frame.expectsColon
    else if (character === "*" && previous === "function") frame.mayBeInGenerator = true
    else if (character === "<") frame.nests++
  }

  const isSound = walkTokens(text, (token, start, end, afterLineBreak) => {
    if (token === "word") previous = word(start, end, afterLineBreak)
    else {
      const character = token === "mark" ? (text[start] as string) : token
      if (character === "(" && afterLineBreak && frame.holdsStatements && (previous === "value" || MAY_END_STATEMENT.has(previous))) {
        startStatement()
        previous = ";"
      }
      if (token === "mark") mark(character, start)
      else if (token === "${") open(token)
      else if (token === "=>") frame.isUsed = true
      if (token !== "value") frame.links++
      expectsList &&= character === ","
      previous = character
    }
    if (previous.length > 1 && previous !== "value") frame.links++
    depth = Math.max(depth, frame.base + frame.links + frame.nests)
    breadth = Math.max(breadth, ++frame.tokens)
  })
  // What was taken for a new statement may have been the rest of a `return`.
  for (const name of statements.drops) statements.returns.add(name)
  return isSound ? { statements, depth, breadth } : undefined
}
