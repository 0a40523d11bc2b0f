import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { isWithin } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import type { Git } from "../platform/git.adapter.ts"
import type { Presence } from "./checkout.ts"
import type { Doc } from "./docs.ts"
import { isRelative, type Link, relativeLinks } from "./markdown/document.ts"
import type { Workspace } from "./verdict.ts"

export interface CheckedLink extends Link {
  readonly file: string
  readonly isBroken: boolean
  /** It leads somewhere in this checkout alone. */
  readonly isLocal: boolean
}

export const faultOfLink = ({ isLocal }: CheckedLink): string =>
  isLocal ? "is not in git by this name, so other checkouts lack it" : "does not exist"

/** Which links a report needs. */
export type LinkScope = "all" | "broken" | "none"

/** Only `.md`, as in drift: the links of an `.mdx` page are a site's routes. */
export const checkLinks = Effect.fnUntraced(function* (
  { boundary, presenceOf }: Workspace,
  doc: Doc,
  wanted: LinkScope
) {
  if (wanted === "none" || !doc.file.endsWith(".md") || !doc.text.includes("](")) return []
  const disk = yield* Disk
  // The links of a symlinked doc were written for the folder that really holds it.
  const [realDoc, realBoundary] = [yield* disk.realPath(doc.file), yield* disk.realPath(boundary)]
  const folder = path.resolve(boundary, path.relative(realBoundary, path.dirname(realDoc)))

  const check = Effect.fnUntraced(function* (link: Link) {
    const written = link.url.replace(/[?#].*/s, "")
    const file = path.resolve(
      folder,
      Either.getOrElse(
        Either.try(() => decodeURIComponent(written)),
        () => written
      )
    )
    // `../../issues` means something on a code host, and nothing here.
    if (!isWithin(boundary, file)) return undefined
    // A docs site serves `guide.md` as `guide`.
    const spellings = [file, path.resolve(folder, written), `${file}.md`, `${file}.mdx`]
    const found: Array<Presence> = []
    for (const spelling of new Set(spellings)) {
      found.push(yield* presenceOf(spelling))
      if (found.includes("present")) return { ...link, file, isBroken: false, isLocal: false } satisfies CheckedLink
    }
    // What a build makes is there in one checkout and not in the next.
    if (found[0] === "ignored" || found.includes("omitted")) return undefined
    return { ...link, file, isBroken: true, isLocal: found.includes("local") } satisfies CheckedLink
  })

  // Parsing markdown is slow, and needless when all that looks like a link is plainly written and leads somewhere.
  const mayBeBroken = ([, url]: RegExpExecArray): Effect.Effect<boolean, never, Disk | Git> =>
    url === undefined || !isRelative(url)
      ? Effect.succeed(url === undefined)
      : Effect.map(check({ url, line: 0 }), (link) => link?.isBroken === true)
  if (
    wanted === "broken" &&
    !(yield* Effect.exists(doc.text.matchAll(/\]\((?:(https?:|[\w./#%-]+(?=\))))?/g), mayBeBroken))
  )
    return []

  const checked = yield* Effect.forEach(relativeLinks(doc.text), check)
  return checked.flatMap((link) => (link && (wanted === "all" || link.isBroken) ? [link] : []))
})
