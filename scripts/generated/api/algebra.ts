// Building and rewriting terms, with no knowledge of TypeScript's syntax.
import { printTerm } from "../../../src/semantic/api/notation.ts"
import type { Signature, Term, TypeDeclaration } from "../../../src/semantic/term.ts"

export const UNKNOWN: Term = { op: "unknown" }
export const PRIMITIVE: Term = { op: "primitive" }
export const NOTHING: Term = { op: "nothing" }
export const NEVER: Term = { op: "never" }

export const named = (name: string, args: ReadonlyArray<Term>): Term => ({ op: "named", name, args })

const distinct = (terms: ReadonlyArray<Term>): Array<Term> => [
  ...new Map(terms.map((term) => [printTerm(term), term])).values()
]

export function union(terms: ReadonlyArray<Term>): Term {
  const of = distinct(terms.flatMap((term) => (term.op === "union" ? term.of : term.op === "never" ? [] : [term])))
  // Beside what is not known only a need for a scope is worth keeping, as in `Scope | Exclude<R, Scope>`.
  const scope = of.find((term) => term.op === "named" && term.name === "Scope.Scope")
  if (of.some(({ op }) => op === "unknown")) return scope ? { op: "union", of: [scope, UNKNOWN] } : UNKNOWN
  return of.length > 1 ? { op: "union", of } : (of[0] ?? NEVER)
}

export function intersection(terms: ReadonlyArray<Term>): Term {
  const of = distinct(
    terms.flatMap((term) => (term.op === "intersection" ? term.of : term.op === "unknown" ? [] : [term]))
  )
  return of.length > 1 ? { op: "intersection", of } : (of[0] ?? UNKNOWN)
}

export const callable = (signatures: ReadonlyArray<Signature>): Term =>
  signatures.length === 0 ? UNKNOWN : { op: "function", signatures }

export const object = (members: ReadonlyMap<string, Term>): Term =>
  members.size === 0 ? UNKNOWN : { op: "object", members: Object.fromEntries(members) }

export function substitute(term: Term, values: ReadonlyMap<string, Term>): Term {
  const inner = (part: Term): Term => substitute(part, values)
  switch (term.op) {
    case "param":
      return values.get(term.name) ?? term
    case "named":
      return named(term.name, term.args.map(inner))
    case "union":
      return union(term.of.map(inner))
    case "intersection":
      return intersection(term.of.map(inner))
    case "object":
      return object(new Map(Object.entries(term.members).map(([name, member]) => [name, inner(member)])))
    case "function":
      return callable(
        term.signatures.map((signature) => {
          const free = new Map([...values].filter(([name]) => !signature.typeParams.includes(name)))
          const params = signature.params.map((param) => substitute(param, free))
          return { ...signature, params, returns: substitute(signature.returns, free) }
        })
      )
    default:
      return term
  }
}

export const instantiate = ({ typeParams, is }: TypeDeclaration, args: ReadonlyArray<Term>): Term =>
  substitute(is, new Map(typeParams.map((name, index) => [name, args[index] ?? UNKNOWN])))

export const mentionsParam = (term: Term): boolean => printTerm(term).includes("'")

/** A long type argument that no call can change, such as the fields of one of Effect's own schemas, is not worth its size. */
export const abridged = (term: Term): Term => (printTerm(term).length > 40 && !mentionsParam(term) ? UNKNOWN : term)

/** What holds of a value that is one of these, though it is not known which. */
export function common(terms: ReadonlyArray<Term>): Term {
  const [first, ...others] = distinct(terms.filter(({ op }) => op !== "never"))
  if (!first || others.length === 0) return first ?? NEVER
  if (first.op !== "named") return UNKNOWN
  const rows = others.flatMap((other) => (other.op === "named" && other.name === first.name ? [other.args] : []))
  if (rows.length < others.length) return UNKNOWN
  return named(
    first.name,
    first.args.map((arg, index) =>
      distinct([arg, ...rows.map((row) => row[index] ?? UNKNOWN)]).length > 1 ? UNKNOWN : arg
    )
  )
}
