import * as Effect from "effect/Effect"
import { FileError } from "../core/errors.ts"

/** Paths and commands in a report are relative to the working directory, so that has to be the agent's. */
export const enterFolder = (folder: string): Effect.Effect<void, FileError> =>
  Effect.try({
    try: () => process.chdir(folder),
    catch: () =>
      new FileError({ file: folder, reason: "the event names it as the working directory, but it cannot be entered" })
  })
