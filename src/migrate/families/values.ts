import type { SgNode } from "@ast-grep/napi"
import { calling, dual, followWith, nameCalled, renamed, wholeOf } from "../calls.ts"
import { isCalledWith } from "../evidence.ts"
import { rename } from "../names.ts"
import { makerOf } from "../origins.ts"
import { type Access, type Family, forAll, type Rewrite } from "../rewrite.ts"
import { propertiesOf, renameProperty, stringOf } from "../syntax.ts"
import { api, js } from "../template.ts"

/** These took `"5 seconds"` or a number as well, and now take only a Duration. */
const durationsOnly: Rewrite = ({ file, name, args }) => {
  for (const arg of /times|divide/i.test(name) ? args.slice(0, -1) : args) {
    const isDuration =
      file.typeOf(arg) === "Duration" || nameCalled(file, arg)?.startsWith("Duration.") || file.apiAt(arg)
    if (!isDuration) file.wrap(arg, js`@Duration.fromInputUnsafe(${arg})`)
  }
}

const PARTS: Readonly<Record<string, string>> = {
  hours: "hour",
  minutes: "minute",
  seconds: "second",
  millis: "millisecond"
}

const givenParts =
  (names: Readonly<Record<string, string>>): Rewrite =>
  ({ file, args }) => {
    for (const arg of args)
      for (const [old, name] of Object.entries(names)) renameProperty(file, propertiesOf(arg).get(old), name)
  }

function partOfTime({ file, owner, property }: Access): void {
  if (!file.apiAt(owner) && makerOf(file, owner)?.startsWith("DateTime.toParts"))
    file.replace(property, PARTS[property.text()] as string)
}

const ENCODINGS = ["Base64", "Base64Url", "Hex"]

export const values: Family = {
  apis: {
    "BigDecimal.fromNumber": renamed("BigDecimal.fromNumberUnsafe"),
    "DateTime.distance": (use) => {
      if (use.args.length === 2) use.file.wrap(wholeOf(use), js`@Duration.toMillis(${wholeOf(use)})`)
      else followWith(use, 2, api("Duration.toMillis"))
    },
    "DateTime.distanceDuration": (use) => {
      rename(use, "DateTime.distance")
      followWith(use, 2, api("Duration.abs"))
    },
    ...forAll("make unsafeMake makeZoned unsafeMakeZoned setParts setPartsUtc", givenParts(PARTS), "DateTime."),
    ...forAll("add subtract", givenParts({ millis: "milliseconds" }), "DateTime."),
    ...forAll<Rewrite>(
      "getPart getPartUtc",
      ({ file, args }) => {
        const part = stringOf(args.at(-1)) ?? ""
        if (Object.hasOwn(PARTS, part)) file.replace(args.at(-1) as SgNode, js`"${PARTS[part]}"`)
      },
      "DateTime."
    ),
    ...forAll<Rewrite>(
      "toParts toPartsUtc",
      ({ file, call }) => {
        const holder = call?.parent()?.field("name")
        for (const [old, name] of Object.entries(PARTS))
          renameProperty(file, propertiesOf(holder ?? undefined).get(old), name)
      },
      "DateTime."
    ),
    ...forAll(
      "format formatIso equals sum max min times divide unsafeDivide parts greaterThan greaterThanOrEqualTo lessThan lessThanOrEqualTo",
      durationsOnly,
      "Duration."
    ),
    "Duration.subtract": (use) => {
      durationsOnly(use)
      // A Duration may now be negative.
      followWith(use, 2, js`@Duration.max(@Duration.zero)`)
    },
    "Predicate.isObject": renamed("Predicate.isObjectKeyword"),
    "Random.nextRange": renamed("Random.nextBetween"),
    "Random.nextIntBetween": ({ file, args: [, most] }) => most && file.wrap(most, js`${most}, { halfOpen: true }`),
    "Random.shuffle": (use) => followWith(use, 1, js`@Effect.map(@Chunk.fromIterable)`),
    "Hash.cached": (use) => dual(use, 2)[0] && use.args[1],
    "Function.isFunction": renamed("Predicate.isFunction"),
    ...forAll("unsafeCoerce Function.unsafeCoerce", renamed("Function.cast")),
    "Brand.refined": ({ call, args: [test, error] }) =>
      error && error.text().includes("error(") && test
        ? calling(
            js`@Brand.make${call?.field("type_arguments") ?? undefined}`,
            js`(value) => (${test})(value) || (${error})(value)`
          )
        : undefined,
    "Brand.error": ({ args }) => args[0],
    ...Object.fromEntries(
      ENCODINGS.flatMap((module) => [
        [`Encoding.encode${module}`, renamed(`${module}.encode`)],
        [`Encoding.decode${module}`, renamed(`${module}.decode`)],
        [`Encoding.decode${module}String`, renamed(`${module}.decodeString`)]
      ])
    ),
    "Secret.Secret": ({ file, node }) => file.replace(node, js`@Redacted.Redacted`),
    "Secret.fromString": renamed("Redacted.make"),
    "Secret.value": renamed("Redacted.value")
  },
  properties: {
    ...forAll(Object.keys(PARTS).join(" "), partOfTime),
    ...forAll("unsafeCurrentTimeMillis unsafeCurrentTimeNanos", ({ file, property }: Access) =>
      file.replace(property, `${property.text().replace("unsafeC", "c")}Unsafe`)
    ),
    epochMillis: ({ file, owner, property }) => {
      const isDateTime =
        file.typeOf(owner) === "DateTime" ||
        (file.typeOf(owner) === undefined && isCalledWith(file, owner, /^DateTime\./))
      if (isDateTime) file.replace(property, "epochMilliseconds")
    }
  }
}
