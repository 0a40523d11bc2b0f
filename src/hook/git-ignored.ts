import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { askGit, records } from "../platform/git.adapter.ts"
import { repositoryOf } from "../workspace/changes.ts"

/** An entry of git's index has the length of its path in the twelve bits before it. A no may be wrong. */
function lists(index: Buffer, file: string): boolean {
  const name = Buffer.from(`${file}\0`)
  let at = index.indexOf(name)
  while (at >= 2 && (index.readUInt16BE(at - 2) & 0xfff) !== name.length - 1) at = index.indexOf(name, at + 1)
  return at >= 2
}

/** Starting git costs as much as a scan, so it is not asked about a file that it plainly tracks, or one outside any repository. */
export const isGitIgnored = Effect.fnUntraced(function* (file: string) {
  const top = yield* repositoryOf(path.dirname(file))
  if (top === undefined) return false
  const index = yield* Effect.option((yield* Disk).read(path.join(top, ".git", "index")))
  if (Option.exists(index, (bytes) => lists(bytes, relativePath(top, file)))) return false
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--", path.basename(file)]
  return records((yield* askGit(path.dirname(file), args)) ?? "").length > 0
})
