import type { SgNode } from "@ast-grep/napi"
import { cannotBeNested, usesReceiver } from "../code/closure.ts"
import { calledApi } from "../code/effect.ts"
import { textOf } from "../code/file.ts"
import { argumentsOf, kindOf, ownNodes } from "../code/nodes.ts"
import { finalApi, yieldedBy } from "../code/values.ts"
import { type Decline, decline, type Site } from "../codemod.ts"
import { generatorFor, soleEffect, thunkOf } from "./blocks.ts"

const CANNOT_FAIL =
  /^(?:Effect\.(?:log\w*|sync|void|ignore\w*|orDie|promise|sleep)|Console\.\w+|Ref\.\w+|Scope\.close|Fiber\.interrupt)$/

/** The step that runs a `finally` block however an Effect ends. */
export function ensuring(site: Site, block: SgNode, margin: string): string | Decline {
  const { source, api } = site
  const reason =
    ownNodes(block, "return_statement", "throw_statement").length > 0
      ? "the finally block returns or throws"
      : cannotBeNested(source, block)
  if (reason !== undefined) return decline(reason)
  const [flow, yields] = [{ lead: "" }, ownNodes(block, "yield_expression")]
  if (yields.length === 0)
    return `${api("Effect.ensuring")}(${api("Effect.sync")}(${thunkOf(source, block, flow, margin)}))`
  if (usesReceiver(block)) return decline("a generator would have another this")

  // It would be built before the try block runs, which may change what it reads.
  const sole = soleEffect(source, block, flow)
  const isPlain = (argument: SgNode): boolean => /^(?:identifier|string|number|true|false)$/.test(kindOf(argument))
  const isConstant =
    sole &&
    (kindOf(sole) === "identifier" || (calledApi(source, sole) !== undefined && argumentsOf(sole).every(isPlain)))
  const deferred = (): string =>
    sole ? `${api("Effect.suspend")}(() => ${textOf(source, sole)})` : generatorFor(site, block, flow, margin)
  const effect = isConstant ? textOf(source, sole) : deferred()
  const canFail = yields.some((node) => !CANNOT_FAIL.test(finalApi(source, yieldedBy(node))))
  return `${api("Effect.ensuring")}(${canFail ? `${api("Effect.orDie")}(${effect})` : effect})`
}
