import { version } from "../../package.json"
import { severitiesOf } from "../check/settings.ts"
import { ruleDocs } from "../rules/catalog.ts"
import type { RuleDoc } from "../rules/definition.ts"
import type { Preset } from "../workspace/config.ts"
import { makeLinter } from "./linter.ts"
import type * as Api from "./plugin.d.cts"

/** These compare the project's docs or history, where a linter shows a plugin one file. */
const WHOLE_PROJECT = new Set(["doc-drift", "gate-weakened"])

const linter = makeLinter()
const recommended = severitiesOf([{ preset: "recommended" }], {})

const ruleOf = ({ id, metadata: { category, summary } }: RuleDoc): Api.Rule => ({
  meta: {
    type: category === "bug" ? "problem" : "suggestion",
    docs: { description: `Flags ${summary}.`, recommended: id in recommended },
    fixable: "code",
    hasSuggestions: true,
    schema: []
  },
  create: (context) => linter.enable(id, context)
})

const rules: Api.Plugin["rules"] = Object.fromEntries(
  [...ruleDocs].flatMap(([id, doc]) => (WHOLE_PROJECT.has(id) ? [] : [[id, ruleOf(doc)]]))
)

const configOf = (preset: Preset): Api.FlatConfig => ({
  name: `efflint/${preset}`,
  // ESLint refuses two objects under one plugin name, so this must be the one that users import.
  get plugins() {
    return { efflint: plugin }
  },
  rules: Object.fromEntries(
    Object.entries(severitiesOf([{ preset }], {})).flatMap(([id, severity]) =>
      id in rules ? [[`efflint/${id}`, severity === "error" ? "error" : "warn"]] : []
    )
  )
})

export const plugin: Api.Plugin = {
  meta: { name: "efflint", version },
  rules,
  configs: { bugs: configOf("bugs"), recommended: configOf("recommended"), strict: configOf("strict") }
}
