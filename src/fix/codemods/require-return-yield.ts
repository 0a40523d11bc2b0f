import * as path from "node:path"
import { localScopeOf } from "../code/names.ts"
import { descendants, kindOf } from "../code/nodes.ts"
import { isUnbracedBody, neighbour } from "../code/statements.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { insertBefore } from "../edits.ts"
import { compilerOption } from "../modules/manifests.ts"

/** More dead code than this is for a person to look at. */
const MAX_FOLLOWING = 5

export const requireReturnYield: Codemod = ({ node, source, peek }) => {
  let next = isUnbracedBody(node) ? undefined : neighbour(node, "next")
  if (next && peek && compilerOption(peek, path.dirname(source.file), "allowUnreachableCode")?.value === false) {
    return decline("the compiler would refuse the code after it")
  }
  // TypeScript narrows nothing in unreachable code, so a variable that is used there may lose the type that it needs.
  for (let count = 0; next; next = neighbour(next, "next")) {
    const usesVariable = descendants(next).some((inner) => /^(?:shorthand_property_)?identifier$/.test(kindOf(inner)) && localScopeOf(source, inner.text(), inner))
    if (usesVariable || ++count > MAX_FOLLOWING) return decline("the code after it may need its narrowing")
  }
  return safe(insertBefore(node, "return "))
}
