/** Names that mean something across a whole workspace, wherever they are declared and whoever imports them. */
export interface Facts {
  /** The tags of the project's own errors and other tagged types. */
  readonly tags: ReadonlySet<string>
  /** The names of its HttpApi endpoints, which a generated client has as methods. */
  readonly endpoints: ReadonlySet<string>
}

const TAG =
  /(?:Tagged(?:Error|Class|Struct|Request)(?:<[^(]*>\([^)]*\))?\(|\btagged(?:<[^(]*>)?\(|\breadonly _tag\s*:|\b_tag\s*=(?!=))\s*["'](\w+)["']/g
const ENDPOINT = /\.(?:get|post|put|patch|del|head|options)\(\s*["']([\w$]+)["']/g

export function factsOf(texts: Iterable<string>): Facts {
  const [tags, endpoints] = [new Set<string>(), new Set<string>()]
  for (const text of texts) {
    for (const [, tag = ""] of text.matchAll(TAG)) tags.add(tag)
    if (text.includes("HttpApiEndpoint")) for (const [, name = ""] of text.matchAll(ENDPOINT)) endpoints.add(name)
  }
  return { tags, endpoints }
}
