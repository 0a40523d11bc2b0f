import type { SgNode } from "@ast-grep/napi"
import * as path from "node:path"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, perFile } from "../code/file.ts"
import { localScopeOf } from "../code/names.ts"
import { descendants, kindOf, partsOf } from "../code/nodes.ts"
import { isUnbracedBody } from "../code/statements.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { insertBefore } from "../edits.ts"
import { compilerOption } from "../modules/manifests.ts"

/** Where a block's last statement starts, and the last of those that use a local variable. */
interface Tail {
  readonly last: number
  readonly lastUse: number
}

const tails = perFile(() => new Map<number, Tail>())

function tailOf(code: Code, block: SgNode): Tail {
  const known = tails(code).get(block.id())
  if (known) return known
  const isVariable = (node: SgNode): boolean =>
    /^(?:shorthand_property_)?identifier$/.test(kindOf(node)) && localScopeOf(code, node.text(), node) !== undefined
  const startOf = (statement: SgNode | undefined): number => (statement ? extentOf(statement).start : -1)
  const statements = partsOf(block)
  const tail = { last: startOf(statements.at(-1)), lastUse: startOf(statements.findLast((statement) => descendants(statement).some(isVariable))) }
  tails(code).set(block.id(), tail)
  return tail
}

export const requireReturnYield: Codemod = ({ node, source, peek }) => {
  const fix = safe(insertBefore(node, "return "))
  if (isUnbracedBody(node)) return fix
  const [{ start }, { last, lastUse }] = [extentOf(node), tailOf(source, node.parent() as SgNode)]
  // TypeScript narrows nothing in unreachable code, so a variable that is used there may lose the type that it needs.
  if (lastUse > start) return decline("the code after it may need its narrowing")
  const isRefused = last > start && peek && compilerOption(peek, path.dirname(source.file), "allowUnreachableCode")?.value === false
  return isRefused ? decline("the compiler would refuse the code after it") : fix
}
