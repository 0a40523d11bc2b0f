// Effect 4 has generators of its own in place of fast-check, and @effect/vitest takes only those.
import type { SgNode } from "@ast-grep/napi"
import { calling, renamed } from "../calls.ts"
import type { Module } from "../meaning.ts"
import { originOf } from "../origins.ts"
import { type Access, type Family, forAll, type Rewrite } from "../rewrite.ts"
import { asLink, calleeOf, inside, propertiesOf, renameProperty, search } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

/** A file that runs fast-check itself must go on using it, from its own package. */
const runsFastCheck = ({ text }: Module): boolean =>
  /\.(?:assert|check|sample|(?:async)?[pP]roperty)\(\s*(?:\w+\.(?:async)?[pP]roperty|\w*[aA]rb)/.test(text)

const generator =
  (make: (args: ReadonlyArray<SgNode>, call: SgNode) => Piece | undefined): Rewrite =>
  ({ file, call, args }) =>
    call && !runsFastCheck(file) ? make(args, call) : undefined

const ofSchema = (schema: Piece): Piece => js`@Arbitrary.schema(${schema})`

function bounded(
  base: string,
  options: SgNode | undefined,
  keys: readonly [string, string],
  checks: readonly [string, string]
): Piece {
  const bounds = keys.flatMap((key, index) => {
    const value = propertiesOf(options).get(key)?.value
    return value ? [js`${api(`Schema.${checks[index]}`)}(${value})`] : []
  })
  return ofSchema(bounds.length > 0 ? js`${api(base)}.check(${list(bounds)})` : api(base))
}

const number = (base: string): Rewrite =>
  generator(([options]) => bounded(base, options, ["min", "max"], ["isGreaterThanOrEqualTo", "isLessThanOrEqualTo"]))

const oneOf = (choices: Piece): Piece =>
  js`@pipe(${choices}, (choices) => @Arbitrary.flatMap(@Arbitrary.schema(@Schema.Int.check(@Schema.isBetween({ minimum: 0, maximum: choices.length - 1 }))), (index) => @Array.getUnsafe(choices, index)))`

function isArbitrary(module: Module, node: SgNode): boolean {
  const origin = originOf(module, node)
  const [made, link] = [calleeOf(origin.node), asLink(origin.node)]
  const maker = made && origin.module.apiAt(made)
  if (maker) return /^(?:FastCheck|Arbitrary)$/.test(maker.path[0] ?? "") && !runsFastCheck(origin.module)
  return link !== undefined && /^(?:map|filter|chain)$/.test(link.name) && isArbitrary(origin.module, link.owner)
}

function method({ file, owner, property, call }: Access): void {
  if (!call || !/FastCheck|Arbitrary/.test(file.text) || !isArbitrary(file, owner)) return
  const name = property.text() === "chain" ? "flatMap" : property.text()
  file.replace(
    { start: property.range().start.index, end: call.range().end.index },
    js`pipe(${api(`Arbitrary.${name}`)}(${inside(call)}))`
  )
}

export const arbitraries: Family = {
  apis: {
    "Arbitrary.make": (use) => (runsFastCheck(use.file) ? undefined : renamed("Arbitrary.schema")(use)),
    "FastCheck.Arbitrary": (use) => (runsFastCheck(use.file) ? undefined : renamed("Arbitrary.Arbitrary")(use)),
    "FastCheck.integer": number("Schema.Int"),
    "FastCheck.nat": number("Schema.Natural"),
    ...forAll("FastCheck.double FastCheck.float", number("Schema.Finite")),
    "FastCheck.string": generator(([options]) =>
      bounded("Schema.String", options, ["minLength", "maxLength"], ["isMinLength", "isMaxLength"])
    ),
    "FastCheck.boolean": generator(() => ofSchema(api("Schema.Boolean"))),
    "FastCheck.uuid": generator(() => ofSchema(js`@Schema.String.check(@Schema.isUUID(4))`)),
    "FastCheck.constant": generator(([value]) => js`@Arbitrary.Constant(${value})`),
    "FastCheck.constantFrom": generator((_, call) =>
      oneOf(js`[${inside(call)}].map((value) => @Arbitrary.Constant(value))`)
    ),
    "FastCheck.oneof": generator((_, call) => oneOf(js`[${inside(call)}]`)),
    "FastCheck.tuple": generator((_, call) => js`@Arbitrary.all([${inside(call)}])`),
    "FastCheck.record": generator((args) => (args.length === 1 ? js`@Arbitrary.all(${args[0]})` : undefined)),
    "FastCheck.array": generator((args) => calling(api("Arbitrary.array"), ...args))
  },
  properties: forAll("map filter chain", method),
  file: (file) => {
    for (const object of search(file, "object", /fastCheck:/)) {
      const options = propertiesOf(object).get("fastCheck")
      if (!options || !file.text.includes("@effect/vitest")) continue
      renameProperty(file, options, "arbitrary")
      renameProperty(file, propertiesOf(options.value).get("numRuns"), "runs")
    }
  }
}
