id: no-manual-tag-check
language: TypeScript
severity: warning
message: Select by tag with Effect.catchTag, Match.tag or a guard such as Option.isSome, in place of testing _tag by hand.
note: |
  A test of `_tag` ties the code to how a type is represented, and stays silent when a new case is added.
  `Match.exhaustive` and `catchTag` keep count of the cases that are left.

  This is about errors and Effect's own data types. On any other union a `switch` on `_tag` is good TypeScript, which only
  `strict` reports.

  Bad:
  ```ts
  import { Option } from "effect"

  export const label = (name: Option.Option<string>) => (name._tag === "Some" ? name.value : "anonymous")
  ```

  Good:
  ```ts
  import { Option } from "effect"

  export const label = (name: Option.Option<string>) => (Option.isSome(name) ? name.value : "anonymous")
  ```
metadata:
  category: convention
  summary: "the `_tag` of an error, an `Option` or its kin, tested by hand"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "uses `Effect.catchTag`, `Match.tag`, or `Option.isSome` and its kin. Where the compiler cannot check the tag anyway, it uses `Predicate.isTagged` or `hasProperty`." }
utils:
  tag-key: { any: [{ kind: string }, { kind: template_string }], regex: ^._tag.$ }
  tag:
    any:
      - { kind: member_expression, has: { field: property, regex: ^_tag$ } }
      - { kind: subscript_expression, has: { field: index, matches: tag-key } }
      - { matches: transparent, has: { matches: tag } }
  tag-pattern:
    kind: object
    has:
      any:
        - { kind: pair, has: { field: key, regex: "^['\"]?_tag['\"]?$" } }
        - { kind: shorthand_property_identifier, regex: ^_tag$ }
  comparison:
    kind: binary_expression
    all: [{ has: { field: operator, regex: "^[=!]==?$" } }, { has: { matches: tag } }]
  conjunction: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    matches: ordinary-tag
rule:
  any:
    - matches: comparison
    - { kind: switch_statement, has: { field: value, matches: tag } }
    - kind: binary_expression
      all: [{ has: { field: operator, regex: ^in$ } }, { has: { field: left, matches: tag-key } }]
      # In `"_tag" in e && e._tag === "A"` the comparison is the one finding.
      not:
        inside:
          matches: conjunction
          stopBy: { not: { any: [{ matches: conjunction }, { kind: parenthesized_expression }, { kind: unary_expression }] } }
          has: { field: right, any: [{ matches: comparison }, { has: { matches: comparison, stopBy: end } }] }
    - kind: call_expression
      all:
        - has: { field: arguments, has: { matches: tag-key } }
        - has:
            field: function
            all: [{ has: { field: property, regex: ^get$ } }, { has: { field: object, matches: { global: { NAME: { regex: ^Reflect$ } } } } }]
    - kind: call_expression
      all:
        - has: { field: function, matches: { effect-api: { MODULE: { regex: \bMatch$ }, NAME: { regex: ^when(Or|And)?$ } } } }
        - has: { field: arguments, has: { matches: { wrapped: { VALUE: { matches: tag-pattern } } } } }
  matches: in-effect-file
  not: { matches: tolerated }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec,test-d,tst,e2e,bench,stories,mock,fixture,fixtures}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,typetest,dtslint,e2e,*-e2e,__mocks__,__fixtures__}/**"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}/**"
