import { Schema } from "effect"

/** Documents a field's rule and makes it the field's only error message. Schema's own messages quote the value. */
export const mustBe = (rule: string) => ({
  description: `Must be ${rule}`,
  message: () => ({ message: `Must be ${rule}`, override: true })
})

/** A request body that reports all of its bad fields at once, unknown ones included. */
export const requestBody = <Fields extends Schema.Struct.Fields>(identifier: string, fields: Fields) =>
  Schema.Struct(fields).annotations({
    identifier,
    message: () => "Must be a JSON object",
    parseOptions: { errors: "all", onExcessProperty: "error" }
  })
