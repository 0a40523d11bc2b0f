import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf } from "../../fix/code/nodes.ts"
import { calling, composed, curried, dual, flagged, nameCalled, pipeAround, renamed, wholeOf } from "../calls.ts"
import { rename } from "../names.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { inside, isPlainObject, operand, propertiesOf, removeItems, stringOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

/** The schema with which Effect 4 reads each simple kind of setting. */
const SCHEMAS: Readonly<Record<string, string>> = {
  "Config.boolean": "Schema.BooleanLiterals",
  "Config.duration": "Schema.DurationFromString",
  "Config.integer": "Schema.Int",
  "Config.nonEmptyString": "Schema.NonEmptyString",
  "Config.number": "Schema.Number",
  "Config.port": "Schema.Port",
  "Config.string": "Schema.String",
  "Config.url": "Schema.URLFromString"
}

function simpleSetting(
  file: Migration,
  node: SgNode | undefined
): { readonly schema: string; readonly name: SgNode | undefined } | undefined {
  const schema = SCHEMAS[nameCalled(file, node) ?? ""]
  return node && schema !== undefined ? { schema, name: argumentsOf(node)[0] } : undefined
}

const array: Rewrite = ({ file, args: [item, name] }) => {
  const setting = simpleSetting(file, item)
  if (!setting || (name && setting.name)) return
  // Effect 3 trimmed each item.
  return calling(
    api("Config.Array"),
    api(setting.schema === "Schema.String" ? "Schema.Trim" : setting.schema),
    name ?? setting.name
  )
}

const validate: Rewrite = (use) => {
  const { file } = use
  const [self, options] = dual(use, 2)
  const [message, validation] = ["message", "validation"].map((key) => propertiesOf(options).get(key))
  if (!isPlainObject(options) || !message || !validation) return
  const pipe = self ? undefined : pipeAround(file, wholeOf(use))
  const base = self ?? (pipe?.index === 0 ? pipe.head : undefined)
  const setting = simpleSetting(file, base)
  if (!base || !setting) {
    const failure = js`@Effect.fail(new @Config.ConfigError(new @ConfigProvider.SourceError({ ${message.node} })))`
    return calling(
      api("Config.mapEffect"),
      self,
      js`(value) => ${operand(validation.value)}(value) ? @Effect.succeed(value) : ${failure}`
    )
  }
  const checked = calling(
    api("Config.schema"),
    js`${api(setting.schema)}.check(@Schema.makeFilter(${validation.value}, { ${message.node} }))`,
    setting.name
  )
  if (!pipe) return checked
  if (pipe.steps.length === 1) return file.replace(pipe.call, checked)
  file.replace(base, checked)
  removeItems(file, [wholeOf(use)])
}

/** The plain object that a Map was made from, if that is written out. */
function recordOf(map: SgNode): Piece {
  const [entries] = kindOf(map) === "new_expression" ? argumentsOf(map) : []
  const isFromObject = entries?.field("function")?.text() === "Object.entries"
  return (entries && isFromObject && argumentsOf(entries)[0]) || js`Object.fromEntries(${entries ?? map})`
}

