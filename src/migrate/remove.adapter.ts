import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import { FileError } from "../core/errors.ts"

/** A ledger is the one file that efflint ever deletes. */
export const removeFile = (file: string): Effect.Effect<void, FileError> =>
  Effect.try({
    try: () => fs.rmSync(file, { force: true }),
    catch: (cause) => new FileError({ file, reason: `cannot remove it: ${(cause as NodeJS.ErrnoException).code}` })
  })
