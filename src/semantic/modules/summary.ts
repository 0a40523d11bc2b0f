import { type Ast, type Node, unwrapped } from "../../syntax/ast.ts"
import { mayBeAlias } from "../aliases.ts"
import { exportedName } from "../lower/declarations.ts"
import { lowerExpression } from "../lower/expressions.ts"
import { type Lowering, makeLowering } from "../lower/lowering.ts"
import { identifiersIn, makeScopes } from "../scopes.ts"
import { type Term, UNKNOWN } from "../term.ts"

/** One of a module's own declarations, or what it imports and hands on. */
export type Export = Extract<Term, { readonly op: "local" | "import" }> & {
  /** It is surely no other name for something, so following a name can stop here. */
  readonly isOriginal?: true
}

export interface Exports {
  readonly named: Readonly<Record<string, Export>>
  /** The specifiers of `export * from`. */
  readonly stars: ReadonlyArray<string>
}

/** What other modules can know of one. Plain data, made from its text alone. */
export interface Summary extends Exports {
  /** By id: those that are exported, and all that they refer to. */
  readonly declarations: Readonly<Record<string, Term>>
}

export const printExports = (exports: Exports | undefined): string =>
  JSON.stringify({ named: exports?.named ?? {}, stars: exports?.stars ?? [] })

const SPACES = ["value", "type", "namespace"] as const

function lowerExports(lowering: Lowering): Exports {
  const { ast, scopes } = lowering
  const named: Record<string, Export> = Object.create(null)
  const stars: Array<string> = []

  function exportLocal(name: string, local: string): void {
    for (const space of SPACES) {
      const binding = scopes.declaredIn(ast.program, space).get(local)
      const term = binding && lowering.referenceTo(binding, space)
      if (term?.op === "import") named[name] = term
      else if (term?.op === "local")
        named[name] ??= binding?.kind === "import" || mayBeAlias(binding) ? term : { ...term, isOriginal: true }
    }
  }
  function exportDefault(node: Node): void {
    const id = unwrapped(node).type === "Identifier" ? unwrapped(node) : "id" in node ? node.id : undefined
    if (id?.type === "Identifier") return exportLocal("default", id.name)
    named.default = lowering.declare(ast.program, "default", () => lowerExpression(lowering, node)) as Export
  }

  for (const node of ast.program.body) {
    if (node.type === "ExportDefaultDeclaration") exportDefault(node.declaration)
    else if (node.type === "ExportAllDeclaration") {
      if (node.exported) named[exportedName(node.exported)] = { op: "import", specifier: node.source.value, name: "*" }
      else stars.push(node.source.value)
    } else if (node.type === "ExportNamedDeclaration") {
      const { declaration, source, specifiers } = node
      const patterns = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration]
      for (const { name } of patterns.flatMap((one) => identifiersIn(one && "id" in one ? one.id : null)))
        exportLocal(name, name)
      for (const { exported, local } of specifiers) {
        if (source) named[exportedName(exported)] = { op: "import", specifier: source.value, name: exportedName(local) }
        else exportLocal(exportedName(exported), exportedName(local))
      }
    }
  }
  return { named, stars }
}

/** The part of a summary that following a name needs. It costs a small part of the whole. */
export const exportsIn = (ast: Ast): Exports => lowerExports(makeLowering(ast, makeScopes(ast)))

export function summarise(ast: Ast): Summary {
  const lowering = makeLowering(ast, makeScopes(ast))
  const exports = lowerExports(lowering)
  const declarations: Record<string, Term> = Object.create(null)
  for (const id of lowering.ids()) declarations[id] = lowering.declaration(id) ?? UNKNOWN
  return { ...exports, declarations }
}
