import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { Disk } from "../project/disk.adapter.ts"
import { isWithin } from "../project/paths.ts"
import type { Doc } from "./docs.ts"
import { type Link, relativeLinks } from "./markdown/document.ts"
import type { Scope } from "./scope.ts"

export interface CheckedLink extends Link {
  readonly file: string
  readonly isBroken: boolean
}

/** Only `.md`, as in drift: the links of an `.mdx` page are a site's routes. */
export const checkLinks = Effect.fnUntraced(function* ({ boundary }: Scope, doc: Doc) {
  const links = doc.file.endsWith(".md") ? relativeLinks(doc.text) : []
  const checked: Array<CheckedLink> = []
  if (links.length === 0) return checked
  const disk = yield* Disk
  // The links of a symlinked doc were written for the folder that really holds it.
  const [realDoc, realBoundary] = [yield* disk.realPath(doc.file), yield* disk.realPath(boundary)]
  const folder = path.resolve(boundary, path.relative(realBoundary, path.dirname(realDoc)))
  for (const link of links) {
    const written = link.url.replace(/[?#].*/s, "")
    const file = path.resolve(folder, Either.getOrElse(Either.try(() => decodeURIComponent(written)), () => written))
    // `../../issues` means something on a code host, and nothing here.
    if (!isWithin(boundary, file)) continue
    const kind = (yield* disk.kind(file)) ?? (yield* disk.kind(path.resolve(folder, written)))
    checked.push({ ...link, file, isBroken: kind === undefined })
  }
  return checked
})
