import type { Codemod } from "../codemod.ts"
import { noConsoleLog } from "./no-console-log.ts"

/** Each rule's codemod, by the rule's id. The rule's YAML describes it under `metadata.fix`. */
export const codemods: ReadonlyMap<string, Codemod> = new Map([
  ["no-console-log", noConsoleLog]
])
