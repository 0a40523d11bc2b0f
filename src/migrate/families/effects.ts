import type { SgNode } from "@ast-grep/napi"
import { usesOf } from "../../fix/code/names.ts"
import { argumentsOf, isFunction, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, composed, dual, flagged, followWith, piped, renamed, resultOf, thunkOf, wholeOf } from "../calls.ts"
import { rename } from "../names.ts"
import { type Family, forAll, type Migration, type Rewrite, type Use } from "../rewrite.ts"
import {
  arrowBody,
  asLink,
  bare,
  bodyOf,
  callOf,
  inside,
  isPlainObject,
  operand,
  parametersOf,
  propertiesOf,
  removeItems,
  resultsOf,
  stringOf,
  typeArgumentsOf
} from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"
import { isInert } from "../types.ts"

/** Lengths, an API's handlers, and calls that are made for what they do: no effects, whatever they are asked of. */
function looksPlain(file: Migration, node: SgNode): boolean {
  if (node.field("property")?.text() === "length") return true
  const link = asLink(node)
  if (/^handle(?:Raw)?$/.test(link?.name ?? "") && /^handlers\b/.test(node.text())) return true
  const isOnCollection =
    link &&
    /^(?:push|unshift|add|set|delete|clear)$/.test(link.name) &&
    /^(?:Array|Map|Set)$/.test(file.kindOf(link.owner))
  return (
    isOnCollection || /^(?:console\.\w+|expect|assert(?:\.\w+)?|process\.(?:exit|std\w+\.write))\(/.test(node.text())
  )
}

/** What the argument of `andThen` or `tap` comes to, where Effect 3 took values and promises as well as effects. */
function outcomeOf(file: Migration, next: SgNode): "value" | "plain" | "promise" | undefined {
  if (/^async\b/.test(next.text()) || file.resultTypeOf(next) === "Promise") return "promise"
  if (!isFunction(next))
    return isInert(file.resultTypeOf(next)) ? "plain" : isInert(file.typeOf(next)) ? "value" : undefined
  if (/^function\s*\*/.test(next.text())) return undefined
  const isPlain = (result: SgNode): boolean =>
    file.typeOf(result) === undefined ? looksPlain(file, result) : isInert(file.typeOf(result))
  if (resultsOf(next).every(isPlain)) return "plain"
  // Some branches give an effect, and others nothing.
  for (const result of resultsOf(next).filter(isPlain)) file.wrap(result, js`@Effect.succeed(${result})`)
  return undefined
}

const andThen: Rewrite = (use) => {
  const [, next] = dual(use, 2)
  const outcome = next && outcomeOf(use.file, next)
  if (outcome === "plain") rename(use, "Effect.map")
  else if (outcome === "value") rename(use, "Effect.as")
  else if (next && outcome)
    use.file.wrap(
      next,
      composed(use.file, next, (result) => js`@Effect.tryPromise(() => ${result})`, 1, true)
    )
}

const tap: Rewrite = (use) => {
  const onlyEffect = use.args.find((arg) => propertiesOf(arg).has("onlyEffect"))
  if (onlyEffect) return removeItems(use.file, [onlyEffect])
  const [, next] = dual(use, 2)
  const outcome = next && outcomeOf(use.file, next)
  const lift = api(outcome === "promise" ? "Effect.tryPromise" : "Effect.sync")
  if (next && outcome === "value") use.file.wrap(next, js`@Effect.succeed(${next})`)
  else if (next && outcome)
    use.file.wrap(
      next,
      composed(use.file, next, (result) => js`${lift}(() => ${result})`, 1, true)
    )
}

const zip =
  (sequential: string, kept: Piece): Rewrite =>
  (use) => {
    const options = use.args.at(-1)
    if (kindOf(options) !== "object") return rename(use, sequential)
    return calling(api("Effect.zipWith"), ...use.args.slice(0, -1), kept, options)
  }

const timeout =
  (orElse: (onTimeout: SgNode) => Piece): Rewrite =>
  (use) => {
    const [self, options] = dual(use, 2)
    const onTimeout = propertiesOf(options).get("onTimeout")
    if (!isPlainObject(options) || !onTimeout) return
    const onSuccess = propertiesOf(options).get("onSuccess")
    use.file.replace(onTimeout.node, js`orElse: ${orElse(onTimeout.value)}`)
    if (!onSuccess) return rename(use, "Effect.timeoutOrElse")
    const duration = propertiesOf(options).get("duration")?.node
    return piped(
      use,
      self,
      js`@Effect.map(${onSuccess.value})`,
      js`@Effect.timeoutOrElse({ ${duration}, ${onTimeout.node} })`
    )
  }

/** The same call with its last argument changed. */
const withLast =
  (target: string, change: (last: SgNode, use: Use) => Piece): Rewrite =>
  (use) => {
    const last = use.args.at(-1)
    if (!last) return
    rename(use, target)
    use.file.wrap(last, change(last, use))
  }

/** `yield* _(effect, …)` needs no adapter in Effect 4, which passes none. */
function dropAdapter(file: Migration, generator: SgNode | undefined): void {
  const [adapter] = parametersOf(generator).filter((parameter) => kindOf(parameter) === "identifier")
  if (!generator || !adapter) return
  const isAdapter = (node: SgNode): boolean => file.declarationOf(node)?.node.id() === adapter.parent()?.id()
  for (const call of usesOf(file, adapter.text(), generator)
    .filter(isAdapter)
    .flatMap((node) => callOf(node) ?? [])) {
    const [only, ...steps] = argumentsOf(call)
    if (only) file.replace(call, steps.length > 0 ? js`@pipe(${inside(call)})` : only)
  }
  removeItems(file, [adapter.parent() ?? undefined])
}

/** Options that Effect 4 no longer has, or has under another name. */
const options: Rewrite = ({ file, name, args }) => {
  const given = propertiesOf(args.length > 1 || name === "Effect.allWith" ? args.at(-1) : undefined)
  const [mode, concurrency] = [given.get("mode")?.value, given.get("concurrency")?.value]
  removeItems(file, [given.get("batching")?.node, given.get("concurrentFinalizers")?.node])
  if (mode && stringOf(mode) === "either") file.replace(mode, js`"result"`)
  if (mode && stringOf(mode) === "validate")
    file.todo(mode, "removed", 'Effect 4 has no "validate" mode. Use "result", or Effect.validate.')
  if (concurrency && stringOf(concurrency) === "inherit")
    file.todo(concurrency, "removed", 'Effect 4 has no "inherit" concurrency. Pass the number itself.')
}

/** Effect 4 gives the successes first. */
const partition: Rewrite = (use) => {
  const whole = wholeOf(use)
  const pattern = kindOf(whole.parent()) === "yield_expression" ? whole.parent()?.parent()?.field("name") : undefined
  const [failures, successes] = partsOf(pattern)
  if (pattern && failures && successes && /^\[\s*[\w$]+\s*,\s*[\w$]+\s*\]$/.test(pattern.text()))
    return use.file.replace(pattern, js`[${successes}, ${failures}]`)
  const arity = kindOf(use.args.at(-1)) === "object" ? 3 : 2
  followWith(use, arity, js`@Effect.map(([successes, failures]) => @Tuple.make(failures, successes))`)
}

/** Its function gives an optional recovery. */
const catchingSome =
  (target: string): Rewrite =>
  (use) => {
    const [self, f] = dual(use, 2)
    return f && calling(api(target), self, js`@Filter.fromPredicateOption(${f})`, "(recovery) => recovery")
  }

/** The function got the value, and then perhaps a signal. */
const tryingMap =
  (target: string): Rewrite =>
  (use) => {
    const [self, given] = dual(use, 2)
    const [attempt, handler] = ["try", "catch"].map((name) => propertiesOf(given).get(name))
    if (!isPlainObject(given) || !attempt || !handler) return
    const body = bodyOf(attempt.value)
    const [value, other] = parametersOf(attempt.value)
    if (!body || !value) return
    const trying = js`{ try: (${other}) => ${arrowBody(body)}, ${handler.node} }`
    return calling(api("Effect.flatMap"), self, js`(${value}) => ${api(target)}(${trying})`)
  }

const condition = (test: SgNode, negated: boolean): Piece =>
  negated ? js`@Effect.sync(() => !(${resultOf(test)}))` : js`@Effect.sync(${test})`

export const effects: Family = {
  apis: {
    ...forAll("Effect.all Effect.forEach Effect.filter Effect.validateAll Effect.replicateEffect", options),
    "Effect.allWith": (use) => {
      options(use)
      return use.call && js`(effects) => ${calling(api("Effect.all"), "effects", use.args[0])}`
    },
    "Effect.catchSome": catchingSome("Effect.catchFilter"),
    "Effect.catchSomeCause": catchingSome("Effect.catchCauseFilter"),
    "Effect.tryMap": tryingMap("Effect.try"),
    "Effect.tryMapPromise": tryingMap("Effect.tryPromise"),
    "Effect.liftPredicate": (use) => {
      const [value, test, orFail] = dual(use, 3)
      return value && js`@Effect.filterOrFail(@Effect.succeed(${value}), ${test}, ${orFail})`
    },
    "Effect.andThen": andThen,
    "Effect.tap": tap,
    "Effect.zipRight": zip("Effect.andThen", "(_, right) => right"),
    "Effect.zipLeft": zip("Effect.tap", "(left) => left"),
    "Effect.partition": partition,
    "Effect.gen": ({ file, args }) => {
      if (args[0] && args.length === 2) file.wrap(args[0], js`{ self: ${args[0]} }`)
      dropAdapter(file, args.at(-1))
    },
    "Effect.yieldNow": ({ call, node }) => (call ? node : js`(() => ${node})`),
    "Effect.timeoutFail": timeout((onTimeout) => js`() => @Effect.fail(${resultOf(onTimeout)})`),
    "Effect.timeoutFailCause": timeout((onTimeout) => js`() => @Effect.failCause(${resultOf(onTimeout)})`),
    "Effect.timeoutTo": timeout((onTimeout) => js`() => @Effect.succeed(${resultOf(onTimeout)})`),
    "Effect.dieMessage": ({ call }) =>
      call ? js`@Effect.die(new Error(${inside(call)}))` : js`((message: string) => @Effect.die(new Error(message)))`,
    "Effect.dieSync": ({ args: [defect] }) => defect && js`@Effect.suspend(() => @Effect.die(${resultOf(defect)}))`,
    // These functions took no argument, and would now be handed the error.
    "Effect.orElse": withLast("Effect.catch", (last) => (isFunction(last) ? last : js`() => ${operand(last)}()`)),
    "Effect.orElseFail": withLast("Effect.mapError", (last) =>
      isFunction(last) ? last : js`() => ${operand(last)}()`
    ),
    "Effect.orElseSucceed": withLast("Effect.orElseSucceed", (last) =>
      isFunction(last) ? last : js`() => ${operand(last)}()`
    ),
    "Effect.when": withLast("Effect.when", (test) => condition(test, false)),
    "Effect.unless": withLast("Effect.when", (test) => condition(test, true)),
    "Effect.unlessEffect": withLast("Effect.when", (test) => js`@Effect.map(${test}, (holds) => !holds)`),
    "Effect.repeatN": withLast("Effect.repeat", (times) => js`{ times: ${times} }`),
    "Effect.mapErrorCause": withLast("Effect.catchCause", (f, { file }) =>
      composed(file, f, (cause) => js`@Effect.failCause(${cause})`)
    ),
    "Effect.filterOrDie": withLast("Effect.filterOrElse", (f, { file }) =>
      composed(file, f, (defect) => js`@Effect.die(${defect})`)
    ),
    "Effect.filterOrDieMessage": withLast(
      "Effect.filterOrElse",
      (message) => js`() => @Effect.die(new Error(${message}))`
    ),
    "Effect.acquireReleaseInterruptible": withLast(
      "Effect.acquireRelease",
      (release) => js`${release}, { interruptible: true }`
    ),
    "Effect.tapDefect": withLast("Effect.tapCauseIf", (f) => js`@Cause.hasDies, ${f}`),
    "Effect.contextWith": withLast("Effect.contextWith", (f, { file }) =>
      composed(file, f, (value) => js`@Effect.succeed(${value})`)
    ),
    "Effect.reduce": (use) => {
      const [, zero] = dual(use, 3)
      if (zero) use.file.wrap(zero, thunkOf(zero))
    },
    "Effect.if": (use) => {
      const [self, branches] = dual(use, 2)
      const [onTrue, onFalse] = ["onTrue", "onFalse"].map((name) => propertiesOf(branches).get(name)?.value)
      if (!onTrue || !onFalse || !isPlainObject(branches)) return
      const choice = (test: Piece): Piece => js`${test} ? ${resultOf(onTrue)} : ${resultOf(onFalse)}`
      if (self && use.file.typeOf(self) === "plain") return js`@Effect.suspend(() => ${choice(operand(self))})`
      return !self || use.file.typeOf(self) === "Effect"
        ? calling(api("Effect.flatMap"), self, js`(holds) => ${choice("holds")}`)
        : undefined
    },
    "Effect.catchTag": ({ file, args }) => {
      const tags = args.filter((arg) => stringOf(arg) !== undefined)
      if (tags.length < 2) return
      const span = { start: (tags[0] as SgNode).range().start.index, end: (tags.at(-1) as SgNode).range().end.index }
      file.wrap(span, js`[${span}]`)
    },
    "Effect.ignoreLogged": ({ args }) => calling(api("Effect.ignore"), args[0], js`{ log: "Debug" }`),
    "Effect.merge": ({ args }) => calling(api("Effect.catch"), args[0], api("Effect.succeed")),
    "Effect.negate": ({ args }) => calling(api("Effect.map"), args[0], "(value) => !value"),
    "Effect.once": (use) => piped(use, use.args[0], api("Effect.asVoid"), api("Effect.cached")),
    "Effect.orDieWith": (use) => {
      const [self, toDefect] = dual(use, 2)
      return toDefect && piped(use, self, js`@Effect.mapError(${toDefect})`, api("Effect.orDie"))
    },
    "Effect.tapBoth": (use) => {
      const [self, both] = dual(use, 2)
      const [onFailure, onSuccess] = ["onFailure", "onSuccess"].map((name) => propertiesOf(both).get(name)?.value)
      return isPlainObject(both)
        ? piped(use, self, js`@Effect.tapError(${onFailure})`, js`@Effect.tap(${onSuccess})`)
        : undefined
    },
    "Effect.allSuccesses": ({ args: [all, given] }) =>
      all && (!given || isPlainObject(given))
        ? js`@Effect.all(${all}, { ${list([...partsOf(given), js`mode: "result"`])} }).pipe(@Effect.map(@Array.getSuccesses))`
        : undefined,
    "Effect.serviceOptional": ({ args: [tag] }) =>
      tag && js`@Effect.flatMap(@Effect.serviceOption(${tag}), (found) => @Effect.fromOption(found))`,
    "Effect.logWithLevel": ({ args: [level, ...message] }) =>
      level && js`@Effect.logWithLevel(${level})(${list(message)})`,
    "Effect.withSpan": ({ file, args }) => {
      const given = args.at(-1)
      const capture = propertiesOf(given).get("captureStackTrace")
      if (given && capture)
        file.replace(
          given,
          js`{ ${list(partsOf(bare(given)).filter((part) => part.id() !== capture.node.id()))} }, { ${capture.node} }`
        )
    },
    "Effect.validate": flagged(
      "changed",
      "Effect.validate now takes a list and a function, as validateAll did. To join two effects, run both with Effect.result."
    ),
    "Effect.filterMap": flagged(
      "changed",
      "Effect.filterMap now takes plain values and a Filter. Run the effects with Effect.all, then use Array.filterMap."
    ),
    "Effect.catch": flagged(
      "changed",
      "Effect.catch now catches every error. Use Effect.catchIf with a test of the field."
    ),
    "Effect.runtime": renamed("Effect.context"),
    "Runtime.Runtime": renamed("Context.Context"),
    "Runtime.defaultRuntime": () => js`@Context.empty()`,
    ...forAll<Rewrite>(
      "runCallback runFork runPromise runPromiseExit runSync runSyncExit",
      ({ api: { path }, args: [runtime, ...rest] }) =>
        runtime && js`${api(`Effect.${path[1]}With`)}(${runtime})${rest.length > 0 ? js`(${list(rest)})` : undefined}`,
      "Runtime."
    ),
    "Schedule.Schedule": ({ file, node }) => {
      const [, , services] = partsOf(typeArgumentsOf(node.parent()))
      if (services) file.wrap(services, js`never, ${services}`)
    }
  }
}
