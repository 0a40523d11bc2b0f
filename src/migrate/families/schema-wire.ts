// The names that Effect 4 gives to a value itself, and Effect 3 gave to that value's form in JSON.
import type { SgNode } from "@ast-grep/napi"
import { flagged, renamed } from "../calls.ts"
import { rename } from "../names.ts"
import { type Family, forAll, type Rewrite } from "../rewrite.ts"
import { inside, isInType, propertiesOf } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

const FROM_STRING = "BigDecimal BigInt Date DateTimeUtc DateTimeZoned TimeZone TimeZoneNamed URL"

/** The arguments of a schema that took them as one object. */
function positional(given: SgNode | undefined, ...names: ReadonlyArray<string>): Piece | undefined {
  const values = names.map(
    (name) => propertiesOf(given).get(name)?.value ?? (name === "defect" ? js`@Schema.Defect()` : undefined)
  )
  return values.includes(undefined) ? undefined : list(values)
}

interface Container {
  readonly target: string
  readonly keys?: ReadonlyArray<string>
  /** Effect 4's JSON is not what Effect 3 wrote. */
  readonly differs?: boolean
}

const CONTAINERS: Readonly<Record<string, Container>> = {
  Cause: { target: "Cause", keys: ["error", "defect"], differs: true },
  Chunk: { target: "Chunk" },
  Either: { target: "Result", keys: ["right", "left"], differs: true },
  Exit: { target: "Exit", keys: ["success", "failure", "defect"], differs: true },
  HashMap: { target: "HashMap", keys: ["key", "value"] },
  HashSet: { target: "HashSet" },
  Map: { target: "ReadonlyMap", keys: ["key", "value"] },
  Option: { target: "Option" },
  ReadonlyMap: { target: "ReadonlyMap", keys: ["key", "value"] },
  ReadonlySet: { target: "ReadonlySet" },
  Set: { target: "ReadonlySet" }
}

const container =
  ({ target, keys, differs }: Container, isJson: boolean): Rewrite =>
  (use) => {
    const { call, file, name } = use
    if (!call)
      return isInType(use.node) || (!isJson && !keys)
        ? rename(use, `Schema.${target}`)
        : flagged(
            "changed",
            `Pass what ${name} gives to Schema.toCodecJson: it now takes the value itself, not its JSON.`
          )(use)
    const given = keys ? positional(use.args[0], ...keys) : inside(call)
    if (!given)
      return flagged(
        "changed",
        `Schema.${target} now takes its schemas one by one, and the value itself. Schema.toCodecJson gives its JSON.`
      )(use)
    if (isJson && differs)
      file.todo(
        call,
        "behaviour",
        `The JSON of this ${name.slice(7)} is not what Effect 3 wrote. If stored data or another program has the old form, decode that with Schema.decodeTo.`
      )
    const schema = js`${api(`Schema.${target}`)}(${given})`
    return isJson ? js`@Schema.toCodecJson(${schema})` : schema
  }

/** For a value: a type can only name a schema that has a name. */
const written =
  (schema: Piece, type: string): Rewrite =>
  (use) =>
    isInType(use.node) ? rename(use, type) : schema

const transformed = (from: Piece, to: Piece, decode: Piece, encode: Piece): Piece =>
  js`${from}.pipe(@Schema.decodeTo(${to}, @SchemaTransformation.transform({ decode: ${decode}, encode: ${encode} })))`

const DURATION = js`@Schema.Union([\n\t@Schema.TaggedStruct("Millis", { millis: @Schema.Number }),\n\t@Schema.TaggedStruct("Nanos", { nanos: @Schema.BigIntFromString }),\n\t@Schema.TaggedStruct("Infinity", {})\n])`

export const schemaWire: Family = {
  apis: {
    ...forAll<Rewrite>(FROM_STRING, (use) => rename(use, `${use.name}FromString`), "Schema."),
    ...Object.fromEntries(
      Object.entries(CONTAINERS).flatMap(([name, entry]) => [
        [`Schema.${name}`, container(entry, true)],
        [`Schema.${name}FromSelf`, container(entry, false)]
      ])
    ),
    "Schema.Redacted": renamed("Schema.RedactedFromValue"),
    // Effect 4's NumberFromString reads any text, as NaN, and both read "" as 0.
    "Schema.NumberFromString": written(
      js`@Schema.NonEmptyString.pipe(@Schema.decodeTo(@Schema.FiniteFromString))`,
      "Schema.FiniteFromString"
    ),
    "Schema.BooleanFromString": written(
      transformed(
        js`@Schema.Literals(["true", "false"])`,
        api("Schema.Boolean"),
        js`(text) => text === "true"`,
        js`(flag) => flag ? "true" : "false"`
      ),
      "Schema.Boolean"
    ),
    "Schema.Uint8Array": written(
      transformed(
        js`@Schema.Array(@Schema.Int.check(@Schema.isBetween({ minimum: 0, maximum: 255 })))`,
        api("Schema.Uint8Array"),
        "(numbers): Uint8Array => Uint8Array.from(numbers)",
        "(bytes): ReadonlyArray<number> => [...bytes]"
      ),
      "Schema.Uint8Array"
    ),
    "Schema.Symbol": written(
      transformed(
        api("Schema.String"),
        api("Schema.Symbol"),
        "(key): symbol => Symbol.for(key)",
        js`(symbol) => symbol.description ?? ""`
      ),
      "Schema.Symbol"
    ),
    "Schema.Duration": written(
      transformed(
        DURATION,
        api("Schema.Duration"),
        js`(value) => value._tag === "Millis" ? @Duration.millis(value.millis) : value._tag === "Nanos" ? @Duration.nanos(value.nanos) : @Duration.infinity`,
        js`({ value }) => value._tag === "NegativeInfinity" ? { _tag: "Millis" as const, millis: 0 } : value`
      ),
      "Schema.Duration"
    ),
    "Schema.TimeZoneOffset": flagged(
      "behaviour",
      "Schema.TimeZoneOffset now takes the zone itself, not a number. Decode to it with SchemaTransformation.timeZoneOffsetFromNumber."
    ),
    "Schema.BigDecimalFromNumber": written(
      transformed(
        api("Schema.Finite"),
        api("Schema.BigDecimal"),
        api("BigDecimal.fromNumberUnsafe"),
        api("BigDecimal.toNumberUnsafe")
      ),
      "Schema.BigDecimal"
    ),
    "Schema.Lowercase": written(
      js`@Schema.String.pipe(@Schema.decode(@SchemaTransformation.toLowerCase()))`,
      "Schema.String"
    ),
    "Schema.Uppercase": written(
      js`@Schema.String.pipe(@Schema.decode(@SchemaTransformation.toUpperCase()))`,
      "Schema.String"
    ),
    "Schema.split": ({ args: [separator] }) =>
      separator &&
      transformed(
        api("Schema.String"),
        js`@Schema.Array(@Schema.String)`,
        js`(text): ReadonlyArray<string> => text.split(${separator})`,
        js`(parts) => parts.join(${separator})`
      ),
    "Schema.OptionFromNullishOr": ({ file, args: [, onNone] }) =>
      onNone && file.wrap(onNone, js`{ onNoneEncoding: ${onNone} }`),
    "Schema.parseJson": ({ args, node, file }) =>
      args.length === 0 && node.parent()?.kind() === "call_expression"
        ? js`@Schema.fromJsonString(@Schema.Unknown)`
        : file.replace(node, api("Schema.fromJsonString"))
  }
}
