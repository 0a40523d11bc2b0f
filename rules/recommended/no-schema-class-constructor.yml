id: no-schema-class-constructor
language: TypeScript
severity: error
message: Replace this constructor with a static method that calls `new`, or pass its first parameter to super. Decoding calls it with the decoded fields.
note: |
  A Schema class is decoded by calling its constructor with an object of its fields. A constructor that expects anything else
  throws, or builds the wrong value, whenever the class is decoded, as it is on crossing an RPC or HTTP boundary. `Data`
  classes are never decoded, and may have one.

  Bad:
  ```ts
  import { Schema } from "effect"

  export class Rental extends Schema.Class<Rental>("Rental")({ days: Schema.Number }) {
    constructor(weeks: number) {
      super({ days: weeks * 7 })
    }
  }
  ```

  Good:
  ```ts
  import { Schema } from "effect"

  export class Rental extends Schema.Class<Rental>("Rental")({ days: Schema.Number }) {
    static ofWeeks(weeks: number) {
      return new Rental({ days: weeks * 7 })
    }
  }
  ```
metadata:
  category: bug
  summary: a constructor in a Schema class that does not pass its first parameter to `super`
  roles: [interior, boundary, test]
utils:
  given: { any: [{ kind: identifier }, { kind: shorthand_property_identifier }], pattern: $FIELDS }
  # The parameter whole, spread into an object, or with a default.
  handed-on:
    any:
      - { kind: identifier, matches: given }
      - { any: [{ kind: spread_element }, { matches: transparent }], has: { matches: handed-on } }
      - { kind: object, has: { kind: spread_element, matches: handed-on } }
      - { kind: binary_expression, has: { field: left, matches: handed-on }, regex: "[?][?]|[|][|]" }
      - { kind: ternary_expression, any: [{ has: { field: consequence, matches: handed-on } }, { has: { field: alternative, matches: handed-on } }] }
  super-call: { kind: call_expression, has: { field: function, kind: super } }
  passes-first:
    all:
      - has:
          field: parameters
          has:
            matches: first
            has: { field: pattern, any: [{ kind: identifier, pattern: $FIELDS }, { kind: rest_pattern, has: { kind: identifier, pattern: $FIELDS } }] }
      - has:
          field: body
          has: { matches: super-call, stopBy: { matches: function }, has: { field: arguments, has: { all: [{ matches: first }, { matches: handed-on }] } } }
rule:
  kind: method_definition
  all:
    - has: { field: name, regex: ^constructor$ }
    - inside: { kind: class_body, inside: { matches: schema-class } }
  not: { any: [{ matches: passes-first }, { matches: rebuilds-fields }] }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
