import { createHash } from "node:crypto"
import type { Finding } from "../core/finding.ts"
import { relativePath } from "../core/paths.ts"

/** The message, with the command that repairs the finding if one does. */
export const messageWithFix = ({ message, fix }: Finding): string =>
  fix === null ? message : `${message} Fixable with "efflint fix${fix === "unsafe" ? " --unsafe" : ""}".`

/** A digest for each finding that no other in the report has, and that holds while lines move. */
export function uniqueFingerprints(
  findings: ReadonlyArray<Pick<Finding, "file" | "fingerprint">>,
  root: string
): Array<string> {
  const seen = new Map<string, number>()
  return findings.map(({ file, fingerprint }) => {
    const key = `${relativePath(root, file)}\0${fingerprint}`
    seen.set(key, (seen.get(key) ?? 0) + 1)
    return createHash("sha256")
      .update(`${key}\0${seen.get(key)}`)
      .digest("hex")
      .slice(0, 32)
  })
}
