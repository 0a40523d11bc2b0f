import type { Extent } from "../core/edit.ts"
import { namesakeOf } from "../semantic/service-keys.ts"
import type { Node } from "../syntax/ast.ts"
import { messageFor } from "./catalog.ts"
import type { Rule } from "./definition.ts"
import { outdatedAt, outdatedMessage } from "./outdated-api.ts"
import type { FileFacts } from "./questions.ts"

/** The messages that name something which only the model knows. */
const FROM_MODEL: Readonly<Record<string, (node: Node, facts: FileFacts) => string | undefined>> = {
  "no-outdated-api": (node, { model, version }) => {
    const outdated = version === "4" ? outdatedAt(node, model) : undefined
    return outdated && outdatedMessage(outdated)
  },
  "no-duplicate-service-key": (node, { model, isProductFile }) => {
    const other = namesakeOf(model, node, isProductFile)
    return (
      other &&
      `Give this service a key of its own. ${other.name}, in ${other.place ?? "this file"}, has the same one, and whichever is provided last answers for both.`
    )
  }
}

/** The message of a rule's finding. `bound` gives the code that a metavariable matched. */
export const messageAt = (
  rule: Rule,
  facts: FileFacts,
  extent: Extent,
  bound: (variable: string) => string | undefined
): string =>
  FROM_MODEL[rule.id]?.(facts.model.nodeAt(extent), facts) ??
  messageFor(rule, facts.version).replace(/\$([A-Z_]+)/g, (whole, name: string) => bound(name) ?? whole)
