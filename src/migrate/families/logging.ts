import { calling, dual, nameAt } from "../calls.ts"
import { type Family, forAll, type Rewrite } from "../rewrite.ts"
import { stringOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

/** Effect 3 swapped the default logger alone, and kept the one that adds each line to the current span. */
const inPlaceOfDefault = (logger: Piece): Piece => js`@Logger.layer([${logger}, @Logger.tracerLogger])`

const levelNamed = (name: string): Piece => js`"${name === "Warning" ? "Warn" : name}"`

/** Effect 4 calls the field `level`, and whatever reads the logs looks for `logLevel`. */
const ENTRY = "{ message, logLevel: level, ...rest }"
const structuredAs = (result: Piece): Piece =>
  js`@Logger.map(@Logger.formatStructured, ({ message, level, ...rest }) => ${result})`
const structuredLogger = (): Piece => structuredAs(`(${ENTRY})`)
const jsonLogger = (): Piece => structuredAs(js`@Formatter.formatJson(${ENTRY})`)

export const logging: Family = {
  apis: {
    ...forAll<Rewrite>(
      "All Debug Error Fatal Info None Trace Warning",
      ({ api: { path } }) => levelNamed(path[1] as string),
      "LogLevel."
    ),
    "LogLevel.fromLiteral": ({ args: [level] }) =>
      stringOf(level) === undefined ? undefined : levelNamed(stringOf(level) as string),
    "Logger.minimumLogLevel": ({ args: [level] }) =>
      calling(api("Layer.succeed"), api("References.MinimumLogLevel"), level),
    "Logger.withMinimumLogLevel": (use) => {
      const [self, level] = dual(use, 2)
      return level && calling(api("Effect.provideService"), self, api("References.MinimumLogLevel"), level)
    },
    "Logger.json": () => inPlaceOfDefault(js`@Logger.withConsoleLog(${jsonLogger()})`),
    "Logger.jsonLogger": jsonLogger,
    "Logger.logFmt": () => inPlaceOfDefault(api("Logger.consoleLogFmt")),
    "Logger.structured": () => inPlaceOfDefault(js`@Logger.withConsoleLog(${structuredLogger()})`),
    "Logger.structuredLogger": structuredLogger,
    "Logger.pretty": () => inPlaceOfDefault(js`@Logger.consolePretty()`),
    "Logger.prettyLoggerDefault": () => js`@Logger.consolePretty()`,
    "Logger.none": () => js`@Logger.make(() => {})`,
    ...forAll<Rewrite>(
      "Logger.add Logger.addEffect Logger.addScoped",
      ({ args: [logger] }) => logger && js`@Logger.layer([${logger}], { mergeWithExisting: true })`
    ),
    ...forAll<Rewrite>("Logger.replace Logger.replaceEffect Logger.replaceScoped", ({ file, args: [old, logger] }) =>
      logger && /^Logger\.(?:defaultLogger|prettyLoggerDefault)$/.test(nameAt(file, old) ?? "")
        ? inPlaceOfDefault(logger)
        : undefined
    ),
    "Logger.remove": ({ file, args: [old] }) =>
      nameAt(file, old) === "Logger.defaultLogger" ? js`@Logger.layer([@Logger.tracerLogger])` : undefined,
    "Logger.make": ({ file, args: [log] }) => {
      if (log && /\b(?:annotations|spans|fiberId|context)\b|\.(?:label|ordinal)\b/.test(log.text()))
        file.todo(
          log,
          "changed",
          "A logger now gets { message, logLevel, cause, fiber, date }. Its level is a string, and fiber.getRef(References.CurrentLogAnnotations) has the annotations."
        )
    },
    "Metric.increment": ({ args: [metric] }) => calling(api("Metric.update"), metric, "1"),
    "Metric.tagged": (use) => {
      const [self, key, value] = dual(use, 3)
      return (
        key &&
        calling(
          api("Metric.withAttributes"),
          self,
          js`{ ${stringOf(key) === undefined ? ["[", key, "]"] : key}: ${value} }`
        )
      )
    },
    "Metric.histogram": ({ args: [name, boundaries, description] }) =>
      boundaries &&
      js`@Metric.histogram(${name}, { boundaries: ${boundaries}${description && js`, description: ${description}`} })`,
    "Metric.timer": ({ args: [name, description] }) =>
      description && js`@Metric.timer(${name}, { description: ${description} })`,
    "MetricBoundaries.linear": ({ file, node }) => file.replace(node, api("Metric.linearBoundaries")),
    "MetricBoundaries.exponential": ({ file, node }) => file.replace(node, api("Metric.exponentialBoundaries")),
    "MetricBoundaries.fromIterable": ({ file, node }) => file.replace(node, api("Metric.boundariesFromIterable"))
  }
}
