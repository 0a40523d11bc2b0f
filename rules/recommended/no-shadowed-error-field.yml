id: no-shadowed-error-field
language: TypeScript
severity: warning
message: Rename the field `name` or `_tag`. A tagged error already has both, and both are meant to hold its tag.
note: |
  A field called `name` replaces the tag wherever the error is printed, so a log says "Ada" in place of "UnknownUser". A field
  called `_tag` is ignored by `Data`. With `Schema` it throws when the module loads (Effect 3) or hides the error from
  `catchTag` (Effect 4).

  Bad:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class UnknownUser extends Schema.TaggedError<UnknownUser>()("UnknownUser", { name: Schema.String }) {}
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class UnknownUser extends Schema.TaggedError<UnknownUser>()("UnknownUser", { userName: Schema.String }) {}
  ```
metadata:
  category: bug
  summary: a field `name` or `_tag` in a tagged error
  roles: [interior, boundary, test]
utils:
  data-error: { matches: { effect-api: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }
  schema-error: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^TaggedError(Class)?$ } } } }
  key: { regex: "^['\"]?(name|_tag)['\"]?$" }
  data-base: { kind: extends_clause, has: { field: value, kind: call_expression, has: { field: function, matches: data-error } } }
  schema-base: { kind: call_expression, has: { field: function, kind: call_expression, has: { field: function, matches: schema-error } } }
  field-type:
    any:
      - inside: { kind: type_arguments, inside: { matches: data-base } }
      - inside: { kind: intersection_type, matches: field-type }
      - inside: { kind: type_arguments, inside: { kind: generic_type, has: { field: name, regex: ^Readonly$ }, matches: field-type } }
  struct: { kind: call_expression, has: { field: function, matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^Struct$ } } } } }
  fields:
    nthChild: { position: 2, ofRule: { not: { kind: comment } } }
    inside: { kind: arguments, inside: { matches: schema-base } }
  written-field:
    any:
      - kind: property_signature
        has: { field: name, matches: key }
        all: [{ inside: { kind: extends_clause, stopBy: end } }, { inside: { kind: object_type, matches: field-type } }]
      - any: [{ kind: pair, has: { field: key, matches: key } }, { kind: shorthand_property_identifier, matches: key }]
        inside:
          kind: object
          any: [{ matches: fields }, { inside: { kind: arguments, inside: { all: [{ matches: struct }, { matches: fields }] } } }]
rule:
  any:
    - matches: written-field
    # The fields are declared elsewhere.
    - kind: class_declaration
      all:
        - has: { kind: class_heritage, has: { any: [{ matches: data-base }, { has: { field: value, matches: schema-base } }] } }
        - matches: has-tag-field
      not: { has: { kind: class_heritage, has: { matches: written-field, stopBy: end } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
