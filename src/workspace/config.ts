import * as Schema from "effect/Schema"

export const CONFIG_FILE = "efflint.json"

export const presets = ["bugs", "recommended", "strict"] as const
export type Preset = (typeof presets)[number]

const setting = <S extends Schema.Schema.All>(
  schema: S,
  description: string
): Schema.optionalWith<S, { exact: true }> => Schema.optionalWith(schema, { exact: true }).annotations({ description })

const Globs = Schema.Array(Schema.NonEmptyString)

const ruleSettings = {
  preset: setting(Schema.Literal(...presets), "The set of rules to start from."),
  rules: setting(
    Schema.Record({ key: Schema.String, value: Schema.Literal("error", "warning", "warn", "off") }),
    "The severity of single rules, by id. This also turns on a rule that the preset lacks."
  ),
  scope: setting(Schema.Literal("effect", "all"), "Scan only files that import Effect, or every file.")
}

export const Config = Schema.Struct({
  $schema: setting(Schema.String, "The JSON Schema that editors check this file with."),
  extends: setting(
    Schema.Union(Schema.NonEmptyString, Schema.Array(Schema.NonEmptyString)),
    "Configs to start from: paths relative to this file, or files in installed packages. A later one wins."
  ),
  ...ruleSettings,
  ignore: setting(Globs, "Source files and docs to leave out, as globs relative to this file."),
  roles: setting(
    Schema.Struct({
      test: setting(Globs, 'Files where only the bug rules run. "..." stands for the default list.'),
      boundary: setting(Globs, 'Files where Effect meets the outside. "..." stands for the default list.')
    }),
    "Which files are tests and which are boundaries. The rest are interior."
  ),
  barrels: setting(
    Schema.Array(Schema.NonEmptyString),
    "Modules that re-export Effect: import specifiers, or paths relative to this file."
  ),
  effectVersion: setting(Schema.Literal(3, 4, "3", "4"), "The Effect version where no package.json tells it."),
  formatter: setting(Schema.Boolean, "Whether efflint fix runs the project's formatter on the files that it changes."),
  overrides: setting(
    Schema.Array(Schema.Struct({ files: Globs, ...ruleSettings })),
    "Settings for some files only. A later override wins."
  )
})
export type Config = typeof Config.Type
