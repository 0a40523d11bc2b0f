import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { decodeJson } from "../../workspace/json.ts"
import { addToJson } from "../add-to-json.ts"
import { edit, note } from "../change.ts"
import { findIn, type Detected } from "../detect.ts"

const Manifest = Schema.Struct({
  scripts: Schema.optional(Schema.Record({ key: Schema.String, value: Schema.Unknown }))
})

/** A `check` script, or `check:efflint` beside one that does another job. */
export const script = Effect.fnUntraced(function* ({ root }: Detected) {
  if (!(yield* findIn([root], ["package.json"])))
    return note('There is no package.json, so no "check" script is added.')
  const file = path.join(root, "package.json")
  return yield* edit(file, "a script that runs the gate", (text) =>
    Effect.map(decodeJson(file, text, Manifest, "ignore"), ({ value: { scripts = {} } }) => {
      if (/\befflint\b/.test(String(scripts.check))) return text
      return addToJson(text, {
        path: ["scripts", "check" in scripts ? "check:efflint" : "check"],
        value: "efflint check"
      })
    })
  )
})
