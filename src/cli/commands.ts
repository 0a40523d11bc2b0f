import type * as Command from "@effect/cli/Command"
import type { Services } from "./services.ts"

export interface Failure {
  readonly message: string
}

// A command's input type appears in both positions, so only `any` covers them all.
// oxlint-disable-next-line typescript/no-explicit-any
export type AnyCommand = Command.Command<any, Services, Failure, any>

/** Every command, by the words that name it. A run loads only the one that it needs. */
export const commands: Readonly<Record<string, () => Promise<AnyCommand>>> = {}
