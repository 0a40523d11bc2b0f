import type { Codemod } from "../codemod.ts"
import { noBareNewError } from "./no-bare-new-error.ts"
import { noCatchAll } from "./no-catch-all.ts"
import { noConsoleLog } from "./no-console-log.ts"
import { noFloatingEffect } from "./no-floating-effect.ts"
import { noGenAdapter } from "./no-gen-adapter.ts"
import { noGlobalTimeOrRandom } from "./no-global-time-or-random.ts"
import { noIgnoredError } from "./no-ignored-error.ts"
import { noOutdatedApi } from "./no-outdated-api.ts"
import { noSilentCatch } from "./no-silent-catch.ts"
import { preferEffectFn } from "./prefer-effect-fn.ts"
import { requireReturnYield } from "./require-return-yield.ts"
import { requireYieldStar } from "./require-yield-star.ts"
import { taggedErrorLocation } from "./tagged-error-location.ts"
import { useTaggedError } from "./use-tagged-error.ts"

/** Each rule's codemod, by the rule's id. The rule's YAML describes it under `metadata.fix`. */
export const codemods: ReadonlyMap<string, Codemod> = new Map([
  ["no-bare-new-error", noBareNewError],
  ["no-catch-all", noCatchAll],
  ["no-console-log", noConsoleLog],
  ["no-floating-effect", noFloatingEffect],
  ["no-gen-adapter", noGenAdapter],
  ["no-global-time-or-random", noGlobalTimeOrRandom],
  ["no-ignored-error", noIgnoredError],
  ["no-outdated-api", noOutdatedApi],
  ["no-silent-catch", noSilentCatch],
  ["prefer-effect-fn", preferEffectFn],
  ["require-return-yield", requireReturnYield],
  ["require-yield-star", requireYieldStar],
  ["tagged-error-location", taggedErrorLocation],
  ["use-tagged-error", useTaggedError]
])
