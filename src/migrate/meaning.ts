// The model's answers, for the tree-sitter nodes that rewrites work on.
import type { SgNode } from "@ast-grep/napi"
import * as path from "node:path"
import { firstPast } from "../core/bisect.ts"
import { cached } from "../core/cached.ts"
import type { Extent } from "../core/edit.ts"
import { groupBy } from "../core/group-by.ts"
import { relativePath } from "../core/paths.ts"
import { type Code, parseCode } from "../fix/code/file.ts"
import type { FileReader } from "../platform/file-reader.adapter.ts"
import { makeModel, type Model } from "../semantic/model.ts"
import type { Link } from "../semantic/modules/links.ts"
import type { Barrels, EffectName } from "../semantic/names.ts"
import { makeProject } from "../semantic/project.ts"
import type { Binding } from "../semantic/scopes.ts"
import type { Value } from "../semantic/values/value.ts"
import { keyOf, type Node, type NodeOf, stringOf } from "../syntax/ast.ts"
import { extentOf } from "../syntax/parse.ts"
import { apiOfSpecifier, homeOf, isEffectPackage, MERGED_PACKAGES, type OldApi } from "./effect4.ts"
import { holdsPlainObjects, typeNameOf } from "./types.ts"

export interface Declaration {
  readonly module: Module
  /** A class, a function, a type, or the declarator or parameter of a variable. */
  readonly node: SgNode
}

/** A file of Effect 3 code, and what its names mean. */
export interface Module extends Code {
  /** A constant that holds one of Effect's values is the project's own, and is rewritten only where it is declared. */
  readonly apiAt: (node: SgNode) => OldApi | undefined
  readonly declarationOf: (node: SgNode) => Declaration | undefined
  /** `Effect`, `Either`, `Ref` and so on, or `plain` for what is known to be none of the types that rewrites care for. */
  readonly typeOf: (node: SgNode) => string | undefined
  /** The same for what a function gives, and for what an effect succeeds with. */
  readonly resultTypeOf: (node: SgNode) => string | undefined
  readonly successTypeOf: (node: SgNode) => string | undefined
  /** The model's own word for what a value is. */
  readonly kindOf: (node: SgNode) => string
  /** The operands of `yield*` whose type passes a test. */
  readonly yielded: (test: (type: string | undefined) => boolean) => ReadonlyArray<SgNode>
  readonly holdsPlainObjects: (node: SgNode, inList: boolean) => boolean
  /** Whether a name stands for a whole module of the project. */
  readonly isNamespace: (node: SgNode) => boolean
  /** The names through which the file may refer to Effect: imports, and constants such as `const S = Schema`. */
  readonly effectNames: () => ReadonlyArray<string>
  /** Whether a name is imported from one of Effect's packages, not through a module of the project. */
  readonly isImportedDirectly: (node: SgNode) => boolean
  /** Whether the file declares or uses a name anywhere. */
  readonly hasName: (name: string) => boolean
  /** Where the code outside the imports uses a name, in any meaning but as a property. */
  readonly offsetsOf: (name: string) => ReadonlyArray<number>
  readonly isShadowed: (name: string, at: Extent) => boolean
  /** The name under which the file has a top-level declaration of another, and how it would import from that one. */
  readonly localNameOf: (other: Module, name: string) => string | undefined
  readonly specifierOf: (other: Module) => string
  /** Its package's name and its path there, which no other file of the workspace has. */
  readonly qualifiedName: () => string
}

function oldApiOf({ specifier, path: names }: EffectName): OldApi {
  if (isEffectPackage(specifier)) return { from: apiOfSpecifier(specifier).from, path: names }
  // A barrel that cannot be read may hand on any of Effect's packages.
  const from = ["effect", ...Object.keys(MERGED_PACKAGES).toReversed()].find((one) =>
    homeOf({ from: one, path: names })
  )
  return { from: from ?? "effect", path: names }
}

function partsOf(node: Node): readonly [owner: Node, key: string | undefined] | undefined {
  if (node.type === "TSQualifiedName") return [node.left, node.right.name]
  return node.type === "MemberExpression" ? [node.object, keyOf(node.property, node.computed)] : undefined
}

/** The name itself, where oxc has a node around it with the same extent. */
function standingFor(found: Node): Node {
  if (found.type === "Property" && found.shorthand) return found.value
  if (found.type === "TSTypeReference") return found.typeArguments ? found : found.typeName
  if (found.type === "TSInterfaceHeritage" || found.type === "TSClassImplements") return found.expression
  if (found.type === "ImportSpecifier" || found.type === "ExportSpecifier") return found.local
  return found.type === "ExpressionStatement" ? found.expression : found
}

