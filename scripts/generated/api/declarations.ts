// Reads .d.ts files into scopes, and resolves names through their imports, exports and namespaces.
import * as fs from "node:fs"
import * as path from "node:path"
import { type Directive, type ModuleExportName, parseSync, type Statement } from "oxc-parser"

export type Meaning = "value" | "type" | "namespace"

/** A module, or a namespace in one. */
export interface Scope {
  readonly file: string
  readonly parent: Scope | undefined
  readonly owner: Entity | undefined
  readonly locals: Map<string, Entity>
  readonly imports: Map<string, Link>
  readonly exports: Map<string, Link>
  readonly stars: Array<string>
}

/** All that one scope declares under one name. */
export interface Entity {
  readonly name: string
  readonly scope: Scope
  readonly values: Array<Declared>
  readonly types: Array<Declared>
  members?: Scope
}

/** A declaration, with the scope that its names are read in. An augmentation's is not that of what it adds to. */
export interface Declared {
  readonly node: Statement | Extract<Statement, { type: "VariableDeclaration" }>["declarations"][number]
  readonly scope: Scope
}

/** A name here, a name of another module, or that module whole. */
interface Link {
  readonly from?: string
  readonly name?: string
}

const nameOf = (node: ModuleExportName): string => (node.type === "Literal" ? node.value : node.name)

const newScope = (file: string, parent?: Scope, owner?: Entity): Scope => ({
  file,
  parent,
  owner,
  locals: new Map(),
  imports: new Map(),
  exports: new Map(),
  stars: []
})

const has = (entity: Entity, meaning: Meaning): boolean =>
  meaning === "namespace" ? entity.members !== undefined : entity[`${meaning}s`].length > 0

export class Declarations {
  private readonly modules = new Map<string, Scope>()
  private readonly fileOfSpecifier: ReadonlyMap<string, string>

  constructor(fileOfSpecifier: ReadonlyMap<string, string>) {
    this.fileOfSpecifier = fileOfSpecifier
    // Read all at once, since a module may augment any other.
    for (const file of fileOfSpecifier.values()) this.module(file)
  }

  module(file: string): Scope {
    const known = this.modules.get(file)
    if (known) return known
    const scope = newScope(file)
    this.modules.set(file, scope)
    const { program, errors } = parseSync(file, fs.readFileSync(file, "utf8"))
    if (errors[0]) throw new Error(`${file}: ${errors[0].message}`)
    for (const statement of program.body) this.declare(statement, scope, scope, false)
    return scope
  }

  imported(specifier: string, from: Scope): Scope | undefined {
    const file = specifier.startsWith(".")
      ? path.resolve(path.dirname(from.file), specifier.replace(/(\.d)?\.[jt]s$/, ".d.ts"))
      : this.fileOfSpecifier.get(specifier)
    return file !== undefined && fs.existsSync(file) ? this.module(file) : undefined
  }

  private declare(node: Statement | Directive, into: Scope, scope: Scope, exported: boolean): void {
    const entity = (name: string): Entity => {
      const found = into.locals.get(name) ?? { name, scope: into, values: [], types: [] }
      into.locals.set(name, found)
      if (exported) into.exports.set(name, { name })
      return found
    }
    switch (node.type) {
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          const name = specifier.type === "ImportSpecifier" ? { name: nameOf(specifier.imported) } : {}
          into.imports.set(specifier.local.name, { from: node.source.value, ...name })
        }
        return
      case "ExportAllDeclaration":
        if (node.exported) into.exports.set(nameOf(node.exported), { from: node.source.value })
        else into.stars.push(node.source.value)
        return
      case "ExportNamedDeclaration":
        if (node.declaration) this.declare(node.declaration, into, scope, true)
        for (const { local, exported: name } of node.specifiers) {
          into.exports.set(nameOf(name), { name: nameOf(local), ...(node.source && { from: node.source.value }) })
        }
        return
      case "VariableDeclaration":
        for (const declarator of node.declarations) {
          if (declarator.id.type === "Identifier") entity(declarator.id.name).values.push({ node: declarator, scope })
        }
        return
      case "TSDeclareFunction":
      case "ClassDeclaration":
        if (!node.id) return
        entity(node.id.name).values.push({ node, scope })
        if (node.type === "ClassDeclaration") entity(node.id.name).types.push({ node, scope })
        return
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
        entity(node.id.name).types.push({ node, scope })
        return
      case "TSModuleDeclaration": {
        if (node.id.type === "Literal") {
          const augmented = this.imported(node.id.value, scope)
          if (!augmented) return
          const merged = { ...augmented, parent: scope }
          for (const statement of node.body?.body ?? []) this.declare(statement, augmented, merged, true)
        } else if (node.id.type === "Identifier" && node.kind !== "global") {
          const owner = entity(node.id.name)
          const members = (owner.members ??= newScope(into.file, into, owner))
          for (const statement of node.body?.body ?? []) this.declare(statement, members, members, true)
        }
      }
    }
  }

  private follow({ from, name }: Link, scope: Scope, meaning: Meaning): Entity | undefined {
    if (from === undefined) return this.local(name as string, scope, meaning)
    const module = this.imported(from, scope)
    if (!module) return undefined
    if (name !== undefined) return this.exported(name, module, meaning)
    return meaning === "namespace" ? { name: "", scope: module, values: [], types: [], members: module } : undefined
  }

  private local(name: string, scope: Scope, meaning: Meaning): Entity | undefined {
    const [own, link] = [scope.locals.get(name), scope.imports.get(name)]
    if (own && has(own, meaning)) return own
    return (link && this.follow(link, scope, meaning)) ?? (scope.parent && this.local(name, scope.parent, meaning))
  }

  exported(name: string, scope: Scope, meaning: Meaning): Entity | undefined {
    const link = scope.exports.get(name)
    if (link && scope.parent && link.name === name) {
      const own = scope.locals.get(name)
      return own && has(own, meaning) ? own : undefined
    }
    const found = link && this.follow(link, scope, meaning)
    return found ?? scope.stars.flatMap((from) => this.follow({ from, name }, scope, meaning) ?? [])[0]
  }

  exportedNames(scope: Scope): Array<string> {
    const starred = scope.stars.flatMap((from) => this.imported(from, scope) ?? [])
    return [...new Set([...scope.exports.keys(), ...starred.flatMap((module) => this.exportedNames(module))])]
  }

  /** What a dotted name means. With `inside`, the first part is an export of the scope, and not a name in it. */
  resolve(names: ReadonlyArray<string>, scope: Scope, meaning: Meaning, inside = false): Entity | undefined {
    const [first = "", ...rest] = names
    const wanted = rest.length === 0 ? meaning : "namespace"
    const found = inside ? this.exported(first, scope, wanted) : this.local(first, scope, wanted)
    return rest.length === 0 ? found : found?.members && this.resolve(rest, found.members, meaning, true)
  }
}
