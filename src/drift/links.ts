import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { Disk } from "../project/disk.adapter.ts"
import { isWithin } from "../project/paths.ts"
import type { Doc } from "./docs.ts"
import { isRelative, type Link, relativeLinks } from "./markdown/document.ts"
import type { Scope } from "./scope.ts"

export interface CheckedLink extends Link {
  readonly file: string
  readonly isBroken: boolean
}

/** Which links a report needs. */
export type LinkScope = "all" | "broken" | "none"

/** Only `.md`, as in drift: the links of an `.mdx` page are a site's routes. */
export const checkLinks = Effect.fnUntraced(function* ({ boundary }: Scope, doc: Doc, wanted: LinkScope) {
  if (wanted === "none" || !doc.file.endsWith(".md") || !doc.text.includes("](")) return []
  const disk = yield* Disk
  // The links of a symlinked doc were written for the folder that really holds it.
  const [realDoc, realBoundary] = [yield* disk.realPath(doc.file), yield* disk.realPath(boundary)]
  const folder = path.resolve(boundary, path.relative(realBoundary, path.dirname(realDoc)))

  const check = Effect.fnUntraced(function* (link: Link) {
    const written = link.url.replace(/[?#].*/s, "")
    const file = path.resolve(folder, Either.getOrElse(Either.try(() => decodeURIComponent(written)), () => written))
    // `../../issues` means something on a code host, and nothing here.
    if (!isWithin(boundary, file)) return undefined
    // A docs site serves `guide.md` as `guide`.
    const spellings = [file, path.resolve(folder, written), `${file}.md`, `${file}.mdx`]
    const exists = yield* Effect.exists(spellings, (spelling) => Effect.map(disk.kind(spelling), Boolean))
    return { ...link, file, isBroken: !exists } satisfies CheckedLink
  })

  // Parsing markdown is slow, and needless when all that looks like a link is plainly written and leads somewhere.
  const mayBeBroken = ([, url]: RegExpExecArray): Effect.Effect<boolean> =>
    url === undefined || !isRelative(url)
      ? Effect.succeed(url === undefined)
      : Effect.map(check({ url, line: 0 }), (link) => link?.isBroken === true)
  if (wanted === "broken" && !(yield* Effect.exists(doc.text.matchAll(/\]\((?:(https?:|[\w./#%-]+(?=\))))?/g), mayBeBroken))) return []

  const checked = yield* Effect.forEach(relativeLinks(doc.text), check)
  return checked.flatMap((link) => (link && (wanted === "all" || link.isBroken) ? [link] : []))
})
