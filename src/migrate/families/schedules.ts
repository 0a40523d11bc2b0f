import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, nameBehind, nameCalled, parameterFor, pipeAround, piped, wholeOf } from "../calls.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { bodyOf, operand, parametersOf } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

/** A function of Effect 3's arguments, as one of the metadata that Effect 4 passes. */
function ofMetadata(
  fn: SgNode,
  fields: ReadonlyArray<string>,
  outer: (result: Piece) => Piece = (result) => result
): Piece {
  const body = kindOf(fn) === "arrow_function" ? bodyOf(fn) : undefined
  if (!body)
    return js`({ ${list(fields)} }) => ${outer(js`${operand(fn)}(${list(fields.slice(0, parametersOf(fn).length || fields.length))})`)}`
  const named = parametersOf(fn).map((name, index) =>
    name.text() === fields[index] ? name : js`${fields[index]}: ${name}`
  )
  return js`(${named.length > 0 ? js`{ ${list(named)} }` : undefined}) => ${outer(body)}`
}

/** The type that a function declares for its parameter, which now has to be set on the schedule. */
function inputTypeStep(fn: SgNode): Array<Piece> {
  const [type] = partsOf(partsOf(fn.field("parameters"))[0]?.field("type"))
  return type ? [js`@Schedule.setInputType<${type}>()`] : []
}

const step =
  (target: string, fields: ReadonlyArray<string>, outer?: (result: Piece) => Piece): Rewrite =>
  (use) => {
    const [self, fn] = dual(use, 2)
    if (!fn) return
    return piped(
      use,
      self,
      ...(fields[0] === "input" ? inputTypeStep(fn) : []),
      js`${api(target)}(${ofMetadata(fn, fields, outer)})`
    )
  }

const not = (result: Piece): Piece => js`!(${result})`
const succeeding = (result: Piece): Piece => js`@Effect.succeed(${result})`

/** `{ times }` or `{ duration }`, for a schedule that only sets a limit. */
function limitIn(file: Migration, schedule: SgNode): Piece | undefined {
  const key = { "Schedule.recurs": "times", "Schedule.recurUpTo": "duration" }[nameCalled(file, schedule) ?? ""]
  return key && js`{ ${key}: ${argumentsOf(schedule)[0]} }`
}

const READS_OUTPUT =
  /^Schedule\.(?:map\w*|(?:while|until|tap)Output\w*|addDelay|modifyDelay|check\w*|onDecision|collect\w*|reduce\w*|compose)$/

const combine =
  (target: string | undefined, takesLimit: boolean): Rewrite =>
  (use) => {
    const { file } = use
    const [self, that] = dual(use, 2)
    const limit = that && takesLimit ? limitIn(file, that) : undefined
    if (!that || (!limit && target === undefined)) return
    const pipe = pipeAround(file, wholeOf(use))
    if (pipe?.steps.slice(pipe.index + 1).some((later) => READS_OUTPUT.test(nameBehind(file, later) ?? "")))
      file.todo(
        wholeOf(use),
        "changed",
        "A combined schedule no longer outputs both sides' values. Read attempt, elapsed or duration from the metadata in the steps after it."
      )
    if (limit) return calling(api("Schedule.upTo"), self, limit)
    const name = parameterFor(file, that, "schedule")
    return self
      ? js`${api(target as string)}([${self}, ${that}])`
      : js`(${name}) => ${api(target as string)}([${name}, ${that}])`
  }

const recurring =
  (outer?: (result: Piece) => Piece): Rewrite =>
  ({ args: [test] }) =>
    test &&
    js`@Schedule.forever.pipe(${list([...inputTypeStep(test), js`@Schedule.while(${ofMetadata(test, ["input"], outer)})`, api("Schedule.passthrough")])})`

export const schedules: Family = {
  apis: {
    "Schedule.compose": combine(undefined, true),
    ...forAll("Schedule.intersect Schedule.zipLeft Schedule.zipRight", combine("Schedule.max", true)),
    ...forAll("Schedule.union Schedule.either", combine("Schedule.min", false)),
    ...forAll("Schedule.whileInput Schedule.whileInputEffect", step("Schedule.while", ["input"])),
    ...forAll("Schedule.whileOutput Schedule.whileOutputEffect", step("Schedule.while", ["output"])),
    ...forAll("Schedule.check Schedule.checkEffect", step("Schedule.while", ["input", "output"])),
    ...forAll("Schedule.map Schedule.mapEffect", step("Schedule.map", ["output"])),
    "Schedule.untilInput": step("Schedule.while", ["input"], not),
    "Schedule.untilOutput": step("Schedule.while", ["output"], not),
    "Schedule.tapInput": step("Schedule.tap", ["input"]),
    "Schedule.tapOutput": step("Schedule.tap", ["output"]),
    "Schedule.addDelay": step("Schedule.addDelay", ["output"], succeeding),
    "Schedule.addDelayEffect": step("Schedule.addDelay", ["output"]),
    "Schedule.modifyDelay": step("Schedule.modifyDelay", ["output", "duration"], succeeding),
    "Schedule.modifyDelayEffect": step("Schedule.modifyDelay", ["output", "duration"]),
    "Schedule.delayed": step("Schedule.modifyDelay", ["duration"], succeeding),
    "Schedule.recurWhile": recurring(),
    "Schedule.recurUntil": recurring(not),
    "Schedule.stop": () => js`@Schedule.recurs(0)`,
    ...forAll<Rewrite>("Schedule.count Schedule.repeatForever", () => api("Schedule.forever")),
    "Schedule.upTo": (use) => {
      const [, duration] = dual(use, 2)
      if (duration) use.file.wrap(duration, js`{ duration: ${duration} }`)
    }
  }
}
