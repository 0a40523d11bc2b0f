/**
 * What a declaration or an expression says of a value, as plain data that needs no other file. A type and an expression
 * are both terms: a type stands for any value that has it.
 */
export type Term =
  | ApiTerm
  | { readonly op: "string"; readonly text: string }
  /** A declaration of the same module. */
  | { readonly op: "local"; readonly id: string }
  /** `name` is `*` for the whole module. */
  | { readonly op: "import"; readonly specifier: string; readonly name: string }
  | { readonly op: "global"; readonly name: string }
  /** `optional` is for `?.`, here and in a call. */
  | { readonly op: "member"; readonly of: Term; readonly key: string; readonly optional?: boolean }
  | CallTerm
  /** An item of a collection; the value of `yield*`, of `await` or of `!`. */
  | { readonly op: "element" | "yield" | "await" | "present"; readonly of: Term }
  /** An array literal or a tuple type; an object made of spreads, where the last wins. */
  | { readonly op: "tuple" | "spread"; readonly of: ReadonlyArray<Term> }
  | ClassTerm
  /** A reference to a type, such as `Root.A.B<args>`. */
  | {
      readonly op: "type"
      readonly root: Term
      readonly path: ReadonlyArray<string>
      readonly args: ReadonlyArray<Term>
    }
  | ({ readonly op: "generic" } & TypeDeclaration)
  | ConditionalTerm
  /** `{ [K in keys]: is }`. For `keyof`, `keys` is the type that has them. */
  | { readonly op: "mapped"; readonly keys: Term; readonly is: Term }
  /** What a call expects of one argument, and what a function of some type is given as one. */
  | { readonly op: "expected"; readonly of: CallTerm; readonly index: number }
  | { readonly op: "given"; readonly of: Term; readonly index: number }

export interface CallTerm {
  readonly op: "call" | "new"
  readonly callee: Term
  readonly args: ReadonlyArray<Term>
  readonly typeArgs?: ReadonlyArray<Term>
  /** With a spread, the number of arguments is not known. */
  readonly form?: "spread" | "template"
  readonly optional?: boolean
}

/** `subject extends pattern ? … : …`, where the pattern binds the `inferred` names. */
export interface ConditionalTerm {
  readonly op: "conditional"
  readonly subject: Term
  readonly pattern: Term
  readonly inferred: ReadonlyArray<string>
  readonly branches: ReadonlyArray<Term>
}

export interface ClassTerm {
  readonly op: "class"
  readonly typeParams: ReadonlyArray<string>
  readonly base: Term | undefined
  readonly baseArgs: ReadonlyArray<Term>
  readonly members: Readonly<Record<string, Term>>
  readonly statics: Readonly<Record<string, Term>>
}

export const UNKNOWN = { op: "unknown" } as const
export const PRIMITIVE = { op: "primitive" } as const
export const NOTHING = { op: "nothing" } as const
export const NEVER = { op: "never" } as const

export const named = (name: string, ...args: ReadonlyArray<Term>): Term => ({ op: "named", name, args })

export function union(terms: ReadonlyArray<Term>): Term {
  const of = [...new Set(terms)]
  return of.length > 1 ? { op: "union", of } : (of[0] ?? NEVER)
}

export const functionTerm = (params: ReadonlyArray<Term>, returns: Term, ...typeParams: Array<string>): Term => ({
  op: "function",
  signatures: [{ typeParams, params, required: 0, rest: false, returns }]
})

/** The terms that the table of Effect's API is made of. */
export type ApiTerm =
  /** `any`, `unknown`, and whatever a term cannot say. */
  | { readonly op: "unknown" }
  /** A string, number, boolean, bigint or symbol. */
  | { readonly op: "primitive" }
  /** `void`, `undefined` or `null`. */
  | { readonly op: "nothing" }
  | { readonly op: "never" }
  /** A type parameter of the signature or the declaration around it. */
  | { readonly op: "param"; readonly name: string; readonly bound?: Term }
  /** A type of Effect's API, such as `Effect.Effect` or `Ref.Ref`, or one of `Array` and `Promise`. */
  | { readonly op: "named"; readonly name: string; readonly args: ReadonlyArray<Term> }
  | { readonly op: "function"; readonly signatures: ReadonlyArray<Signature> }
  | { readonly op: "object"; readonly members: Readonly<Record<string, Term>> }
  | { readonly op: "union" | "intersection"; readonly of: ReadonlyArray<Term> }

export interface Signature {
  readonly typeParams: ReadonlyArray<string>
  readonly params: ReadonlyArray<Term>
  /** How many arguments a call must give. */
  readonly required: number
  /** The last parameter takes all further arguments. Its term is that of one of them. */
  readonly rest: boolean
  readonly returns: Term
}

/** An interface, a class's instances or a type alias. */
export interface TypeDeclaration {
  readonly typeParams: ReadonlyArray<string>
  /** An interface is the intersection of what it extends, its members and its call signatures. */
  readonly is: Term
}
