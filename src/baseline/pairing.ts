import type { Finding } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { relativePath } from "../core/paths.ts"
import type { Entry } from "./file.ts"

export const entryOf = (root: string, { file, rule, fingerprint, surroundings }: Finding): Entry => ({
  file: relativePath(root, file),
  rule,
  in: surroundings?.within ?? "",
  code: fingerprint,
  near: surroundings?.near ?? ":"
})

/** Something that an entry and a finding may have in common. The empty string is no likeness. */
export type Likeness = (entry: Entry) => string

const before: Likeness = ({ near }) => near.split(":")[0] ?? ""
const after: Likeness = ({ near }) => near.split(":")[1] ?? ""
const within: Likeness = (entry) => entry.in
const both =
  (a: Likeness, b: Likeness): Likeness =>
  (entry) =>
    a(entry) && b(entry) && `${a(entry)} ${b(entry)}`

/** From the strongest to the weakest. */
const STRONG: ReadonlyArray<Likeness> = [
  (entry) => `${entry.in} ${entry.near}`,
  both(before, after),
  both(within, before),
  both(within, after)
]

/** In its own file the same code is enough, and the surroundings only choose among twins. */
export const IN_PLACE: ReadonlyArray<Likeness> = [...STRONG, within, before, after, () => "anywhere"].map((likeness) =>
  both(({ file }) => file, likeness)
)

/** In another file the same code may be chance, so most of its surroundings must have moved with it. */
export const MOVED: ReadonlyArray<Likeness> = STRONG

export const contentOf = ({ rule, code }: Entry): string => `${rule} ${code}`

/** Gives each of the `found` one of the `accepted` with the same content, where there is one to spare. Linear in both. */
export function pair(
  found: ReadonlyArray<Entry>,
  accepted: ReadonlyArray<Entry>,
  passes: ReadonlyArray<Likeness>
): Map<Entry, Entry> {
  const pairs = new Map<Entry, Entry>()
  const spare = new Set(accepted)
  let waiting = found
  for (const likeness of passes) {
    if (waiting.length === 0) break
    const keyOf = both(contentOf, likeness)
    const offers = groupBy([...spare], keyOf)
    offers.delete("")
    for (const entry of waiting) {
      const offer = offers.get(keyOf(entry))?.pop()
      if (offer && spare.delete(offer)) pairs.set(entry, offer)
    }
    waiting = waiting.filter((entry) => !pairs.has(entry))
  }
  return pairs
}