const fromMap: Rewrite = ({ args: [map, options] }) => {
  const delimiter = propertiesOf(options).get("pathDelim")?.value
  if (!map || propertiesOf(options).has("seqDelim")) return
  const provider = js`@ConfigProvider.fromEnvRecord(${recordOf(map)}, { preserveEmptyStrings: true })`
  const hasPlainKeys =
    /^new Map(?:<.*>)?\(\s*(?:\[|\))/.test(map.text()) && !/\[\s*(?:["'][^"']*\.|[^"'[\]\s])/.test(map.text())
  if (delimiter ? stringOf(delimiter) === "_" : hasPlainKeys) return provider
  return js`${provider}.pipe(@ConfigProvider.mapInput((path) => [path.join(${delimiter ?? js`"."`})]))`
}

const LOG_LEVEL = js`@Schema.String.pipe(\n\t@Schema.decode(@SchemaTransformation.toUpperCase()),\n\t@Schema.decodeTo(\n\t\t@Schema.Literals(["ALL", "FATAL", "ERROR", "WARN", "INFO", "DEBUG", "TRACE", "OFF"])\n\t\t\t.transform(["All", "Fatal", "Error", "Warn", "Info", "Debug", "Trace", "None"])\n\t)\n)`

export const config: Family = {
  apis: {
    "Config.array": array,
    "Config.validate": validate,
    "Config.literal": (use) => {
      const second = curried(use)
      if (use.call && second)
        use.file.replace(second, calling(api("Config.Literals"), js`[${inside(use.call)}]`, argumentsOf(second)[0]))
    },
    "Config.redacted": (use) => {
      const [given] = use.args
      const isConfig =
        given &&
        (use.file.typeOf(given) === "Config" ||
          (kindOf(given) === "call_expression" && use.file.typeOf(given) !== "plain"))
      return isConfig ? js`@Config.map(${given}, (value) => @Redacted.make(value))` : rename(use, "Config.Redacted")
    },
    // Config.LogLevel would refuse "debug", "WARN" and "OFF".
    "Config.logLevel": ({ call, args: [name] }) => call && calling(api("Config.schema"), LOG_LEVEL, name),
    "Config.withDescription": (use) => {
      const [self] = dual(use, 2)
      const pipe = pipeAround(use.file, wholeOf(use))
      if (pipe?.steps.length === 1) use.file.replace(pipe.call, pipe.head)
      else if (pipe) removeItems(use.file, [wholeOf(use)])
      return self
    },
    "Config.mapAttempt": (use) => {
      const [self, f] = dual(use, 2)
      const failure = js`(cause) => new @Config.ConfigError(new @ConfigProvider.SourceError({ message: String(cause) }))`
      const attempt = (value: Piece): Piece => js`@Effect.try({ try: () => ${value}, catch: ${failure} })`
      return f && calling(api("Config.mapEffect"), self, composed(use.file, f, attempt, 1, true))
    },
    "Config.zip": ({ args: [self, that] }) => that && js`@Config.all([${self}, ${that}])`,
    "Config.Config.Wrap": renamed("Config.Wrap"),
    "ConfigError.ConfigError": renamed("Config.ConfigError"),
    "Schema.Config": ({ args: [name, schema] }) => schema && js`@Config.schema(${schema}, ${name})`,
    "ConfigProvider.fromMap": fromMap,
    "ConfigProvider.fromEnv": (use) =>
      use.args.length > 0
        ? flagged(
            "changed",
            "ConfigProvider.fromEnv takes no delimiters now. Change the path with ConfigProvider.mapInput."
          )(use)
        : use.call && js`@ConfigProvider.fromEnv({ preserveEmptyStrings: true })`,
    "ConfigProvider.fromJson": ({ args: [json] }) =>
      json && js`@ConfigProvider.fromUnknown(${json}, { preserveEmptyStrings: true })`,
    "ConfigProvider.orElse": (use) => {
      const [, that] = dual(use, 2)
      if (that) use.file.wrap(that, js`${operand(that)}()`)
    },
    "Effect.withConfigProvider": (use) => {
      const [self, provider] = dual(use, 2)
      return provider && calling(api("Effect.provideService"), self, api("ConfigProvider.ConfigProvider"), provider)
    },
    "PlatformConfigProvider.fromDotEnv": ({ args: [path] }) =>
      path && js`@ConfigProvider.fromDotEnv({ path: ${path} })`,
    ...forAll<Rewrite>(
      "PlatformConfigProvider.layerDotEnv PlatformConfigProvider.layerDotEnvAdd",
      ({ name, args: [path] }) =>
        path &&
        js`${api(name.endsWith("Add") ? "ConfigProvider.layerAdd" : "ConfigProvider.layer")}(@ConfigProvider.fromDotEnv({ path: ${path} }))`
    )
  }
}
