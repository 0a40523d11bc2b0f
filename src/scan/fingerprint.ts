import { createHash } from "node:crypto"
import type { NodeMatch, Source } from "./analyse.ts"

/** Identifies a finding by its rule and its code, whatever the layout. */
export function fingerprintOf({ text }: Source, { rule, start, end }: NodeMatch): string {
  const code = text.slice(start, end).replace(/[\s;,]/g, "").replaceAll("'", '"')
  return createHash("sha256").update(`${rule}\0${code}`).digest("hex").slice(0, 16)
}
