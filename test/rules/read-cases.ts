// test/rules/cases/<group>/<id>.yml is a test file of `ast-grep test`, with one more key. Each case is a whole source file.
//
//   valid:    no finding of the rule.
//   invalid:  exactly one. Keep these short, since each has a snapshot.
//   marked:   one finding on each line that ends in `// flagged`, and no other. `ast-grep test` does not read these.
//
// A marked case may open with a comment that gives any of its path, its version, and why plain ast-grep cannot pass it:
//
//   // src/main.ts, Effect 4, misparsed
//   // needs the model
//
// A second document with `id: <id>-tsx` holds the cases that are written in TSX.
import * as fs from "node:fs"
import * as path from "node:path"
import { parseAllDocuments } from "yaml"
import { pathOf } from "./support.ts"

const FOLDER = path.join(import.meta.dirname, "cases")

function describeCase(rule, language, kind, code, index) {
  const header = /^\/\/.*/.exec(code)?.[0] ?? ""
  const version = /\bEffect (3|4-pre|4)\b/.exec(header)?.[1] ?? "unknown"
  return {
    kind,
    code,
    version,
    name: `${language === "tsx" ? "tsx " : ""}${kind} ${index + 1}`,
    path: pathOf({ code, language }).replace(/^src\/orders\./, rule.metadata.only ? "src/domain/orders." : "$&"),
    plain: version === "unknown" && !/misparsed|needs the model/.test(header)
  }
}

export function casesOf(rule) {
  const file = path.join(FOLDER, rule.group, `${rule.id}.yml`)
  const documents = fs.existsSync(file) ? parseAllDocuments(fs.readFileSync(file, "utf8")) : []
  return documents.flatMap((document) => {
    if (document.errors.length > 0) throw new Error(`${file}: ${document.errors[0].message}`)
    const { id, ...lists } = document.toJS()
    const language = id === `${rule.id}-tsx` ? "tsx" : "ts"
    return Object.entries(lists).flatMap(([kind, codes]) =>
      codes.map((code, index) => describeCase(rule, language, kind, code, index))
    )
  })
}
