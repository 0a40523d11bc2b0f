import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf, partsOf } from "../fix/code/nodes.ts"
import { asPipe, nameAt, nameBehind, nameCalled } from "./calls.ts"
import type { Declaration, Module } from "./meaning.ts"
import type { Migration } from "./rewrite.ts"
import { bare, resultsOf } from "./syntax.ts"
import { api, type Piece } from "./template.ts"

/** What a class extends, or what a variable starts as. */
export function definitionOf(declaration: SgNode): SgNode | undefined {
  if (kindOf(declaration) === "variable_declarator")
    return kindOf(declaration.field("name")) === "identifier" ? (declaration.field("value") ?? undefined) : undefined
  if (kindOf(declaration) === "function_declaration") return declaration
  const heritage = partsOf(declaration).find((part) => kindOf(part) === "class_heritage")
  return partsOf(heritage)[0]?.field("value") ?? undefined
}

/** Further than this, a chain of names is taken for a cycle. */
const MAX_HOPS = 8

/** The expression behind a name, in whichever file it is written. Any other expression is its own origin. */
export function originOf(module: Module, node: SgNode, hops = 0): Declaration {
  const declared = hops < MAX_HOPS ? module.declarationOf(bare(node)) : undefined
  const definition = declared && definitionOf(declared.node)
  return declared && definition ? originOf(declared.module, definition, hops + 1) : { module, node: bare(node) }
}

/** The part of Effect that made the value behind a name: `Schema.Class` for a class that extends one. */
export function makerOf(module: Module, node: SgNode): string | undefined {
  const origin = originOf(module, node)
  return nameBehind(origin.module, origin.node)
}

/** The origin of a node, if this very file has it and so may change it. */
export function localOriginOf(file: Module, node: SgNode): SgNode | undefined {
  const origin = originOf(file, node)
  return origin.module.file === file.file ? origin.node : undefined
}

/** How to write, in `file`, a name that another file uses. Undefined unless it names an export. */
export function referenceTo(file: Migration, { module, node }: Declaration): Piece | undefined {
  if (module.file === file.file) return node
  const name = nameAt(module, node)
  if (name !== undefined) return api(name)
  const declared = module.declarationOf(node)
  const isExported = declared?.node
    .ancestors()
    .slice(0, 2)
    .some((above) => kindOf(above) === "export_statement")
  return declared && isExported
    ? file.importFrom(declared.module, declared.node.field("name")?.text() ?? "")
    : undefined
}

/** The expressions that an effect succeeds with, where they are written out. */
export function successesOf(module: Module, effect: SgNode): Array<SgNode> {
  const node = localOriginOf(module, effect)
  if (!node) return []
  const pipe = asPipe(module, node)
  const last = pipe?.steps.findLast((step) =>
    /^Effect\.(?:map|flatMap|andThen|as)$/.test(nameCalled(module, step) ?? "")
  )
  if (pipe) return successesOf(module, last ?? pipe.head)
  const argument = argumentsOf(node).at(-1)
  const name = nameCalled(module, node) ?? ""
  if (!argument) return []
  if (/^Effect\.(?:succeed|as)$/.test(name)) return [argument]
  if (/^Effect\.(?:gen|map|sync)$/.test(name)) return resultsOf(argument)
  if (!/^Effect\.fn(?:Untraced)?$/.test(nameBehind(module, node) ?? "")) return []
  return resultsOf(argumentsOf(node)[0])
}
