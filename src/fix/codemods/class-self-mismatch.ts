import { kindOf, partsOf } from "../code/nodes.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"

export const classSelfMismatch: Codemod = ({ node }) => {
  const name = node.field("name")
  if (node.field("type_parameters")) return decline("the class has type parameters")
  const heritage = partsOf(node).find((part) => kindOf(part) === "class_heritage")
  // Self is in the innermost call that has type arguments.
  let self
  for (
    let call = partsOf(heritage)[0]?.field("value");
    kindOf(call) === "call_expression";
    call = call?.field("function")
  ) {
    self = partsOf(call?.field("type_arguments"))[0] ?? self
  }
  return name && self && kindOf(self) === "type_identifier"
    ? unsafe(replace(self, name.text()))
    : decline("Self cannot be singled out")
}
