import type { Codemod } from "../codemod.ts"
import { classSelfMismatch } from "./class-self-mismatch.ts"
import { noBareNewError } from "./no-bare-new-error.ts"
import { noCatchAll } from "./no-catch-all.ts"
import { noConsoleLog } from "./no-console-log.ts"
import { noDirectFs } from "./no-direct-fs.ts"
import { noEffectAsValue } from "./no-effect-as-value.ts"
import { noEffectInPlainTest } from "./no-effect-in-plain-test.ts"
import { noEffectInSync } from "./no-effect-in-sync.ts"
import { noFetchInEffect } from "./no-fetch-in-effect.ts"
import { noFinallyInEffect } from "./no-finally-in-effect.ts"
import { noFloatingEffect } from "./no-floating-effect.ts"
import { noForkInLayer } from "./no-fork-in-layer.ts"
import { noGenAdapter } from "./no-gen-adapter.ts"
import { noGlobalTimeOrRandom } from "./no-global-time-or-random.ts"
import { noIgnoredError } from "./no-ignored-error.ts"
import { noInterfaceInModels } from "./no-interface-in-models.ts"
import { noManualJsonDecode } from "./no-manual-json-decode.ts"
import { noManualTagCheck } from "./no-manual-tag-check.ts"
import { noNonEffectYield } from "./no-non-effect-yield.ts"
import { noOutdatedApi } from "./no-outdated-api.ts"
import { noPromiseInSucceed } from "./no-promise-in-succeed.ts"
import { noPromiseInSync } from "./no-promise-in-sync.ts"
import { noQuotedSqlParameter } from "./no-quoted-sql-parameter.ts"
import { noReturnEffectInGen } from "./no-return-effect-in-gen.ts"
import { noRunPromiseInEffect } from "./no-runpromise-in-effect.ts"
import { noSilentCatch } from "./no-silent-catch.ts"
import { noSyncDecodeInEffect } from "./no-sync-decode-in-effect.ts"
import { noThrowInCatch } from "./no-throw-in-catch.ts"
import { noThrowInEffect } from "./no-throw-in-effect.ts"
import { noTryCatch } from "./no-try-catch.ts"
import { noUnreachableCatch } from "./no-unreachable-catch.ts"
import { preferEffectFn } from "./prefer-effect-fn.ts"
import { requireReturnYield } from "./require-return-yield.ts"
import { requireScopedLayer } from "./require-scoped-layer.ts"
import { requireYieldStar } from "./require-yield-star.ts"
import { taggedErrorLocation } from "./tagged-error-location.ts"
import { useTaggedError } from "./use-tagged-error.ts"

/** Each rule's codemod, by the rule's id. The rule's YAML describes it under `metadata.fix`. */
export const codemods: ReadonlyMap<string, Codemod> = new Map([
  ["class-self-mismatch", classSelfMismatch],
  ["no-bare-new-error", noBareNewError],
  ["no-catch-all", noCatchAll],
  ["no-console-log", noConsoleLog],
  ["no-direct-fs", noDirectFs],
  ["no-effect-as-value", noEffectAsValue],
  ["no-effect-in-plain-test", noEffectInPlainTest],
  ["no-effect-in-sync", noEffectInSync],
  ["no-fetch-in-effect", noFetchInEffect],
  ["no-finally-in-effect", noFinallyInEffect],
  ["no-floating-effect", noFloatingEffect],
  ["no-fork-in-layer", noForkInLayer],
  ["no-gen-adapter", noGenAdapter],
  ["no-global-time-or-random", noGlobalTimeOrRandom],
  ["no-ignored-error", noIgnoredError],
  ["no-interface-in-models", noInterfaceInModels],
  ["no-manual-json-decode", noManualJsonDecode],
  ["no-manual-tag-check", noManualTagCheck],
  ["no-non-effect-yield", noNonEffectYield],
  ["no-outdated-api", noOutdatedApi],
  ["no-promise-in-succeed", noPromiseInSucceed],
  ["no-promise-in-sync", noPromiseInSync],
  ["no-quoted-sql-parameter", noQuotedSqlParameter],
  ["no-return-effect-in-gen", noReturnEffectInGen],
  ["no-runpromise-in-effect", noRunPromiseInEffect],
  ["no-silent-catch", noSilentCatch],
  ["no-sync-decode-in-effect", noSyncDecodeInEffect],
  ["no-throw-in-catch", noThrowInCatch],
  ["no-throw-in-effect", noThrowInEffect],
  ["no-try-catch", noTryCatch],
  ["no-unreachable-catch", noUnreachableCatch],
  ["prefer-effect-fn", preferEffectFn],
  ["require-return-yield", requireReturnYield],
  ["require-scoped-layer", requireScopedLayer],
  ["require-yield-star", requireYieldStar],
  ["tagged-error-location", taggedErrorLocation],
  ["use-tagged-error", useTaggedError]
])
