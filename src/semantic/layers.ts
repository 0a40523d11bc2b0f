// Which layers a layer is built from. Effect tells layers apart by identity, and so does this, by that of their terms.
import type { Module, Names } from "./names.ts"
import type { CallTerm, Term } from "./term.ts"

const BUILDS = /^Layer\.(?:effect|scoped)(?:Discard|Context)?$/
const COMBINES = /^Layer\.(?:provide|provideMerge|merge|mergeAll|orDie|withSpan|annotateLogs|mapError)$/

/** The layers with a constructor that building this one runs, as far as declarations show. */
export function partsOfLayer(names: Names, layer: Term, within: Module): ReadonlySet<Term> {
  const [parts, seen] = [new Set<Term>(), new Set<Term>()]

  function apiOf(term: Term, module: Module): string {
    const name = names.nameOf(term.op === "call" ? term.callee : term, module)
    return name?.kind === "effect" ? name.path.join(".") : ""
  }

  function declarationOf(term: Term, module: Module): readonly [Term | undefined, Module] {
    const name = names.nameOf(term, module)
    return name?.kind === "declaration" ? [name.module.declaration(name.id), name.module] : [undefined, module]
  }

  function visitPipe([subject, ...steps]: ReadonlyArray<Term>, module: Module): void {
    for (const step of steps.toReversed()) {
      if (BUILDS.test(apiOf(step, module))) return void parts.add(step)
      if (!COMBINES.test(apiOf(step, module))) return
      visit(step, module)
    }
    visit(subject, module)
  }

  function visitCall(call: CallTerm, module: Module): void {
    const [api, { callee, args }] = [apiOf(call, module), call]
    if (/^(?:Function\.)?pipe$/.test(api)) visitPipe(args, module)
    else if (callee.op === "member" && callee.key === "pipe") visitPipe([callee.of, ...args], module)
    else if (COMBINES.test(api)) for (const argument of args) visit(argument, module)
    // The last is a client of a companion package, such as `PgClient.layer(options)`.
    else if (BUILDS.test(api) || BUILDS.test(apiOf(callee, module)) || /Client\.layer(?:Config)?$/.test(api))
      parts.add(call)
  }

  function visitStatic(owner: Term | undefined, key: string, module: Module): void {
    if (owner?.op !== "class") return
    if (Object.hasOwn(owner.statics, key)) return visit(owner.statics[key], module)
    const isService = owner.base?.op === "call" && apiOf(owner.base.callee, module) === "Effect.Service"
    const options = isService && key === "Default" ? (owner.base as CallTerm).args[1] : undefined
    if (options?.op !== "object") return
    if (options.members.effect ?? options.members.scoped) parts.add(owner)
    visit(options.members.dependencies, module)
  }

  function visit(term: Term | undefined, module: Module): void {
    if (!term || seen.has(term)) return
    seen.add(term)
    if (term.op === "call") return visitCall(term, module)
    if (term.op === "tuple") return term.of.forEach((item) => visit(item, module))
    const [declared, home] = declarationOf(term, module)
    if (declared || term.op !== "member") return visit(declared, home)
    const [owner, ownersHome] = declarationOf(term.of, module)
    visitStatic(owner, term.key, ownersHome)
  }

  visit(layer, within)
  return parts
}
