/** One thing to add to a JSON or YAML document. The objects and the list on its path are made where they are missing. */
export type Addition =
  /** Sets a key that is not there yet. */
  | { readonly path: ReadonlyArray<string>; readonly value: unknown }
  /** Appends to a list. */
  | { readonly path: ReadonlyArray<string>; readonly item: unknown }

/** What an addition puts below the first `depth` keys of its path, when nothing is there. */
export const valueBelow = (addition: Addition, depth: number): unknown =>
  addition.path
    .slice(depth)
    .reduceRight((inner, key) => ({ [key]: inner }), "item" in addition ? [addition.item] : addition.value)

export const insertAt = (text: string, offset: number, added: string): string =>
  text.slice(0, offset) + added + text.slice(offset)

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1
