import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { calledApi } from "../code/effect.ts"
import { argumentsOf, kindOf, partsOf } from "../code/nodes.ts"
import { type Decline, decline, type Fix, isDecline } from "../codemod.ts"
import { insertAfter, replace } from "../edits.ts"
import type { Binding } from "../imports/table.ts"
import { type Expectation, expectationAt } from "./annotation.ts"

/** What a fix adds to an Effect's type. Each is asked for only if a written type has to name it. */
export interface Growth {
  /** Undefined for an error whose type the code does not show. */
  readonly error?: (() => string | Binding | undefined) | undefined
  readonly service?: (() => string) | undefined
}

const membersOf = (type: SgNode): Array<string> =>
  kindOf(type) === "union_type" ? partsOf(type).flatMap(membersOf) : [type.text()]

const covers = (type: SgNode | undefined, name: string | undefined): boolean =>
  type !== undefined && membersOf(type).some((member) => member === name || /^(?:any|unknown)$/.test(member))

function withMember(type: SgNode, name: string | undefined): Array<Edit> {
  if (name === undefined || covers(type, name)) return []
  return [type.text() === "never" ? replace(type, name) : insertAfter(type, ` | ${name}`)]
}

const FIXED_TYPE = decline("a written type would no longer fit")

type Widening = Pick<Fix, "edits" | "imports">

function widened({ typeArguments, isHandled }: Expectation, growth: Growth): Widening | Decline {
  const [success, errors, services] = partsOf(typeArguments)
  const gainsError = growth.error !== undefined && !isHandled && !covers(errors, undefined)
  if (!gainsError && !growth.service) return { edits: [] }
  const error = gainsError ? growth.error() : undefined
  if (!success || (gainsError && error === undefined)) return FIXED_TYPE
  const [name, service] = [typeof error === "object" ? error.local : error, growth.service?.()]
  const imports = typeof error === "object" && !covers(errors, error.local) ? [error] : []
  if (!errors) return { imports, edits: [insertAfter(success, `, ${name ?? "never"}${service ? `, ${service}` : ""}`)] }
  const forServices = services ? withMember(services, service) : service ? [insertAfter(errors, `, ${service}`)] : []
  return { imports, edits: [...withMember(errors, name), ...forServices] }
}

/** A fix with the edits that make the written types of its Effects cover what they gain, or a decline where one cannot. */
export function widening(fix: Fix, gains: ReadonlyArray<readonly [Expectation | undefined, Growth]>): Fix | Decline {
  const merged = new Map<number | undefined, readonly [Expectation, Growth]>()
  for (const [expected, growth] of gains) {
    if (!expected) continue
    const key = expected.typeArguments?.id()
    const error = (expected.isHandled ? undefined : growth.error) ?? merged.get(key)?.[1].error
    merged.set(key, [
      { ...expected, isHandled: false },
      { error, service: growth.service }
    ])
  }
  const all = [...merged.values()].map(([expected, growth]) => widened(expected, growth))
  const made = all.flatMap((one) => (isDecline(one) ? [] : one))
  if (made.length < all.length) return FIXED_TYPE
  return {
    ...fix,
    edits: [...fix.edits, ...made.flatMap(({ edits }) => edits)],
    imports: [...(fix.imports ?? []), ...made.flatMap(({ imports = [] }) => imports)]
  }
}

/** The type of an error that is made on the spot. */
export function typeOfError(error: SgNode | undefined): string | undefined {
  const name = kindOf(error) === "new_expression" ? error?.field("constructor")?.text() : undefined
  return name !== undefined && /^(?:[\w$]+\.)*[A-Z][\w$]*$/.test(name) ? name : undefined
}

/** A fix that starts to yield `effects`, with the written type widened where one of them plainly fails with an error. */
export function withFailures(source: Source, fix: Fix, effects: ReadonlyArray<SgNode>): Fix {
  const failure = effects.find(
    (effect) => kindOf(effect) === "new_expression" || calledApi(source, effect) === "Effect.fail"
  )
  const error = typeOfError(failure && kindOf(failure) === "call_expression" ? argumentsOf(failure)[0] : failure)
  const typed =
    failure && error !== undefined ? widening(fix, [[expectationAt(source, failure), { error: () => error }]]) : fix
  // The code meant to fail, so the fix stands even if a type that is declared elsewhere has to follow.
  return isDecline(typed) ? fix : typed
}
