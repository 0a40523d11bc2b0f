import type { Codemod } from "../codemod.ts"
import { noCatchAll } from "./no-catch-all.ts"
import { noConsoleLog } from "./no-console-log.ts"
import { noGlobalTimeOrRandom } from "./no-global-time-or-random.ts"
import { noIgnoredError } from "./no-ignored-error.ts"
import { preferEffectFn } from "./prefer-effect-fn.ts"

/** Each rule's codemod, by the rule's id. The rule's YAML describes it under `metadata.fix`. */
export const codemods: ReadonlyMap<string, Codemod> = new Map([
  ["no-catch-all", noCatchAll],
  ["no-console-log", noConsoleLog],
  ["no-global-time-or-random", noGlobalTimeOrRandom],
  ["no-ignored-error", noIgnoredError],
  ["prefer-effect-fn", preferEffectFn]
])