function isMention(name: Node): boolean {
  const { parent } = name
  if (!parent || /^Import\w*Specifier$/.test(parent.type)) return false
  if (parent.type === "ExportSpecifier")
    return parent.local === name && !(parent.parent as NodeOf<"ExportNamedDeclaration">).source
  if (parent.type === "TSQualifiedName") return parent.left === name && isMention(parent)
  if (parent.type === "TSImportType") return false
  if (parent.type === "MemberExpression") return parent.computed || parent.object === name
  return !("key" in parent && parent.key === name && !("computed" in parent && parent.computed))
}

/** What holds the token that starts at an offset. */
function holderAt(root: SgNode, offset: number): SgNode {
  const children = root.children()
  const child = children[firstPast(children, (one) => extentOf(one).end > offset)]
  return child && !child.isLeaf() ? holderAt(child, offset) : root
}

export interface Modules {
  /** Undefined for a file that does not parse. */
  readonly moduleAt: (file: string) => Module | undefined
  /** False for a file that imports neither Effect nor a file that names it. Such a file is spared tree-sitter. */
  readonly mayUseEffect: (file: string) => boolean
}

export function makeModules(reader: FileReader, barrelsOf: (file: string) => Barrels): Modules {
  const project = makeProject(reader)

  const modelAt = cached((file: string): Model | undefined => {
    const ast = project.astOf(file, reader.text(file) ?? "")
    return ast && makeModel({ file, ast, project, version: "3", barrels: barrelsOf(file) })
  })

  const moduleAt = cached((file: string): Module | undefined => {
    const model = modelAt(file)
    return model && moduleOf(parseCode(file, reader.text(file) ?? ""), model)
  })

  const declarationAt = cached((module: Module) =>
    cached((binding: Binding): Declaration => ({
      module,
      node: holderAt(module.parsed.root, binding.identifier.start)
    }))
  )

  function moduleOf(code: Code, model: Model): Module {
    const { file } = code
    const known = new Map<number, Node>()
    const at = (node: SgNode): Node => {
      const id = node.id()
      return known.get(id) ?? (known.set(id, standingFor(model.nodeAt(extentOf(node)))).get(id) as Node)
    }
    const bindingAt = (node: Node, isType = false): Binding | undefined =>
      node.type === "Identifier"
        ? ((isType ? model.lookup(node.name, node, "type") : undefined) ?? model.lookup(node.name, node))
        : undefined
    const specifierIn = (binding: Binding | undefined): string | undefined => {
      const statement = binding?.kind === "import" ? binding.declarations[0]?.parent : undefined
      return statement?.type === "ImportDeclaration" ? statement.source.value : undefined
    }

    /** Where an imported name, or a member of an imported module, leads. No constant is followed. */
    function linkAt(node: Node): Link | undefined {
      const [owner, key] = partsOf(node) ?? []
      const binding = bindingAt(node)
      const [specifier, declared] = [specifierIn(binding), binding?.declarations[0]]
      const target = specifier === undefined ? undefined : project.resolve(file, specifier)
      if (target !== undefined && declared?.type === "ImportNamespaceSpecifier") return { to: "module", file: target }
      if (target !== undefined)
        return project.linkOf(
          target,
          declared?.type === "ImportSpecifier"
            ? (stringOf(declared.imported) ?? keyOf(declared.imported, false) ?? "")
            : "default"
        )
      const outer = owner && linkAt(owner)
      return outer?.to === "module" && key !== undefined ? project.linkOf(outer.file, key) : undefined
    }

    const isDestructured = (binding: Binding | undefined): boolean =>
      binding?.declarations[0]?.type === "VariableDeclarator" && binding.declarations[0].id.type === "ObjectPattern"

    const apiAt = cached((node: Node): OldApi | undefined => {
      const name = node.type === "Identifier" || partsOf(node) ? model.effectNameOf(node) : undefined
      if (!name || name.path.length > 2) return undefined
      const [, key] = partsOf(node) ?? []
      const binding = bindingAt(node)
      const isOwn = binding ? binding.kind !== "import" && !isDestructured(binding) : key !== name.path[1]
      return name.path.length === 2 && (isOwn || linkAt(node)?.to === "declaration") ? undefined : oldApiOf(name)
    })

    function declarationOf(node: SgNode): Declaration | undefined {
      const found = at(node)
      const binding = bindingAt(found, node.kind() === "type_identifier")
      if (binding && binding.kind !== "import") return declarationAt(module)(binding)
      const link = linkAt(found)
      if (link?.to !== "declaration") return undefined
      const other = modelAt(link.file)
      const name = /[\w$]+$/.exec(link.id)?.[0] ?? ""
      const declared =
        other && (other.declaredIn(other.program).get(name) ?? other.declaredIn(other.program, "type").get(name))
      return declared && declarationAt(moduleAt(link.file) as Module)(declared)
    }

    const valueOf = (node: SgNode): Value => model.valueOf(at(node))
    const imports = [...model.declaredIn(model.program).values()].filter(({ kind }) => kind === "import")
    const isWayToEffect = (name: Node): boolean =>
      model.effectNameOf(name) !== undefined || model.nameOf(name)?.kind === "module"

    const mentions = groupBy(
      [...model.nodesOf("Identifier"), ...model.nodesOf("JSXIdentifier")].filter(isMention),
      ({ name }) => name
    )

    const module: Module = {
      ...code,
      apiAt: (node) => apiAt(at(node)),
      declarationOf,
      typeOf: (node) => typeNameOf(model, valueOf(node)),
      kindOf: (node) => model.kindOf(valueOf(node)),
      resultTypeOf: (node) => typeNameOf(model, model.resultOf(valueOf(node))),
      successTypeOf: (node) => typeNameOf(model, model.successOf(valueOf(node))),
      yielded: (test) =>
        model
          .nodesOf("YieldExpression")
          .flatMap(({ delegate, argument, start }) =>
            delegate && argument && test(typeNameOf(model, model.valueOf(argument)))
              ? (holderAt(code.parsed.root, start).namedChildren().at(-1) ?? [])
              : []
          ),
      holdsPlainObjects: (node, inList) => holdsPlainObjects(model, at(node), inList),
      isNamespace: (node) => model.nameOf(at(node))?.kind === "module",
      effectNames: () => {
        const constants = model.nodesOf("VariableDeclarator").flatMap(({ id, init }) => {
          const isAlias = init && (apiAt(init)?.path.length ?? 2) < 2
          if (!isAlias) return []
          return id.type === "ObjectPattern"
            ? id.properties.map((part) => (part.type === "Property" ? part.value : part))
            : [id]
        })
        return [...imports.map(({ identifier }) => identifier).filter(isWayToEffect), ...constants].flatMap((name) =>
          name.type === "Identifier" ? name.name : []
        )
      },
      isImportedDirectly: (node) => isEffectPackage(specifierIn(bindingAt(at(node))) ?? ""),
      hasName: (name) => mentions.has(name) || imports.some((binding) => binding.name === name),
      offsetsOf: (name) => mentions.get(name)?.map(({ start }) => start) ?? [],
      isShadowed: (name, place) => model.lookup(name, model.nodeAt(place))?.scope !== model.program,
      localNameOf: (other, name) =>
        other.file === file
          ? name
          : imports.find(({ identifier }) => {
              const link = linkAt(identifier)
              return link?.to === "declaration" && link.file === other.file && link.id === name
            })?.name,
      qualifiedName: () => {
        const { folder = path.dirname(file), name } = project.packageOf(file) ?? {}
        return `${name ?? path.basename(folder)}/${relativePath(folder, file).replace(/\.ts$/, "")}`
      },
      specifierOf: (other) => {
        const specifiers = model.loads.map(({ specifier }) => specifier)
        const known = specifiers.find((specifier) => project.resolve(file, specifier) === other.file)
        const sample = specifiers.find((specifier) => specifier.startsWith(".")) ?? ""
        const relative = relativePath(path.dirname(file), other.file).replace(/^(?!\.\.\/)/, "./")
        return (
          known ??
          (/\.[cm]?tsx?$/.test(sample) ? relative : relative.replace(/\.tsx?$/, /\.[cm]?js$/.test(sample) ? ".js" : ""))
        )
      }
    }
    return module
  }

  const namesEffect = cached((file: string): boolean => /effect\b/.test(reader.text(file) ?? ""))
  const mayUseEffect = (file: string): boolean => {
    const model = namesEffect(file) ? undefined : modelAt(file)
    const comesFromEffectCode = ({ kind, identifier }: Binding): boolean => {
      const name = kind === "import" ? model?.nameOf(identifier) : undefined
      return name?.kind === "declaration"
        ? namesEffect(name.module.file)
        : name?.kind === "module" || name?.kind === "effect"
    }
    return !model || [...model.declaredIn(model.program).values()].some(comesFromEffectCode)
  }
  return { moduleAt, mayUseEffect }
}
