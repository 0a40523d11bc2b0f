import type { SgNode } from "@ast-grep/napi"
import { partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, followWith, renamed } from "../calls.ts"
import { rename } from "../names.ts"
import type { Family, Rewrite } from "../rewrite.ts"
import { propertiesOf, typeArgumentsOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

/** The constructors that flags and arguments share. */
const KINDS = {
  date: "Date",
  directory: "Directory",
  file: "File",
  float: "Finite",
  integer: "Int",
  redacted: "Redacted",
  text: "String"
}

const PROMPTS = {
  confirm: "Confirm",
  custom: "Custom",
  date: "Date",
  file: "File",
  float: "Number",
  hidden: "Hidden",
  integer: "Int",
  list: "List",
  multiSelect: "MultiSelect",
  password: "Password",
  select: "Select",
  text: "String",
  toggle: "Toggle"
}

const existence = (options: SgNode | undefined): Piece | undefined =>
  propertiesOf(options).get("exists")?.value.text().includes("yes") ? "{ mustExist: true }" : undefined

const flag =
  (kind: string): Rewrite =>
  ({ args: [name, options] }) =>
    name && calling(api(`Flag.${kind}`), name, existence(options))

const nameIn = (options: SgNode | undefined, fallback: string): Piece =>
  propertiesOf(options).get("name")?.value ?? js`"${fallback}"`

const argument =
  (old: string, kind: string): Rewrite =>
  ({ call, args: [options] }) =>
    call && calling(api(`Argument.${kind}`), nameIn(options, old), existence(options))

/** Effect 3 was given all of `process.argv`, and Effect 4 only the arguments. */
const run: Rewrite = (use) => {
  const [command, options] = dual(use, 2)
  const version = propertiesOf(options).get("version")?.node
  if (!version) return
  const runner = (self: Piece): Piece =>
    js`(argv: ReadonlyArray<string>) => @cli/Command.runWith(${self}, { ${version} })(argv.slice(2))`
  return command ? js`(${runner(command)})` : js`(command) => ${runner("command")}`
}

export const cli: Family = {
  apis: {
    ...Object.fromEntries([
      ...Object.entries(KINDS).flatMap(([old, kind]) => [
        [`cli/Options.${old}`, flag(kind)],
        [`cli/Args.${old}`, argument(old, kind)]
      ]),
      ...Object.entries(PROMPTS).map(([old, name]) => [`cli/Prompt.${old}`, renamed(`cli/Prompt.${name}`)])
    ]),
    "cli/Args.path": argument("path", "Path"),
    "cli/Args.choice": ({ args: [choices, options] }) =>
      choices && js`@Argument.ChoiceWithValue(${nameIn(options, "choice")}, ${choices})`,
    "cli/Args.repeated": ({ args: [self] }) => calling(api("Argument.variadic"), self),
    "cli/Args.Args": renamed("Argument.Argument"),
    "cli/Options.Options": renamed("Flag.Flag"),
    "cli/Options.boolean": (use) => {
      if (use.args.length !== 1) return
      rename(use, "Flag.Boolean")
      followWith(use, 1, js`@Flag.withDefault(false)`)
    },
    "cli/Options.choice": renamed("Flag.Literals"),
    "cli/Options.choiceWithValue": renamed("Flag.ChoiceWithValue"),
    "cli/Options.withPseudoName": renamed("Flag.withMetavar"),
    "cli/Options.repeated": ({ args: [self] }) => calling(api("Flag.atLeast"), self, "0"),
    "cli/Command.Command": ({ file, node }) => {
      const given = typeArgumentsOf(node.parent())
      const [name, services, error, input] = partsOf(given)
      if (given && input) file.replace(given, js`<${name}, ${input}, {}, ${error}, ${services}>`)
    },
    "cli/Command.run": run
  }
}
