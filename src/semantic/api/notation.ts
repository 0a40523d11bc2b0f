/**
 * How the table spells a term. It reads much like TypeScript, with one character for what is most common:
 *
 *   ?  unknown      #  primitive    _  nothing    !  never      'A  the type parameter A
 *   Ref.Ref<'A>     a named type, and @<…> for Effect.Effect<…>
 *   {get:T,set:U}   an object       |(T,U)  a union              &(T,U)  an intersection
 *   [<A>(T,=U,*V)R;(T)R]            a function's overloads: `=` marks an optional parameter, and `*` the rest
 */
import type { ApiTerm, Signature, Term, TypeDeclaration } from "../term.ts"

const ATOMS = { unknown: "?", primitive: "#", nothing: "_", never: "!" } as const
const EFFECT = "Effect.Effect"
const DELIMITERS = "<>()[]{},;:"

const angled = (items: ReadonlyArray<string>): string => (items.length === 0 ? "" : `<${items.join()}>`)

function printSignature({ typeParams, params, required, rest, returns }: Signature): string {
  const mark = (index: number): string => (rest && index === params.length - 1 ? "*" : index < required ? "" : "=")
  return `${angled(typeParams)}(${params.map((param, index) => mark(index) + printTerm(param)).join()})${printTerm(returns)}`
}

export function printTerm(term: Term): string {
  switch (term.op) {
    case "param":
      return `'${term.name}`
    case "named":
      return (term.name === EFFECT ? "@" : term.name) + angled(term.args.map(printTerm))
    case "function":
      return `[${term.signatures.map(printSignature).join(";")}]`
    case "object":
      return `{${Object.entries(term.members)
        .map(([name, member]) => `${name}:${printTerm(member)}`)
        .join()}}`
    case "union":
    case "intersection":
      return `${term.op === "union" ? "|" : "&"}(${term.of.map(printTerm).join()})`
    case "primitive":
    case "nothing":
    case "never":
      return ATOMS[term.op]
    default:
      return ATOMS.unknown
  }
}

export const printDeclaration = ({ typeParams, is }: TypeDeclaration): string => angled(typeParams) + printTerm(is)

class Parser {
  private at = 0
  private readonly text: string

  constructor(text: string) {
    this.text = text
  }

  private eat(character: string): boolean {
    if (this.text[this.at] !== character) return false
    this.at++
    return true
  }

  private word(): string {
    const start = this.at
    while (this.at < this.text.length && !DELIMITERS.includes(this.text.charAt(this.at))) this.at++
    return this.text.slice(start, this.at)
  }

  private list<A>([open, separator, close]: string, item: () => A): Array<A> {
    const items: Array<A> = []
    if (!this.eat(open as string) || this.eat(close as string)) return items
    do items.push(item())
    while (this.eat(separator as string))
    this.at++
    return items
  }

  private signature(): Signature {
    const typeParams = this.typeParams()
    let required = 0
    let rest = false
    const params = this.list("(,)", () => {
      rest = this.eat("*")
      if (!rest && !this.eat("=")) required++
      return this.term()
    })
    return { typeParams, params, required, rest, returns: this.term() }
  }

  private member(): [string, ApiTerm] {
    const name = this.word()
    this.at++
    return [name, this.term()]
  }

  typeParams(): Array<string> {
    return this.list("<,>", () => this.word())
  }

  term(): ApiTerm {
    if (this.eat(ATOMS.unknown)) return { op: "unknown" }
    if (this.eat(ATOMS.primitive)) return { op: "primitive" }
    if (this.eat(ATOMS.nothing)) return { op: "nothing" }
    if (this.eat(ATOMS.never)) return { op: "never" }
    if (this.eat("'")) return { op: "param", name: this.word() }
    if (this.eat("|")) return { op: "union", of: this.list("(,)", () => this.term()) }
    if (this.eat("&")) return { op: "intersection", of: this.list("(,)", () => this.term()) }
    const first = this.text[this.at]
    if (first === "[") return { op: "function", signatures: this.list("[;]", () => this.signature()) }
    if (first === "{") return { op: "object", members: Object.fromEntries(this.list("{,}", () => this.member())) }
    return { op: "named", name: this.eat("@") ? EFFECT : this.word(), args: this.list("<,>", () => this.term()) }
  }
}

export const parseTerm = (text: string): ApiTerm => new Parser(text).term()

export function parseDeclaration(text: string): TypeDeclaration {
  const parser = new Parser(text)
  return { typeParams: parser.typeParams(), is: parser.term() }
}
