import type { FileReader } from "../../platform/file-reader.adapter.ts"

/** Plain data that one file's text decides. A result that rests on it outlives the edits that leave it as it was. */
export interface Fact<A> {
  /** `src/check/cache/inputs.ts` must list it, to work it out again when its file changes. */
  readonly name: string
  /** The text is undefined for a missing file, and may be `UNREADABLE`. */
  readonly of: (file: string, text: string | undefined) => A
}

export interface Facts {
  readonly factOf: <A>(fact: Fact<A>, file: string) => A
  /** With no file, all of them. */
  readonly forget: (file?: string) => void
}

export function makeFacts(reader: FileReader): Facts {
  const byFile = new Map<string, Map<Fact<unknown>, unknown>>()
  return {
    factOf<A>(fact: Fact<A>, file: string): A {
      let known = byFile.get(file)
      if (!known) byFile.set(file, (known = new Map()))
      // A slice of a string would keep its whole file alive.
      if (!known.has(fact)) known.set(fact, structuredClone(fact.of(file, reader.text(file))))
      return known.get(fact) as A
    },
    forget: (file) => void (file === undefined ? byFile.clear() : byFile.delete(file))
  }
}
