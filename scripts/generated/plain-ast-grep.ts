// Plain ast-grep picks a rule's files by glob, gives each rule and util one language, and wants every id unique.
import * as fs from "node:fs"
import { Document, isSeq } from "yaml"
import { groups, type Rule, type Util } from "../../src/rules/definition.ts"
import { rules, utils } from "../../src/rules/files.adapter.ts"
import { expandGlob } from "../../src/workspace/globs.ts"
import { defaultRoles } from "../../src/workspace/roles.ts"

const MARKER = '# From here on, written by "npm run generate" from the metadata.\n'
const HEADER = '# Written by "npm run generate". Edit the original under rules/.\n'

const globsOf = (role: keyof typeof defaultRoles): Array<string> =>
  defaultRoles[role]
    .map((glob) => expandGlob(glob)[0] as string)
    .filter((glob) => !/\*\.\{(?:tsx,jsx|svelte,vue,astro)\}$/.test(glob))

const NEVER_SCANNED = ["**/*.d.{ts,mts,cts}", "**/node_modules/**", "{references,repos}/**"]

const utilIds = new Set(utils.map(({ id }) => id))
const refersTo = (rule: Rule, util: string): boolean => JSON.stringify([rule.rule, rule.utils]).includes(`"${util}"`)
const variesByRole = (rule: Rule): boolean => refersTo(rule, "in-interior-file")

function yaml(value: Record<string, unknown>): string {
  const document = new Document(value, { aliasDuplicateObjects: false })
  for (const key of ["files", "ignores", "rule", "utils"]) {
    const node = document.get(key, true) as { flow?: boolean } | undefined
    if (node && !isSeq(node)) node.flow = true
  }
  return document.toString({ lineWidth: 0 })
}

const ignoresOf = ({ metadata: { roles, except = [] } }: Rule): Array<string> => [
  ...NEVER_SCANNED,
  ...(roles.includes("test") ? [] : globsOf("test")),
  ...except
]

/** Gives each reference to a util another target. */
function redirected<A>(value: A, target: (id: string) => string): A {
  return JSON.parse(JSON.stringify(value), (key, inner) => {
    if (key !== "matches") return inner
    return typeof inner === "string"
      ? target(inner)
      : Object.fromEntries(Object.entries(inner).map(([id, args]) => [target(id), args]))
  })
}

const inTsx = (id: string): string => (id === "angle-bracket-cast" ? "never-tsx" : utilIds.has(id) ? `${id}-tsx` : id)

function variant(rule: Rule, suffix: "tsx" | "boundary"): string {
  const environment: Record<string, string> = {
    "in-interior-file": "never",
    ...(suffix === "tsx" ? { "in-jsx-file": "in-interior-file" } : {})
  }
  const target = (id: string): string => (suffix === "tsx" ? inTsx(environment[id] ?? id) : (environment[id] ?? id))
  return yaml({
    id: `${rule.id}-${suffix}`,
    language: suffix === "tsx" ? "Tsx" : "TypeScript",
    severity: rule.severity,
    message: rule.message,
    note: `See "efflint explain ${rule.id}".`,
    files: suffix === "tsx" ? rule.metadata.only : globsOf("boundary"),
    ignores: ignoresOf(rule),
    ...redirected({ utils: rule.utils, rule: rule.rule }, target)
  })
}

function ownFile(rule: Rule): [string, string] {
  const file = `rules/${rule.group}/${rule.id}.yml`
  const [written] = fs.readFileSync(file, "utf8").split(MARKER)
  const interiorOnly = variesByRole(rule) || !rule.metadata.roles.includes("boundary")
  const globs = {
    files: rule.metadata.only,
    ignores: [...ignoresOf(rule), ...(interiorOnly ? globsOf("boundary") : [])]
  }
  return [file, written + MARKER + yaml(globs)]
}

function variantsFile(group: string): [string, string] {
  const variants = rules
    .filter((rule) => rule.group === group && rule.metadata.roles.includes("boundary"))
    .flatMap((rule) => [variant(rule, "tsx"), ...(variesByRole(rule) ? [variant(rule, "boundary")] : [])])
  return [`rules/generated/${group}/variants.yml`, HEADER + variants.join("---\n")]
}

const tsxUtilFile = (util: Util): [string, string] => [
  `rules/generated/utils/${inTsx(util.id)}.yml`,
  HEADER + yaml({ ...redirected(util, inTsx), id: inTsx(util.id), language: "Tsx" })
]

export const plainAstGrepFiles = (): Record<string, string> =>
  Object.fromEntries([
    ...rules.map(ownFile),
    ...groups.filter((group) => rules.some((rule) => rule.group === group)).map(variantsFile),
    ...utils.filter(({ id }) => id !== "angle-bracket-cast").map(tsxUtilFile)
  ])
