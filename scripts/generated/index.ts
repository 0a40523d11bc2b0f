import * as JSONSchema from "effect/JSONSchema"
import { ruleDocs } from "../../src/rules/catalog.ts"
import { Config } from "../../src/workspace/config.ts"
import { apiTableFiles } from "./api/index.ts"
import { effect4Exports } from "./effect4-exports.ts"
import { plainAstGrepFiles } from "./plain-ast-grep.ts"
import { ruleDocFiles } from "./rule-docs.ts"

/** Known ids are listed so that editors complete them. Others stay valid: a project may have rules of its own. */
function configSchema(): string {
  const withRuleIds = (key: string, value: { readonly additionalProperties?: object }): unknown => {
    if (key !== "rules" || !value.additionalProperties) return value
    const known = [...ruleDocs.values()].map(({ id, metadata }) => [
      id,
      { ...value.additionalProperties, description: metadata.summary }
    ])
    return { ...value, properties: Object.fromEntries(known) }
  }
  const schema = JSON.stringify(
    { title: "efflint.json", ...JSONSchema.make(Config), allowComments: true },
    withRuleIds,
    2
  )
  return `${schema.replace(/\[\s+("[^\]{]*?)\s+\]/g, (_, list: string) => `[${list.replace(/\s+/g, " ")}]`)}\n`
}

/** What each generated file should hold, by its path from the repository's root. */
export const generatedFiles = (): Record<string, string> => ({
  ...apiTableFiles(),
  ...plainAstGrepFiles(),
  ...ruleDocFiles(),
  "src/migrate/effect4-exports.json": effect4Exports(),
  "efflint.schema.json": configSchema()
})
