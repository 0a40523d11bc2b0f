import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { insertBefore } from "../edits.ts"
import { argumentsIn, pipeOf, runnerOf } from "./effect.ts"
import { indentAt, startsLine } from "./layout.ts"
import { isSame, kindOf } from "./nodes.ts"
import { styleOf } from "./style.ts"

/** The most steps that the overloads of `pipe` and of `Effect.fn` take. */
const MOST_STEPS = { pipe: 19, fn: 8 }

/** How many more steps fit in the `pipe` or `Effect.fn` that `node` is a step of. Undefined if it is none. */
export function roomBeside(source: Source, node: SgNode): number | undefined {
  const call = node.parent()?.parent()
  if (!call || kindOf(node.parent()) !== "arguments") return undefined
  const piped = pipeOf(source, call)?.steps
  const given = argumentsIn(source, call)
  const [first] = given
  if (piped) return piped.length < given.length && isSame(first, node) ? undefined : MOST_STEPS.pipe - piped.length
  return first && runnerOf(source, first) ? MOST_STEPS.fn - (given.length - 1) : undefined
}

/** Adds a step before another, on a line of its own if that one has one. */
export const stepBefore = (source: Source, node: SgNode, step: string): Edit =>
  insertBefore(node, `${step},${startsLine(source, node) ? styleOf(source).eol + indentAt(source, node) : " "}`)
