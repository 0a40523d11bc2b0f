// ast-grep's SARIF, not its JSON: that repeats the whole line for each match, which comes to gigabytes on a minified file.
import * as Schema from "effect/Schema"
import type { Edit, Extent } from "../core/edit.ts"

/** Offsets count bytes. */
export interface RawMatch extends Extent {
  /** Below the folder of sgconfig.yml, with `/`. */
  readonly file: string
  readonly rule: string
  readonly message: string
  readonly edit: Edit | undefined
}

const Region = Schema.Struct({ byteOffset: Schema.Number, byteLength: Schema.Number })
const Text = Schema.Struct({ text: Schema.String })
const Location = Schema.Struct({ artifactLocation: Schema.Struct({ uri: Schema.String }), region: Region })
const Change = Schema.Struct({
  replacements: Schema.NonEmptyArray(Schema.Struct({ deletedRegion: Region, insertedContent: Text }))
})
const Result = Schema.Struct({
  ruleId: Schema.String,
  message: Text,
  locations: Schema.NonEmptyArray(Schema.Struct({ physicalLocation: Location })),
  fixes: Schema.optional(Schema.Array(Schema.Struct({ artifactChanges: Schema.NonEmptyArray(Change) })))
})
const Log = Schema.parseJson(Schema.Struct({ runs: Schema.Tuple(Schema.Struct({ results: Schema.Array(Result) })) }))

const extentOf = ({ byteOffset, byteLength }: typeof Region.Type): Extent => ({
  start: byteOffset,
  end: byteOffset + byteLength
})

/** Of a rule's several fixes, the first counts. */
export const readMatches = (output: string): Array<RawMatch> =>
  Schema.decodeUnknownSync(Log)(output).runs[0].results.map(
    ({ ruleId, message, locations: [{ physicalLocation }], fixes }) => {
      const replacement = fixes?.[0]?.artifactChanges[0].replacements[0]
      return {
        file: decodeURIComponent(physicalLocation.artifactLocation.uri),
        rule: ruleId,
        message: message.text,
        ...extentOf(physicalLocation.region),
        edit: replacement && { ...extentOf(replacement.deletedRegion), text: replacement.insertedContent.text }
      }
    }
  )
