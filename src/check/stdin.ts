import * as Effect from "effect/Effect"
import { UsageError } from "../core/errors.ts"
import { Disk, tooLarge } from "../platform/disk.adapter.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { isComponent } from "../syntax/components.ts"

/** The disk as it would be if `file` held what is on standard input. The file need not exist. */
export const diskWithInput = Effect.fnUntraced(function* (file: string) {
  const [disk, stdio] = [yield* Disk, yield* Stdio]
  if (!/\.[cm]?[jt]sx?$/.test(file) && !isComponent(file)) {
    return yield* new UsageError({ message: "--stdin-filename needs the name of a TypeScript or JavaScript file." })
  }
  const bytes = yield* stdio.readInput
  return Disk.of({
    ...disk,
    kind: (path) => (path === file ? Effect.succeed("file") : disk.kind(path)),
    read: (path, maxBytes = Infinity) =>
      path !== file
        ? disk.read(path, maxBytes)
        : bytes.length > maxBytes
          ? Effect.fail(tooLarge(file, maxBytes))
          : Effect.succeed(bytes)
  })
})
