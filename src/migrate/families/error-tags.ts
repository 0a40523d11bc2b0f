import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { kindOf } from "../../fix/code/nodes.ts"
import { extentOf } from "../../syntax/parse.ts"
import { nameCalled } from "../calls.ts"
import { comparandsOf } from "../evidence.ts"
import type { Family, Migration, Rewrite } from "../rewrite.ts"
import { callAround, parametersOf, propertiesOf, renameProperty, search, stringOf } from "../syntax.ts"
import { js } from "../template.ts"

const RENAMED: Readonly<Record<string, string>> = {
  ExceededCapacityException: "ExceededCapacityError",
  IllegalArgumentException: "IllegalArgumentError",
  NoSuchElementException: "NoSuchElementError",
  ParseError: "SchemaError",
  QuitException: "QuitError",
  TimeoutException: "TimeoutError",
  UnknownException: "UnknownError"
}

export const SERVER_ERRORS =
  "A server's own failures have changed. A request that fails its schema is an HttpApiError.HttpApiSchemaError, answered with an empty 400: use " +
  "HttpApiMiddleware.layerSchemaErrorTransform to say more. An unknown route is an HttpServerError whose reason is RouteNotFound."

export const CLIENT_ERRORS =
  "An HTTP client now fails with one HttpClientError. Catch that, and tell its reason apart by _tag: TransportError, EncodeError and " +
  "InvalidUrlError were RequestError, and StatusCodeError, DecodeError and EmptyBodyError were ResponseError."

const PLATFORM_ERRORS =
  'The platform now fails with one PlatformError. Catch that, and test error.reason._tag, which is "BadArgument", "NotFound" and so on.'

const MERGED: Readonly<Record<string, string>> = {
  BadArgument: PLATFORM_ERRORS,
  HttpApiDecodeError: SERVER_ERRORS,
  RequestError: CLIENT_ERRORS,
  ResponseError: CLIENT_ERRORS,
  RouteNotFound: SERVER_ERRORS,
  SystemError: PLATFORM_ERRORS
}

const TAKES_TAGS =
  /^(?:\w+\.(?:catchTags?|tapErrorTag)|Match\.(?:tags?|tagsExhaustive|valueTags|typeTags)|Predicate\.isTagged)$/

/** `rename` is how this place takes a new tag. */
function migrateTag(file: Migration, node: SgNode, tag: string, rename: (fresh: string) => void): void {
  const [fresh, message] = [RENAMED, MERGED].map((table) => (Object.hasOwn(table, tag) ? table[tag] : undefined))
  if (fresh === undefined && message === undefined) return
  if (!file.facts().tags.has(tag))
    return fresh === undefined ? file.todo(node, "changed", message as string) : rename(fresh)
  const isOwn = usesOf(file, tag).some((name) => file.declarationOf(name) !== undefined)
  if (!isOwn && fresh !== undefined)
    file.todo(
      node,
      "behaviour",
      `The project has a "${tag}" of its own. If this one is Effect's, its tag is now "${fresh}".`
    )
}

const retag = (file: Migration, literal: SgNode): void =>
  migrateTag(file, literal, stringOf(literal) ?? "", (fresh) => file.replace(literal, js`"${fresh}"`))

/** What an UnknownException had as `error`, an UnknownError has as `cause`. */
function renameErrorField(file: Migration, handler: SgNode | undefined): void {
  const [parameter] = parametersOf(handler)
  if (!handler || !parameter) return
  renameProperty(file, propertiesOf(parameter).get("error"), "cause")
  for (const use of kindOf(parameter) === "identifier" ? usesOf(file, parameter.text(), handler) : []) {
    const property = use.parent()?.field("property")
    if (property?.text() === "error") file.replace(property, "cause")
  }
}

/** A `catchTag` of both a client's errors catches the one that has taken their place. */
const catchingClientErrors: Rewrite = ({ file, args }) => {
  const both = args.filter((arg) => /^Re(?:quest|sponse)Error$/.test(stringOf(arg) ?? ""))
  if (both.length !== 2 || both.some((tag) => file.facts().tags.has(stringOf(tag) ?? ""))) return
  const [first, second] = both as [SgNode, SgNode]
  if (second.id() === args[args.indexOf(first) + 1]?.id())
    file.replace({ start: extentOf(first).start, end: extentOf(second).end }, js`"HttpClientError"`)
}

export const errorTags: Family = {
  apis: { "Effect.catchTag": catchingClientErrors },
  properties: {
    _tag: ({ file, node }) => comparandsOf(node).forEach((literal) => retag(file, literal))
  },
  file: (file) => {
    const tags = [...Object.keys(RENAMED), ...Object.keys(MERGED)].join("|")
    for (const literal of search(file, "string", new RegExp(`^.(?:${tags}).$`))) {
      const [call, parent] = [callAround(literal), literal.parent()]
      const isTagField =
        parent?.field("key")?.text() === "_tag" ||
        /\b_tag\??:\s*$/.test(file.text.slice(0, literal.range().start.index).slice(-20))
      if (isTagField && !/Exception|ParseError/.test(literal.text())) continue
      if (isTagField || TAKES_TAGS.test(nameCalled(file, call) ?? "")) retag(file, literal)
      if (stringOf(literal) === "UnknownException")
        renameErrorField(file, call?.field("arguments")?.namedChildren().at(-1))
    }
    for (const object of search(file, "object", new RegExp(`(?:${tags})`))) {
      if (!TAKES_TAGS.test(nameCalled(file, callAround(object)) ?? "")) continue
      for (const [tag, property] of propertiesOf(object)) {
        migrateTag(file, property.node, tag, (fresh) => renameProperty(file, property, fresh))
        if (tag === "UnknownException") renameErrorField(file, property.value)
      }
    }
  }
}
