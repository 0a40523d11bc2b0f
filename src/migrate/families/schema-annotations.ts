import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { isFunction, kindOf } from "../../fix/code/nodes.ts"
import { dual, piped } from "../calls.ts"
import { rename } from "../names.ts"
import { localOriginOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import {
  bare,
  bodyOf,
  calleeOf,
  operand,
  parametersOf,
  propertiesOf,
  type Property,
  renameProperty,
  search
} from "../syntax.ts"
import { js } from "../template.ts"

/** Annotations that Effect 4 accepts and ignores. */
const IGNORED: Readonly<Record<string, string>> = {
  decodingFallback: "Effect 4 ignores decodingFallback. Pipe the schema through Schema.catchDecoding.",
  jsonSchema:
    "Effect 4 ignores a jsonSchema annotation. Set format, description and the like directly, or use a check that implies them.",
  parseOptions:
    "Effect 4 ignores parseOptions on a schema. Pass them where it is decoded, or annotate the HttpApi with HttpApi.ParseOptions."
}

const RENAMED = { equivalence: "toEquivalence", pretty: "toFormatter", missingMessage: "messageMissingKey" }

/** A message was a function, and is now the text. */
function migrateMessage(file: Migration, message: Property | undefined): void {
  if (!message || !isFunction(message.value)) return
  const body = bodyOf(message.value)
  const readsIssue = parametersOf(message.value).some((name) => usesOf(file, name.text(), message.value).length !== 1)
  if (!body || readsIssue || kindOf(message.node) === "method_definition")
    return file.todo(
      message.node,
      "changed",
      "A message is now a string. For one that depends on the value, return it from a Schema.makeFilter."
    )
  file.replace(message.value, propertiesOf(body).get("message")?.value ?? body)
}

/** Migrates annotations where they are written, if that is in this file: in place, in a constant or in a function. */
export function migrateAnnotations(file: Migration, given: SgNode | undefined): void {
  const origin = given && localOriginOf(file, calleeOf(bare(given)) ?? given)
  const object = origin && isFunction(origin) ? bodyOf(origin) : origin
  const annotations = propertiesOf(object)
  for (const name of ["message", "missingMessage"]) migrateMessage(file, annotations.get(name))
  for (const [old, name] of Object.entries(RENAMED)) renameProperty(file, annotations.get(old), name)
  for (const [name, { node }] of annotations)
    if (Object.hasOwn(IGNORED, name)) file.todo(node, "behaviour", IGNORED[name] as string)
}

const lastArgument: Rewrite = ({ file, call, args }) => {
  const second = call?.parent()
  const all = call && kindOf(second) === "call_expression" ? (second?.field("arguments")?.namedChildren() ?? []) : args
  const isTagged = all[0]?.kind() === "string"
  migrateAnnotations(file, all[isTagged ? 2 : 1])
}

export const schemaAnnotations: Family = {
  apis: {
    "Schema.annotations": (use) => {
      const [self, given] = dual(use, 2)
      migrateAnnotations(use.file, given)
      if (given && propertiesOf(given).has("missingMessage")) return piped(use, self, js`@Schema.annotateKey(${given})`)
      return self ? js`${operand(self)}.annotate(${given})` : rename(use, "Schema.annotate")
    },
    ...forAll("Class TaggedClass TaggedError instanceOf declare brand", lastArgument, "Schema.")
  },
  properties: {
    annotations: ({ file, node, owner, property, args: [given] }) => {
      if (!given || file.apiAt(node) || file.typeOf(owner) === "plain") return
      if (
        file.typeOf(owner) === undefined &&
        !/["']@?effect\b/.test(file.text) &&
        file.declarationOf(owner)?.module.file === file.file
      )
        return
      migrateAnnotations(file, given)
      file.replace(property, propertiesOf(given).has("missingMessage") ? "annotateKey" : "annotate")
    }
  },
  // Annotations may be built far from where they are used, and this shape of message gives them away.
  file: (file) => {
    for (const object of search(file, "object", /override:/)) {
      const message = propertiesOf(object).get("message")
      if (propertiesOf(bodyOf(message?.value)).has("override")) migrateMessage(file, message)
    }
    for (const option of search(file, "pair", /^onExcessProperty:\s*.preserve.$/))
      file.todo(
        option,
        "changed",
        'Effect 4 has no "preserve". To keep other keys, declare them with Schema.StructWithRest.'
      )
  }
}
