id: class-self-mismatch
language: TypeScript
severity: error
message: Pass $CLASS as the Self type argument, in place of $SELF.
note: |
  `Self` is how the compiler identifies a service or the instances of a Schema class. When it names another class, usually
  after a copy and paste, the compiler accepts one in place of the other and the program fails when it runs.

  Bad (Effect 3):
  ```ts
  import { Context } from "effect"

  export class Mailer extends Context.Tag("Mailer")<Mailer, { readonly from: string }>() {}
  export class Billing extends Context.Tag("Billing")<Mailer, { readonly plan: string }>() {}
  ```

  Bad (Effect 4):
  ```ts
  import { Context } from "effect"

  export class Mailer extends Context.Service<Mailer, { readonly from: string }>()("Mailer") {}
  export class Billing extends Context.Service<Mailer, { readonly plan: string }>()("Billing") {}
  ```

  Good (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Billing extends Effect.Service<Billing>()("Billing", { succeed: { plan: "free" } }) {}
  ```

  Good (Effect 4):
  ```ts
  import { Context } from "effect"

  export class Billing extends Context.Service<Billing, { readonly plan: string }>()("Billing") {}
  ```
metadata:
  category: bug
  summary: "a service or Schema class whose `Self` type argument names another class"
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "names the class itself as `Self`." }
utils:
  takes-self:
    any:
      - matches:
          effect-api:
            MODULE: { regex: \b(Context|ServiceMap|Effect|LayerMap|HttpApiMiddleware|RpcMiddleware|AtomRpc|AtomHttpApi)$ }
            NAME: { regex: ^(Tag|Service|Reference)$ }
      - matches:
          effect-api:
            MODULE: { regex: \b(Schema|Model)$ }
            NAME: { regex: ^(Class|TaggedClass|TaggedError|TaggedRequest|Error|ErrorClass|TaggedErrorClass|Opaque)$ }
  extends-schema: { kind: member_expression, has: { field: property, regex: ^extend$ }, matches: in-effect-file }
  # An interface may stand for a service, and a function that makes classes takes their Self as a type parameter.
  plain-type:
    inside:
      stopBy: end
      has:
        any: [{ kind: interface_declaration }, { kind: type_alias_declaration }, { kind: type_parameter }]
        stopBy: { not: { any: [{ kind: export_statement }, { kind: type_parameters }] } }
        has: { field: name, pattern: $SELF }
  meant: { matches: { waived: { CHECK: { regex: classSelfMismatch } } } }
  other-name: { kind: type_identifier, pattern: $SELF, not: { pattern: $CLASS } }
  # A generic type may wrap the class, as in `Readonly<Order>`, so it counts only if the file declares it as a class.
  other-class:
    all:
      - matches: other-name
      - inside:
          kind: program
          stopBy: end
          has: { matches: class, has: { field: name, pattern: $SELF }, stopBy: { not: { kind: export_statement } } }
  wrong-self:
    kind: call_expression
    any:
      - all:
          - has: { field: function, any: [{ matches: takes-self }, { matches: extends-schema }, { has: { field: function, matches: takes-self } }] }
          - has:
              field: type_arguments
              has:
                matches: first
                any: [{ matches: other-name }, { kind: generic_type, has: { field: name, matches: other-class } }]
        # `Context.Service<Shape>("key")` has no Self.
        not:
          all:
            - has: { field: arguments, has: { matches: first } }
            - has: { field: function, regex: (Service|Reference)$ }
      - has: { field: function, matches: wrong-self }
rule:
  all:
    - matches: class
    - matches: gives-base-other-type
    - has: { field: name, pattern: $CLASS }
    - has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: wrong-self } } }
    - not: { any: [{ matches: plain-type }, { matches: meant }, { inside: { kind: export_statement, matches: meant } }] }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
