// The file system's sizes, and the platform's errors.
import type { SgNode } from "@ast-grep/napi"
import { kindOf, operatorOf, partsOf } from "../../fix/code/nodes.ts"
import { renamed } from "../calls.ts"
import { rename } from "../names.ts"
import type { Access, Family, Rewrite } from "../rewrite.ts"
import { isInType, propertiesOf, renameProperty } from "../syntax.ts"
import { api, js } from "../template.ts"

/** Each is now the reason of a `PlatformError`, which a function makes. */
const failing =
  (maker: string): Rewrite =>
  ({ file, args: [fields] }) => {
    if (!fields) return
    renameProperty(file, propertiesOf(fields).get("reason"), "_tag")
    return js`${api(maker)}(${fields})`
  }

const withoutSpace = (node: SgNode | undefined): string => node?.text().replace(/\s/g, "") ?? ""

/** `e._tag === "SystemError" && e.reason === "NotFound"` means just what it did, with the tags of Effect 4. */
function testOfReason({ file, node, owner }: Access): void {
  const test = node.parent()
  const both = test?.parent()
  if (kindOf(test) !== "binary_expression" || !both || operatorOf(both) !== "&&" || !operatorOf(test)?.startsWith("=="))
    return
  const [left] = partsOf(both)
  const before = operatorOf(left) === "&&" ? partsOf(left)[1] : left
  const [subject, tag] = partsOf(before)
  const isTagTest = operatorOf(before)?.startsWith("==") && withoutSpace(subject) === `${withoutSpace(owner)}._tag`
  if (!before || !isTagTest || !/^.SystemError.$/.test(withoutSpace(tag)) || file.facts().tags.has("SystemError"))
    return
  file.replace(before, js`${owner}._tag === "PlatformError"`)
  file.wrap(node, js`${node}._tag`)
}

export const platform: Family = {
  apis: {
    "Error.SystemError": failing("PlatformError.systemError"),
    "Error.BadArgument": failing("PlatformError.badArgument"),
    "Error.SystemErrorReason": renamed("PlatformError.SystemErrorTag"),
    "FileSystem.Size": (use) => rename(use, isInType(use.node) ? "ByteSize.ByteSize" : "ByteSize.bytes"),
    "FileSystem.KiB": renamed("ByteSize.kibibytes"),
    "FileSystem.MiB": renamed("ByteSize.mebibytes"),
    "FileSystem.GiB": renamed("ByteSize.gibibytes")
  },
  properties: { reason: testOfReason }
}
