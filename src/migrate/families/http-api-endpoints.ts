import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, isSame, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { curried, dual, nameAt, nameCalled, piped } from "../calls.ts"
import { rename } from "../names.ts"
import { originOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import {
  type Link,
  linksAfter,
  operand,
  propertiesOf,
  renameProperty,
  spansLines,
  stringOf,
  tailOf,
  typeArgumentsOf
} from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"
import { errorsAround } from "./http-api-groups.ts"
import { migrateAnnotations } from "./schema-annotations.ts"

const PARTS: Readonly<Record<string, string>> = {
  setPath: "params",
  setUrlParams: "query",
  setHeaders: "headers",
  setPayload: "payload"
}

/** The schemas that an argument of `addSuccess` or `addError` stands for. Effect 4 reads no status from a union's members. */
export function responsesOf(file: Migration, [schema, options]: ReadonlyArray<SgNode>): Array<Piece> {
  if (!schema) return []
  const status = propertiesOf(options).get("status")?.value
  if (status) return [js`${operand(schema)}.pipe(@HttpApiSchema.status(${status}))`]
  // Effect 3 sent these with no body.
  const name = nameAt(file, schema)
  if (name?.startsWith("HttpApiError.") && name !== "HttpApiError.HttpApiDecodeError") return [api(`${name}NoContent`)]
  if (nameCalled(file, schema) === "Schema.Union")
    return argumentsOf(schema).flatMap((member) => responsesOf(file, [member]))
  const origin = originOf(file, schema)
  return nameCalled(origin.module, origin.node) === "Schema.Union" ? [["...", schema, ".members"]] : [schema]
}

export const oneOrList = (schemas: ReadonlyArray<Piece>): Piece =>
  schemas.length === 1 && !(Array.isArray(schemas[0]) && schemas[0][0] === "...")
    ? (schemas[0] as Piece)
    : js`[${list(schemas)}]`

/** A path written as a template, whose holes are the schemas of its parameters. */
function templatePath(file: Migration, template: SgNode): { readonly path: Piece; readonly params: Piece | undefined } {
  const params: Array<Piece> = []
  const parts = partsOf(template).map((part) => {
    const [schema] = kindOf(part) === "template_substitution" ? partsOf(part) : []
    if (!schema) return part.text()
    const origin = originOf(file, schema)
    const name =
      nameCalled(origin.module, origin.node) === "HttpApiSchema.param"
        ? stringOf(argumentsOf(origin.node)[0])
        : undefined
    const key = name ?? String(params.length)
    params.push(js`${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)}: ${schema}`)
    return `:${key}`
  })
  return { path: js`"${parts.join("")}"`, params: params.length > 0 ? js`{ ${list(params)} }` : undefined }
}

const endpoint: Rewrite = (use) => {
  const { file, args, name } = use
  if (name === "HttpApiEndpoint.del") rename(use, "HttpApiEndpoint.delete")
  const second = name === "HttpApiEndpoint.make" ? curried(use) : use.call
  const tagged = second?.parent()
  const template =
    kindOf(tagged?.field("arguments")) === "template_string" ? (tagged?.field("arguments") ?? undefined) : undefined
  const head = template ? tagged : second
  if (!second || !head) return
  const links = linksAfter(head)
  const called = (method: string): Array<Link> => links.filter((link) => link.name === method)
  const fromTemplate = template && templatePath(file, template)
  const successes = called("addSuccess").flatMap((link) => responsesOf(file, link.args))
  const errors = [...called("addError"), ...errorsAround(file, links.at(-1)?.call ?? head)].flatMap((link) =>
    responsesOf(file, link.args)
  )
  const options = [
    ...Object.entries(PARTS).map(([method, key]) => {
      const schema = called(method).at(-1)?.args[0] ?? (key === "params" ? fromTemplate?.params : undefined)
      return schema && js`${key}: ${schema}`
    }),
    successes.length > 0 && js`success: ${oneOrList(successes)}`,
    errors.length > 0 && js`error: ${oneOrList(errors)}`
  ].filter((option) => option !== undefined && option !== false)
  if (options.length === 0 && !template) return
  for (const link of links)
    if (link.name in PARTS || /^add(?:Success|Error)$/.test(link.name)) file.replace(tailOf(link), "")
  const isTall = spansLines(file, links.at(-1)?.call ?? head)
  const object = isTall ? js`{\n\t${list(options, js`,\n\t`)}\n}` : js`{ ${list(options)} }`
  const given = [
    ...(isSame(second, use.call) ? args : argumentsOf(second)),
    fromTemplate?.path,
    options.length > 0 && object
  ]
  file.replace(head, js`${second.field("function") ?? undefined}(${list(given)})`)
}

const ENCODINGS: Readonly<Record<string, string>> = {
  Json: "asJson",
  Text: "asText",
  Uint8Array: "asUint8Array",
  UrlParams: "asFormUrlEncoded"
}

export const httpApiEndpoints: Family = {
  apis: {
    ...forAll("get post put patch del head options make", endpoint, "HttpApiEndpoint."),
    "HttpApiSchema.param": ({ args: [, schema], file, call }) => {
      const second = call?.parent()
      if (!schema && second && kindOf(second) === "call_expression") file.replace(second, argumentsOf(second)[0] ?? "")
      return schema && operand(schema)
    },
    "HttpApiSchema.annotations": ({ file, call, args: [given] }) => {
      if (!call || !given) return
      migrateAnnotations(file, given)
      renameProperty(file, propertiesOf(given).get("status"), "httpApiStatus")
      if (kindOf(given) !== "object")
        file.todo(
          call,
          "behaviour",
          "A status is now annotated as httpApiStatus. Under the old key, the reply is a 500."
        )
      const type = typeArgumentsOf(call)
      const object = kindOf(call.parent()) === "arrow_function" ? js`(${given})` : given
      return type ? js`${object} satisfies ${api("Schema.Annotations.Documentation")}${type}` : object
    },
    ...forAll<Rewrite>(
      "HttpApiSchema.Multipart HttpApiSchema.MultipartStream",
      ({ name, args: [schema, limits] }) =>
        schema && js`${operand(schema)}.pipe(${api(name.replace(".", ".as"))}(${limits}))`
    ),
    "HttpApiSchema.Text": ({ args: [options] }) => js`@Schema.String.pipe(@HttpApiSchema.asText(${options}))`,
    "HttpApiSchema.Uint8Array": ({ args: [options] }) =>
      js`@Schema.Uint8Array.pipe(@HttpApiSchema.asUint8Array(${options}))`,
    "HttpApiSchema.withEncoding": (use) => {
      const [self, options] = dual(use, 2)
      const [kind, type] = [
        stringOf(propertiesOf(options).get("kind")?.value) ?? "",
        propertiesOf(options).get("contentType")?.node
      ]
      return Object.hasOwn(ENCODINGS, kind)
        ? piped(use, self, js`${api(`HttpApiSchema.${ENCODINGS[kind]}`)}(${type && js`{ ${type} }`})`)
        : undefined
    },
    "HttpApiSchema.asEmpty": (use) => {
      const [self, options] = dual(use, 2)
      const [status, decode] = [propertiesOf(options).get("status")?.value, propertiesOf(options).get("decode")?.node]
      return (
        decode && piped(use, self, js`@HttpApiSchema.asNoContent({ ${decode} })`, js`@HttpApiSchema.status(${status})`)
      )
    }
  },
  properties: forAll("setPath setUrlParams setPayload addSuccess", ({ file, node, owner, call }) => {
    const link = linksAfter(owner)[0]
    if (call && link && !file.apiAt(node) && !file.isReplaced(tailOf(link)) && /HttpApi/.test(file.text))
      file.todo(
        call,
        "changed",
        "An endpoint has no builder methods now. Pass params, query, payload, success and error to the call that makes it."
      )
  })
}
