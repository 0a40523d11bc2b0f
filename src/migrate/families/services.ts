import type { SgNode } from "@ast-grep/napi"
import { indentAt } from "../../fix/code/layout.ts"
import { argumentsOf, isFunction, kindOf, nearest, partsOf } from "../../fix/code/nodes.ts"
import { styleOf } from "../../fix/code/style.ts"
import { extentOf } from "../../syntax/parse.ts"
import { curried, nameBehind, renamed } from "../calls.ts"
import type { Module } from "../meaning.ts"
import { originOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { inside, propertiesOf, type Property, removeItems, renameProperty, typeArgumentsOf } from "../syntax.ts"
import { js, type Piece } from "../template.ts"

export const isClass = (node: SgNode): boolean => /^(?:abstract_)?class(?:_declaration)?$/.test(kindOf(node))

export const membersOf = (declaration: SgNode): Array<SgNode> => partsOf(declaration.field("body"))

export const isStatic = (member: SgNode): boolean => member.children().some((child) => child.kind() === "static")

/** The static that takes the place of `Default`. A class that has a `layer` of its own keeps the old name. */
export const layerNameOf = (declaration: SgNode): string =>
  membersOf(declaration).some((member) => member.field("name")?.text() === "layer") ? "Default" : "layer"

/** The option of `Effect.Service` that says how the service is made. */
export const makerIn = (options: SgNode | undefined): Property | undefined =>
  ["effect", "scoped", "sync", "succeed"]
    .map((name) => propertiesOf(options).get(name))
    .find((property) => property !== undefined)

/** Whether the service is made by a function, whose arguments its layer then takes. */
export function takesArguments(module: Module, maker: Property): boolean {
  const origin = originOf(module, maker.value)
  return (
    /^(?:effect|scoped)$/.test(maker.key.text()) &&
    (isFunction(origin.node) || /^Effect\.fn(?:Untraced)?$/.test(nameBehind(origin.module, origin.node) ?? ""))
  )
}

/** Puts a member first in a class. */
export function prependMember(file: Migration, declaration: SgNode, member: (indent: string) => Piece): void {
  const body = declaration.field("body") as SgNode
  const { eol, indent } = styleOf(file)
  const outer = indentAt(file, declaration)
  const brace = { start: extentOf(body).start, end: extentOf(body).start + 1 }
  const rest = /^\{[ \t]*[\r\n]/.test(body.text()) ? (membersOf(declaration).length > 0 ? eol : "") : eol + outer
  file.wrap(brace, [brace, eol, outer, indent, member(outer + indent), rest])
}

const service: Rewrite = (use) => {
  const { file } = use
  const call = curried(use)
  const declaration = call && nearest(call, isClass)
  const options = call && argumentsOf(call)[1]
  const maker = makerIn(options)
  if (!call || !declaration || !maker) return
  const [given, kind, name] = [propertiesOf(options), maker.key.text(), declaration.field("name")?.text() ?? "this"]
  file.replace(use.node, js`@Context.Service`)
  if (kindOf(maker.node) === "method_definition")
    file.todo(maker.node, "changed", "Give the service's constructor as make: an Effect, or a function that gives one.")
  else if (kind === "sync" || kind === "succeed")
    file.replace(
      maker.node,
      kind === "sync" ? js`make: @Effect.sync(${maker.value})` : js`make: @Effect.succeed(${maker.value})`
    )
  else renameProperty(file, maker, "make")
  removeItems(
    file,
    ["dependencies", "accessors", "ಠ_ಠ"].map((option) => given.get(option)?.node)
  )

  const dependencies = given.get("dependencies")?.value
  const only =
    kindOf(dependencies) === "array" && partsOf(dependencies).length === 1 ? partsOf(dependencies)[0] : undefined
  const provided = only && kindOf(only) !== "spread_element" ? only : dependencies
  const provide = dependencies && dependencies.text() !== "[]" ? js`.pipe(@Layer.provide(${provided}))` : undefined
  const layer = takesArguments(file, maker)
    ? js`(...args: Parameters<typeof ${name}.make>) => @Layer.effect(this, this.make(...args))`
    : js`@Layer.effect(this, this.make)`
  const modifiers = /\.[cm]?jsx?$/.test(file.file) ? "static" : "static readonly"
  prependMember(
    file,
    declaration,
    () => js`${modifiers} ${layerNameOf(declaration)} = ${layer}${provide}${styleOf(file).semicolon}`
  )
  for (const member of membersOf(declaration).filter((one) => !isStatic(one) && one.field("name")))
    file.todo(
      member,
      "changed",
      "A service is no longer an instance of its class. Move the class's own members into what make gives."
    )
}

/** `Context.Tag(id)<Self, Shape>()` is now `Context.Service<Self, Shape>()(id)`. */
const tag: Rewrite = (use) => {
  const second = curried(use)
  if (use.call && second)
    use.file.replace(second, js`@Context.Service${typeArgumentsOf(second)}()(${inside(use.call)})`)
  else if (!use.call) renamed("Context.Service")(use)
}

const partOfTag =
  (part: string): Rewrite =>
  ({ file, node }) => {
    const [generic, [owner]] = [node.parent(), partsOf(typeArgumentsOf(node.parent()))]
    if (generic && owner)
      file.replace(generic, js`${kindOf(owner) === "type_query" ? ["(", owner, ")"] : owner}["${part}"]`)
  }

export const services: Family = {
  apis: {
    "Effect.Service": service,
    ...forAll("Context.Tag Effect.Tag", tag),
    "Context.GenericTag": renamed("Context.Service"),
    "Context.TagClass": renamed("Context.ServiceClass"),
    "Context.Tag.Service": partOfTag("Service"),
    "Context.Tag.Identifier": (use) => {
      const [owner] = partsOf(typeArgumentsOf(use.node.parent()))
      if (owner && kindOf(owner) !== "type_query" && use.file.declarationOf(owner))
        use.file.replace(use.node.parent() as SgNode, owner)
      else renamed("Context.Service.Identifier")(use)
    },
    "Context.Reference": (use) => {
      const second = curried(use)
      if (second) use.file.replace(second, js`@Context.Reference(${inside(second)})`)
    }
  }
}
