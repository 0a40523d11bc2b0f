// In Effect 3 a group's or an API's middleware and errors cover all its endpoints. In 4 middleware covers only those
// added before it, and errors belong to each endpoint.
import type { SgNode } from "@ast-grep/napi"
import { isSame, kindOf, nearest } from "../../fix/code/nodes.ts"
import { nameCalled } from "../calls.ts"
import type { Declaration, Module } from "../meaning.ts"
import { definitionOf, makerOf, originOf, referenceTo } from "../origins.ts"
import { type Access, type Family, forAll, type Migration } from "../rewrite.ts"
import { asLink, bare, callAround, type Link, linksAfter, spansLines, tailOf } from "../syntax.ts"
import { js } from "../template.ts"
import { mentionsOf } from "../uses.ts"

/** What the first method of a chain is called on. */
function headOf(module: Module, node: SgNode): SgNode {
  const link = asLink(bare(node))
  return link && nameCalled(module, node) === undefined ? headOf(module, link.owner) : bare(node)
}

/** A chain's links, back through the names that it starts from, and the call that starts it all. */
function historyOf(
  module: Module,
  end: SgNode
): { readonly maker: string | undefined; readonly links: Array<Link & { readonly module: Module }> } {
  const head = headOf(module, end)
  const all = linksAfter(head)
  const links = all
    .slice(0, all.findIndex(({ call }) => isSame(call, bare(end))) + 1)
    .map((link) => ({ ...link, module }))
  const origin = originOf(module, head)
  if (isSame(origin.node, head) && origin.module.file === module.file) return { maker: nameCalled(module, head), links }
  const earlier = historyOf(origin.module, origin.node)
  return { maker: earlier.maker, links: [...earlier.links, ...links] }
}

const isCollection = (maker: string | undefined): boolean => maker === "HttpApiGroup.make" || maker === "HttpApi.make"
const isAdd = ({ name }: Link): boolean => name === "add" || name === "addHttpApi"

/** The `addError` calls of the groups and APIs in this file that an endpoint or a group is added to. */
export function errorsAround(file: Migration, member: SgNode): Array<Link> {
  if (!file.text.includes("addError")) return []
  const declaration = nearest(member, (above) =>
    /^(?:variable_declarator|class_declaration|arguments)$/.test(kindOf(above))
  )
  const name = declaration && isSame(definitionOf(declaration), member) ? declaration.field("name") : undefined
  return (name ? mentionsOf(file, [name.text()]) : [member]).flatMap((mention) => {
    const link = asLink(callAround(mention))
    if (!link || !isAdd(link)) return []
    const links = linksAfter(headOf(file, link.call))
    return [...links.filter((one) => one.name === "addError"), ...errorsAround(file, (links.at(-1) as Link).call)]
  })
}

/** Whether every endpoint below a chain is written in this file, where `errorsAround` finds it. */
const isAllHere = (file: Migration, links: ReadonlyArray<Link>): boolean =>
  links.filter(isAdd).every(({ args: [member] }) => {
    const origin = member && originOf(file, member)
    if (!origin || origin.module.file !== file.file) return false
    const head = headOf(file, origin.node)
    const maker = nameCalled(
      file,
      head.field("arguments")?.kind() === "template_string" ? (head.field("function") ?? head) : head
    )
    return isCollection(maker) ? isAllHere(file, linksAfter(head)) : maker?.startsWith("HttpApiEndpoint.") === true
  })

const UNGUARDED =
  "Middleware now guards only the endpoints that were added before it. Call .middleware(…) again after each later .add(…), or those are open to all."

function moveMiddleware(file: Migration, links: ReadonlyArray<Link>, inherited: ReadonlyArray<Declaration>): void {
  const lastAdd = links.findLast(isAdd)
  if (!lastAdd) return
  const early = links.slice(0, links.indexOf(lastAdd)).filter(({ name }) => name === "middleware")
  const guards = [...inherited.map((guard) => referenceTo(file, guard)), ...early.map(({ args }) => args[0])]
  if (guards.includes(undefined)) file.todo(lastAdd.call, "behaviour", UNGUARDED)
  for (const link of early) file.replace(tailOf(link), "")
  const gap =
    /^\s*[\r\n]/.test(file.text.slice(tailOf(lastAdd).start, tailOf(lastAdd).end)) && spansLines(file, lastAdd.call)
      ? /^\s*/.exec(file.text.slice(tailOf(lastAdd).start))?.[0]
      : ""
  const added = guards.flatMap((guard) => (guard ? js`${gap}.middleware(${guard})` : []))
  if (added.length > 0) file.wrap(lastAdd.call, [lastAdd.call, added])
}

/** Looks at a whole chain once, from its first watched link. */
function chain({ file, call, node }: Access): void {
  if (!call || file.apiAt(node) || !/HttpApi|[aA]pi\b|[gG]roup/.test(file.text)) return
  const head = headOf(file, call)
  const links = linksAfter(head)
  if (!isSame(links.find(({ name }) => WATCHED.includes(name))?.call, call)) return
  const { maker, links: earlier } = historyOf(file, head)
  if (!isCollection(maker)) {
    const isMember = ({ args: [member] }: Link): boolean =>
      member !== undefined && /^HttpApi(?:Endpoint\.|Group\.make)/.test(historyOf(file, member).maker ?? "")
    const isGuard = ({ name, args: [guard] }: Link): boolean =>
      name.startsWith("middleware") && guard !== undefined && makerOf(file, guard) === "HttpApiMiddleware.Tag"
    if (
      maker?.startsWith("HttpApiEndpoint.") ||
      !links.some((link) => isGuard(link) || (isAdd(link) && isMember(link)))
    )
      return
    // Nothing tells what middleware it has already, or what is added to it later.
    file.todo(call, "behaviour", UNGUARDED)
  } else if (
    !links.some(isAdd) &&
    !earlier.some(isAdd) &&
    links.some(({ name }) => name === "middleware") &&
    !isNamed(links)
  )
    file.todo(call, "behaviour", UNGUARDED)

  moveMiddleware(
    file,
    links,
    earlier.flatMap(({ name, module, args }) => (name === "middleware" && args[0] ? { module, node: args[0] } : []))
  )
  for (const link of links) {
    if (link.name === "middlewareEndpoints") file.replace(link.property, "middleware")
    if (link.name !== "addError") continue
    if (!earlier.some(isAdd) && links.some(isAdd) && isAllHere(file, links)) file.replace(tailOf(link), "")
    else
      file.todo(
        link.property,
        "changed",
        "A group or an API has no errors of its own now. Add this one to the error list of each of its endpoints."
      )
  }
}

/** A chain that a constant or a class holds is followed to wherever it goes on. */
const isNamed = (links: ReadonlyArray<Link>): boolean =>
  /^(?:extends_clause|variable_declarator)$/.test(kindOf(links.at(-1)?.call.parent())) &&
  !/^let\b/.test(links.at(-1)?.call.parent()?.parent()?.text() ?? "")

const WATCHED = ["add", "addHttpApi", "addError", "middleware", "middlewareEndpoints"]

const RENAMED = {
  annotateContext: "annotateMerge",
  annotateEndpointsContext: "annotateEndpointsMerge",
  annotateRpcsContext: "annotateRpcsMerge"
}

export const httpApiGroups: Family = {
  properties: {
    ...forAll(WATCHED.join(" "), chain),
    ...forAll<(access: Access) => void>(Object.keys(RENAMED).join(" "), ({ file, owner, property, call }) => {
      if (call && file.typeOf(owner) !== "plain")
        file.replace(property, RENAMED[property.text() as keyof typeof RENAMED])
    })
  }
}
