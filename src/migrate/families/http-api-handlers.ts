// A request's `path` and `urlParams` are now `params` and `query`, for handlers and for clients.
import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { argumentsOf, isFunction, kindOf } from "../../fix/code/nodes.ts"
import { nameBehind } from "../calls.ts"
import { localOriginOf } from "../origins.ts"
import { type Access, type Family, forAll, type Migration } from "../rewrite.ts"
import {
  accessOn,
  asLink,
  callAround,
  parametersOf,
  propertiesOf,
  propertyIn,
  renameProperty,
  search,
  stringOf
} from "../syntax.ts"
import { js } from "../template.ts"

const PARTS = { path: "params", urlParams: "query" }

function renameParts(file: Migration, object: SgNode | undefined): void {
  for (const [old, name] of Object.entries(PARTS)) renameProperty(file, propertiesOf(object).get(old), name)
}

function migrateHandler(file: Migration, given: SgNode | undefined): void {
  const origin = given && localOriginOf(file, given)
  const handler =
    origin && /^Effect\.fn(?:Untraced)?$/.test(nameBehind(file, origin) ?? "")
      ? argumentsOf(origin).find(isFunction)
      : origin
  const [request] = handler && isFunction(handler) ? parametersOf(handler) : []
  if (!handler || !request) return
  if (kindOf(request) === "object_pattern") {
    const type = request.parent()?.field("type")?.namedChildren()[0]
    for (const member of kindOf(type) === "object_type" ? (type?.namedChildren() ?? []) : []) {
      const name = member.field("name")
      if (name && Object.hasOwn(PARTS, name.text())) file.replace(name, PARTS[name.text() as keyof typeof PARTS])
    }
    return renameParts(file, request)
  }
  for (const use of usesOf(file, request.text(), handler).filter(
    (name) => file.declarationOf(name)?.node.range().start.index === request.range().start.index
  )) {
    const property = accessOn(use) && propertyIn(accessOn(use) as SgNode)
    if (property && Object.hasOwn(PARTS, property.text()))
      file.replace(property, PARTS[property.text() as keyof typeof PARTS])
    else if (kindOf(use.parent()) === "variable_declarator") renameParts(file, use.parent()?.field("name") ?? undefined)
  }
}

const handle = ({ file, args: [name, handler] }: Access): void =>
  file.facts().endpoints.has(stringOf(name) ?? "") || file.text.includes("HttpApiBuilder")
    ? migrateHandler(file, handler)
    : undefined

const REQUEST_KEYS = /^(?:path|urlParams|payload|headers|withResponse|reactivityKeys|timeToLive)$/

export const httpApiHandlers: Family = {
  apis: { "HttpApiBuilder.handler": ({ file, args }) => migrateHandler(file, args[3]) },
  properties: forAll("handle handleRaw", handle),
  file: (file) => {
    if (file.facts().endpoints.size === 0) return
    for (const object of search(file, "object", /\b(?:path|urlParams|withResponse)\b/)) {
      const [link, given] = [asLink(callAround(object)), propertiesOf(object)]
      const endpoint = link && (/^(?:query|mutation)$/.test(link.name) ? stringOf(link.args[1]) : link.name)
      if (
        !link ||
        !file.facts().endpoints.has(endpoint ?? "") ||
        ![...given.keys()].every((key) => REQUEST_KEYS.test(key))
      )
        continue
      // A client's path is an object of parameters. Any other function's is likely a string.
      const path = given.get("path")?.value
      if (
        file.typeOf(link.owner) === "plain" ||
        (path && kindOf(path) !== "object" && !/client|api/i.test(link.owner.text()))
      )
        continue
      renameParts(file, object)
      const withResponse = given.get("withResponse")
      if (withResponse?.value.text() === "true")
        file.replace(withResponse.node, js`responseMode: "decoded-and-response"`)
    }
  }
}
