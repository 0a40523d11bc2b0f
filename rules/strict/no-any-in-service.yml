id: no-any-in-service
language: TypeScript
severity: error
message: Replace any in this service's signature with the real type, or with unknown and a Schema that decodes it.
note: |
  Every caller of a service inherits its types. An `any` there turns off checking for them all, and as an Effect's error or
  requirements it hides unhandled failures and missing layers. Constraints on type parameters, a type named
  `AnySomething`, and an `any` that a comment excuses from another linter are left alone.

  Bad (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Mailer extends Effect.Service<Mailer>()("Mailer", {
    succeed: { send: (letter: any) => Effect.log("Sent", letter) }
  }) {}
  ```

  Bad (Effect 4):
  ```ts
  import { Context, type Effect } from "effect"

  export class Mailer extends Context.Service<Mailer, { send(letter: any): Effect.Effect<void> }>()("Mailer") {}
  ```

  Good (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Mailer extends Effect.Service<Mailer>()("Mailer", {
    succeed: { send: (letter: string) => Effect.log("Sent", letter) }
  }) {}
  ```

  Good (Effect 4):
  ```ts
  import { Context, type Effect } from "effect"

  export class Mailer extends Context.Service<Mailer, { send(letter: string): Effect.Effect<void> }>()("Mailer") {}
  ```
metadata:
  category: convention
  summary: "`any` in the signature of a service"
  roles: [interior, boundary]
utils:
  definer: { matches: { effect-api: { MODULE: { regex: \b(Context|ServiceMap|Effect)$ }, NAME: { regex: ^(Tag|GenericTag|Service)$ } } } }
  definition:
    kind: call_expression
    has: { field: function, any: [{ matches: definer }, { matches: definition }] }
  shape-argument: { kind: type_arguments, inside: { matches: definition } }
  named-shape:
    any: [{ kind: interface_declaration }, { kind: type_alias_declaration }]
    all:
      - has: { field: name, pattern: $SHAPE, not: { regex: "^Any[A-Z]" } }
      - any:
          - has: { field: name, regex: Service(Shape|Api|Impl|Interface)?$ }
          # The regexes spare plain data, and most statements, the search for a tag of this shape.
          - regex: Effect|Stream|[(]
            inside:
              kind: program
              stopBy: end
              has: { regex: Tag|Service, has: { stopBy: end, kind: type_arguments, all: [{ matches: shape-argument }, { has: { pattern: $SHAPE } }] } }
  # The object that an implementation in the class itself gives out.
  members:
    kind: object
    inside:
      stopBy: { not: { matches: transparent } }
      any:
        - { kind: return_statement, inside: { inside: { matches: maker } } }
        - matches: maker
        - matches: maker-option
        - { kind: arguments, inside: { inside: { matches: maker-option } } }
  maker-option:
    kind: pair
    has: { field: key, regex: ^(effect|scoped|sync|succeed|make)$ }
    inside: { inside: { inside: { matches: definition } } }
  maker:
    matches: function
    inside: { matches: maker-option, stopBy: { any: [{ kind: pair }, { kind: statement_block }] } }
  member:
    matches: function
    inside:
      stopBy: { any: [{ kind: object }, { kind: variable_declarator }, { matches: function }, { kind: statement_block }] }
      any:
        - matches: members
        - kind: variable_declarator
          all:
            - has: { field: name, pattern: $MEMBER }
            - inside: { precedes: { stopBy: end, kind: return_statement, has: { stopBy: end, all: [{ matches: members }, { has: { pattern: $MEMBER } }] } } }
    not: { inside: { kind: arguments, inside: { not: { has: { field: function, regex: "(^|[.])fn" } } } } }
  signature: { any: [{ kind: formal_parameters }, { kind: type_annotation }], inside: { matches: member } }
  excused: { follows: { kind: comment, regex: no-explicit-any|noExplicitAny } }
rule:
  kind: predefined_type
  regex: ^any$
  all:
    - inside:
        any: [{ matches: shape-argument }, { matches: named-shape }, { matches: signature }]
        stopBy: { any: [{ kind: type_parameters }, { kind: conditional_type }, { kind: index_type_query }, { kind: statement_block }] }
    - not: { inside: { matches: excused, stopBy: { any: [{ kind: object_type }, { kind: interface_body }, { kind: object }, { kind: statement_block }] } } }
    # One finding serves a whole list of them.
    - not: { inside: { kind: type_arguments }, follows: { kind: predefined_type, regex: ^any$, stopBy: end } }
  matches: in-effect-file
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
