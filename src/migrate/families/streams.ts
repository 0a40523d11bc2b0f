import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, isFunction, kindOf, partsOf } from "../../fix/code/nodes.ts"
import {
  calling,
  composed,
  dual,
  flagged,
  followWith,
  nameCalled,
  piped,
  renamed,
  resultOf,
  thunkOf
} from "../calls.ts"
import { rename } from "../names.ts"
import { successesOf } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { bare, resultsOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"
import { filterFromOption } from "./collections.ts"

const arrayOf = (file: Migration, chunk: SgNode): Piece =>
  nameCalled(file, chunk) === "Chunk.unsafeFromArray"
    ? (argumentsOf(chunk)[0] as SgNode)
    : js`@Chunk.toReadonlyArray(${chunk})`

/** Changes one half of each pair that a function gives, where the pairs are written out, and otherwise after the function. */
function changePairs(
  file: Migration,
  fn: SgNode,
  { index, isEffectful, count }: { readonly index: 0 | 1; readonly isEffectful: boolean; readonly count: number },
  change: (half: SgNode | "value") => Piece
): void {
  const results = resultsOf(fn).map((result) => (isEffectful ? successesOf(file, result) : [result]))
  const pairs = results.flat().map(bare)
  if (
    pairs.length > 0 &&
    results.every((found) => found.length > 0) &&
    pairs.every((pair) => kindOf(pair) === "array")
  ) {
    for (const half of pairs.flatMap((pair) => partsOf(pair)[index] ?? [])) file.wrap(half, change(half))
    return
  }
  const [pattern, pair] =
    index === 0
      ? ["[value, state]", js`[${change("value")}, state] as const`]
      : ["[state, value]", js`[state, ${change("value")}] as const`]
  const after = (result: Piece): Piece =>
    isEffectful ? js`@Effect.map(${result}, (${pattern}) => ${pair})` : js`@pipe(${result}, (${pattern}) => ${pair})`
  file.wrap(fn, composed(file, fn, after, count))
}

const paginate =
  (givesChunks: boolean, isEffectful: boolean): Rewrite =>
  (use) => {
    const {
      file,
      args: [, next]
    } = use
    if (!next) return
    rename(use, "Stream.paginate")
    if (!isEffectful)
      file.wrap(
        next,
        composed(file, next, (page) => js`@Effect.succeed(${page})`)
      )
    changePairs(file, next, { index: 0, isEffectful, count: 1 }, (page) =>
      !givesChunks ? js`[${page}]` : page === "value" ? js`@Chunk.toReadonlyArray(value)` : arrayOf(file, page)
    )
  }

const lazySeed: Rewrite = (use) => {
  const [, seed] = dual(use, 3)
  if (seed) use.file.wrap(seed, thunkOf(seed))
}

const mapAccum: Rewrite = (use) => {
  const [, , next] = dual(use, 3)
  lazySeed(use)
  if (next)
    changePairs(
      use.file,
      next,
      { index: 1, isEffectful: use.name.endsWith("Effect"), count: 2 },
      (value) => js`[${value}]`
    )
}

const mapping =
  (map: string, flatten: string): Rewrite =>
  (use) => {
    const [self, f] = dual(use, 2)
    return f && piped(use, self, js`${api(map)}(${f})`, api(flatten))
  }

const chunked =
  (arity: number): Rewrite =>
  (use) =>
    followWith(use, arity, js`@Stream.map(@Chunk.fromIterable)`)

export const streams: Family = {
  apis: {
    "Stream.runCollect": (use) => followWith(use, 1, js`@Effect.map(@Chunk.fromIterable)`),
    "Stream.chunks": chunked(1),
    "Stream.grouped": chunked(2),
    "Stream.sliding": chunked(2),
    "Stream.groupedWithin": chunked(3),
    "Stream.paginateChunkEffect": paginate(true, true),
    "Stream.paginateChunk": paginate(true, false),
    "Stream.paginateEffect": paginate(false, true),
    "Stream.paginate": paginate(false, false),
    ...forAll("Stream.scan Stream.scanEffect Stream.runFold Stream.runFoldEffect", lazySeed),
    ...forAll("Stream.mapAccum Stream.mapAccumEffect", mapAccum),
    ...forAll("Stream.mapConcat Stream.mapConcatChunk", mapping("Stream.map", "Stream.flattenIterable")),
    ...forAll(
      "Stream.mapConcatEffect Stream.mapConcatChunkEffect",
      mapping("Stream.mapEffect", "Stream.flattenIterable")
    ),
    "Stream.filterMap": filterFromOption,
    "Stream.unfold": ({ file, args: [, next] }) =>
      next &&
      file.wrap(
        next,
        composed(file, next, (result) => js`@Effect.succeed(@Option.getOrUndefined(${result}))`)
      ),
    "Stream.unfoldEffect": (use) => {
      const [, next] = use.args
      if (!next) return
      rename(use, "Stream.unfold")
      use.file.wrap(
        next,
        composed(use.file, next, (result) => js`@Effect.map(${result}, @Option.getOrUndefined)`)
      )
    },
    "Stream.scoped": ({ args: [effect] }) => effect && js`@Stream.scoped(@Stream.fromEffect(${effect}))`,
    "Stream.acquireRelease": ({ args: [acquire, release] }) =>
      release && js`@Stream.scoped(@Stream.fromEffect(@Effect.acquireRelease(${acquire}, ${release})))`,
    "Stream.execute": renamed("Stream.fromEffectDrain"),
    "Stream.repeatValue": ({ args: [value] }) => value && js`@Stream.forever(@Stream.succeed(${value}))`,
    "Stream.concatAll": ({ args: [all] }) => all && js`@Stream.flatten(@Stream.fromIterable(${all}))`,
    "Stream.dieMessage": ({ args: [message] }) => message && js`@Stream.die(new Error(${message}))`,
    "Stream.fromReadableStream": ({ args: [evaluate, onError] }) =>
      onError && js`@Stream.fromReadableStream({ evaluate: ${evaluate}, onError: ${onError} })`,
    "Stream.interruptAfter": (use) => {
      const [self, duration] = dual(use, 2)
      return duration && calling(api("Stream.interruptWhen"), self, js`@Effect.sleep(${duration})`)
    },
    "Stream.haltAfter": (use) => {
      const [self, duration] = dual(use, 2)
      return duration && calling(api("Stream.haltWhen"), self, js`@Effect.sleep(${duration})`)
    },
    "Stream.timeoutFail": (use) => {
      const [self, error, duration] = dual(use, 3)
      return (
        error &&
        calling(
          api("Stream.timeoutOrElse"),
          self,
          js`{ duration: ${duration}, orElse: () => @Stream.fail(${resultOf(error)}) }`
        )
      )
    },
    "Stream.orElse": (use) => {
      const [self, that] = dual(use, 2)
      return that && calling(api("Stream.catch"), self, isFunction(that) ? that : js`() => ${resultOf(that)}`)
    },
    "Stream.when": (use) => {
      const [, test] = dual(use, 2)
      if (test) use.file.wrap(test, js`@Effect.sync(${test})`)
    },
    "Stream.partition": flagged(
      "changed",
      "Stream.partition now takes a function that gives a Result. Check the order of the two streams."
    ),
    "Stream.broadcast": flagged(
      "changed",
      "Stream.broadcast now gives one stream that may be run many times. Use Stream.broadcastN for several."
    ),
    ...forAll(
      "Stream.groupBy Stream.groupByKey",
      flagged(
        "changed",
        "This now gives a stream of [key, stream] pairs. Use Stream.flatMap on it in place of GroupBy.evaluate."
      )
    )
  }
}
