// The build replaces this module with the values that it exports, so that the CLI parses no YAML when it starts.
import * as fs from "node:fs"
import * as path from "node:path"
import { parse } from "yaml"
import { groups, type OutdatedApi, type Rule, type Util } from "./definition.ts"

const RULES = path.resolve(import.meta.dirname, "../../rules")

const read = <A>(file: string): A => parse(fs.readFileSync(path.join(RULES, file), "utf8"))

const files = fs.readdirSync(RULES, { recursive: true, encoding: "utf8" }).sort()

const readAll = <A>(folder: string): Array<A> =>
  files.filter((file) => file.startsWith(folder + path.sep) && file.endsWith(".yml")).map((file) => read(file))

export const rules: ReadonlyArray<Rule> = groups.flatMap((group) =>
  readAll<Rule>(group).map((rule) => ({ ...rule, group }))
)

export const utils: ReadonlyArray<Util> = readAll("utils")

export const outdatedApi: OutdatedApi = read("data/outdated-api.yml")
