/** What the code was when the doc was last reviewed. The most exact part that is present decides. */
export interface Stamp {
  /** Our own fingerprint. */
  readonly fingerprint?: string
  /** drift's hash. */
  readonly sig?: string
  /** A git revision, which older drift wrote in the doc. */
  readonly revision?: string
}

/** Our one key in the lock: `<version>:<fingerprint>:<the sig that it was written with>`. */
const KEY = "efflint"

/**
 * Users' locks hold fingerprints for ever. Any change to what is hashed needs a new version, with this one still
 * computed for old stamps; test/drift/fingerprint.test.ts pins it.
 */
const VERSION = "1"

export function readStamp(fields: ReadonlyMap<string, string>): Stamp | undefined {
  const sig = fields.get("sig")
  if (!sig) return undefined
  const [version, fingerprint, writtenWith] = fields.get(KEY)?.split(":") ?? []
  // drift keeps our key when it restamps, and the fingerprint is then out of date.
  return version === VERSION && fingerprint && writtenWith === sig ? { fingerprint, sig } : { sig }
}

export const withStamp = (
  fields: ReadonlyMap<string, string>,
  fingerprint: string,
  sig: string
): ReadonlyMap<string, string> => new Map(fields).set("sig", sig).set(KEY, `${VERSION}:${fingerprint}:${sig}`)
