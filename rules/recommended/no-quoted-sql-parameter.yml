id: no-quoted-sql-parameter
language: TypeScript
severity: error
message: Remove the SQL quotes around the interpolated value in this query. Build any surrounding text, such as % for LIKE, inside the value.
note: |
  `sql` sends each interpolated value as a parameter and leaves a placeholder in the query. Within quotes the placeholder is
  only text, so the query fails or compares against a literal `?` or `$1`.

  Bad (Effect 3):
  ```ts
  import { SqlClient } from "@effect/sql"
  import { Effect } from "effect"

  export const findUser = Effect.fn("findUser")(function* (email: string) {
    const sql = yield* SqlClient.SqlClient
    return yield* sql`SELECT * FROM users WHERE email = '${email}'`
  })
  ```

  Bad (Effect 4):
  ```ts
  import { Effect } from "effect"
  import { SqlClient } from "effect/sql"

  export const findUser = Effect.fn("findUser")(function* (email: string) {
    const sql = yield* SqlClient.SqlClient
    return yield* sql`SELECT * FROM users WHERE email = '${email}'`
  })
  ```

  Good (Effect 3):
  ```ts
  import { SqlClient } from "@effect/sql"
  import { Effect } from "effect"

  export const findUser = Effect.fn("findUser")(function* (email: string) {
    const sql = yield* SqlClient.SqlClient
    return yield* sql`SELECT * FROM users WHERE email = ${email}`
  })
  ```

  Good (Effect 4):
  ```ts
  import { Effect } from "effect"
  import { SqlClient } from "effect/sql"

  export const findUser = Effect.fn("findUser")(function* (email: string) {
    const sql = yield* SqlClient.SqlClient
    return yield* sql`SELECT * FROM users WHERE email = ${email}`
  })
  ```
metadata:
  category: bug
  summary: "`'${x}'` in an Effect `sql` template"
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "removes the quotes, and moves any text between them into the value." }
utils:
  # Text that ends within a string, past any whole strings, quoted names and comments.
  opens-string:
    kind: string_fragment
    regex: ^([^'"/-]|"[^"]*"|'[^']*'|--[^\n]*\n|/[*][^*]*[*]/|-[^'"-]|/[^'"*])*[/-]?'[^'\n]*$
  # A literal, an identifier or another query goes into the text, not into a parameter.
  fragment:
    any:
      - matches: { method-call: { NAME: { regex: ^(unsafe|literal|raw)$ } } }
      - { kind: call_expression, has: { field: function, regex: "^([A-Za-z]+[.])?sql$" } }
  named-fragment:
    kind: identifier
    pattern: $FRAGMENT
    inside:
      stopBy: end
      has:
        kind: lexical_declaration
        has: { all: [{ has: { field: name, pattern: $FRAGMENT } }, { has: { field: value, matches: fragment } }] }
  quoted-value:
    kind: template_substitution
    # Only the first such text counts: after it, a quote that closes a string looks like one that opens it.
    follows: { matches: opens-string, not: { follows: { matches: opens-string, stopBy: end } } }
    precedes: { kind: string_fragment, regex: "^[^'\\n]*'", stopBy: end }
    not: { has: { any: [{ matches: fragment }, { matches: named-fragment }] } }
  sql-client:
    any:
      - { any: [{ kind: identifier }, { kind: property_identifier }, { kind: type_identifier }], regex: "^(Sql|Pg|Sqlite|Mysql|Mssql|Libsql|D1|Clickhouse)Client$" }
      - has: { matches: sql-client }
        any: [{ kind: member_expression }, { kind: nested_type_identifier }, { kind: type_annotation }, { kind: yield_expression }]
  # Other libraries have a `sql` tag too, and some of those do join text.
  effect-sql:
    any:
      - kind: identifier
        pattern: $TAG
        inside:
          stopBy: end
          has:
            any: [{ kind: lexical_declaration }, { kind: formal_parameters }]
            has: { all: [{ has: { pattern: $TAG } }, { has: { matches: sql-client, not: { pattern: $TAG } } }] }
      - regex: "^([A-Za-z]+[.])?sql$"
        not:
          inside:
            kind: program
            stopBy: end
            has: { kind: import_statement, has: { kind: identifier, regex: ^sql$, stopBy: end } }
        any:
          - inside: { inside: { any: [{ matches: yield-star }, { kind: member_expression, has: { field: property, regex: ^pipe$ } }] } }
          - inside:
              stopBy: end
              has:
                any: [{ kind: ambient_declaration }, { kind: formal_parameters }]
                has:
                  kind: type_annotation
                  stopBy: end
                  regex: Effect<|SqlClient|Statement
                  follows: { kind: identifier, regex: ^sql$ }
          - inside:
              kind: statement_block
              stopBy: end
              has: { kind: lexical_declaration, has: { all: [{ has: { field: name, regex: ^sql$ } }, { has: { field: value, matches: yield-star } }] } }
          - inside:
              kind: program
              stopBy: end
              has: { kind: import_statement, has: { field: source, regex: "^.(@effect/sql|effect/(unstable/)?sql)" } }
rule:
  kind: call_expression
  all:
    - has: { field: arguments, kind: template_string, regex: "'[^'\\n]*[$][{]", has: { matches: quoted-value } }
    - has: { field: function, matches: effect-sql }
    - matches: in-effect-file
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
