import type { Source } from "../../scan/analyse.ts"
import { loadsOf } from "../../semantic/imports.ts"
import type { Fact } from "../../semantic/modules/facts.ts"
import { plainSpecifier } from "../../semantic/modules/packages.ts"
import { childrenOf, isFunction, keyOf, type Node, parseAst, unwrapped } from "../../syntax/ast.ts"
import { type Code, isTypeScript, perKey } from "../code/file.ts"
import { type Scoped, scopesOf, withScopes } from "../code/trees.ts"
import { type Binding, importsOf, type ImportStatement } from "../imports/table.ts"
import { usageOf } from "../imports/uses.ts"
import { isErased, loadsIn } from "../modules/loads.ts"
import { compilerOption } from "../modules/tsconfig.ts"
import type { Destination } from "./destination.ts"

/** Effect's packages that do nothing when they load, and run in any runtime. */
const PORTABLE = /^(?:effect|@effect\/(?:platform|rpc|sql|cluster|workflow|ai|experimental|schema))(?:\/|$)/

const MAX_BARRELS = 3

/** A module that hands on others, and adds nothing that runs. */
export const IS_BARREL: Fact<boolean> = {
  name: "is-barrel",
  of: (file, text = "") => {
    const ast = /\bexport\s*(?:\*|\{[^}]*\}\s*from)/.test(text) ? parseAst(file, text) : undefined
    return ast !== undefined && onlyDefines(withScopes(ast), ast.program)
  }
}

/** Such a module of the project, that hands on only those packages. */
function isBarrel(source: Source, from: string, specifier: string, depth: number): boolean {
  const { project } = source
  const file = depth < MAX_BARRELS ? project.resolve(from, specifier) : undefined
  if (file === undefined || !project.factOf(IS_BARREL, file)) return false
  const loads = loadsIn(project, file) ?? []
  const isOthers = (load: (typeof loads)[number]): boolean =>
    load.isErased || PORTABLE.test(plainSpecifier(load.specifier)) || isBarrel(source, file, load.specifier, depth + 1)
  return loads.length > 0 && loads.every(isOthers)
}

/** Whether an import in the file's folder loads nothing but Effect. */
const isEffectAlone = perKey(
  (source: Source, specifier): boolean =>
    PORTABLE.test(plainSpecifier(specifier)) || isBarrel(source, source.file, specifier, 0)
)

function rootOf(node: Node): Node {
  const inner = unwrapped(node)
  if (inner.type === "MemberExpression") return rootOf(inner.object)
  return inner.type === "CallExpression" ? rootOf(inner.callee) : inner
}

/** Whether a call only describes something, as `Schema.String.pipe(…)` and `Data.TaggedError("A")` do. */
function describes(scoped: Scoped, callee: Node): boolean {
  const [inner, root] = [unwrapped(callee), rootOf(callee)]
  const method = inner.type === "MemberExpression" ? (keyOf(inner.property, inner.computed) ?? "") : ""
  if (/^(?:pipe|annotations|annotate|annotateKey|check)$/.test(method)) return true
  if (root.type !== "Identifier" || /^(?:run[A-Z]|unsafe)|Unsafe$|Sync$/.test(method)) return false
  const statement = scoped.lookup(root.name, root)?.declarations[0]?.parent
  if (statement?.type !== "ImportDeclaration") return root.name === "Symbol"
  const specifier = statement.source.value
  return PORTABLE.test(plainSpecifier(specifier)) || /^(?:Data|Schema)$/.test(root.name)
}

const RUNS_CODE =
  /^(?:StaticBlock|Decorator|(?!Block|Empty)\w+Statement|(?:Await|Assignment|Update|TaggedTemplate|Import)Expression)$/

/** Whether code at the top level only defines things, so that nothing can tell when, or whether, it ran. */
export function onlyDefines(scoped: Scoped, node: Node): boolean {
  const defines = (inner: Node): boolean => onlyDefines(scoped, inner)
  if (isFunction(node) || /^TS(?:Type(?!Assertion)|Interface)/.test(node.type)) return true
  if (node.type === "PropertyDefinition" && !node.static) return node.decorators.length === 0 && defines(node.key)
  if (RUNS_CODE.test(node.type)) return false
  if (
    node.type === "MemberExpression" &&
    node.object.type === "Identifier" &&
    /^(?:process|globalThis|window|global)$/.test(node.object.name)
  )
    return false
  const isCall = node.type === "CallExpression" || node.type === "NewExpression"
  return (!isCall || describes(scoped, node.callee)) && childrenOf(node).every(defines)
}

const isUsedAsValue = perKey((code, name) => usageOf(scopesOf(code), name) === "value")

/** Whether an import loads its module under every compiler setting. */
const surelyLoads = (code: Code, { names, typeKeyword }: ImportStatement): boolean =>
  !typeKeyword &&
  (names.length === 0 ||
    !isTypeScript(code.file) ||
    names.some(({ local, typeOnly }) => !typeOnly && isUsedAsValue(code, local)))

const inertness = new WeakMap<Destination, boolean>()

/** Whether loading the errors module does nothing that can be seen, and loads nothing but Effect. */
function isInert(source: Source, destination: Destination): boolean {
  const scoped = scopesOf(destination)
  const found =
    inertness.get(destination) ??
    (loadsOf(scoped).every((load) => isErased(load) || isEffectAlone(source, load.specifier)) &&
      onlyDefines(scoped, scoped.program))
  inertness.set(destination, found)
  return found
}

/**
 * Whether every importer of either file loads the same modules in the same order, Effect's own and the errors module
 * aside, once code that uses `needs` has moved from `source` to the errors module.
 */
export function keepsLoading(source: Source, destination: Destination, needs: ReadonlyArray<Binding>): boolean {
  const statements = importsOf(source)
  const loadedAt = statements.findIndex(
    (statement) => statement.source === destination.specifier && surelyLoads(source, statement)
  )
  if (loadedAt === -1 && !isInert(source, destination)) return false
  // With no tsconfig the types are stripped, which drops no import.
  const keepsEveryImport = (): boolean =>
    compilerOption(source, "verbatimModuleSyntax") === true || source.project.tsConfigsOf(source.file).length === 0
  return needs.every(({ source: from, local, typeOnly }) => {
    const index = statements.findIndex(({ names }) => names.some((name) => name.local === local))
    // The file may stop importing the module, which matters if that import loaded it.
    if (typeOnly && (statements[index]?.typeKeyword !== undefined || !keepsEveryImport())) return true
    if (from === destination.specifier || isEffectAlone(source, from)) return true
    const isLoadedThere = importsOf(destination).some(
      (other) => other.source === from && surelyLoads(destination, other)
    )
    return isLoadedThere && loadedAt !== -1 && loadedAt < index
  })
}
