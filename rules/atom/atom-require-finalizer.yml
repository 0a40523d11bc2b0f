id: atom-require-finalizer
language: TypeScript
severity: error
message: Remove this listener or timer in get.addFinalizer.
note: |
  An atom's function runs again whenever the atom is refreshed, or is used after it was disposed. Without a finalizer each run
  leaves one more listener or timer behind. A returned function is the atom's value, not a clean-up as it is in `useEffect`.

  Bad (Effect 3):
  ```ts
  import { Atom } from "@effect-atom/atom-react"

  export const scrollAtom = Atom.make((get) => {
    window.addEventListener("scroll", () => get.setSelf(window.scrollY))
    return window.scrollY
  })
  ```

  Bad (Effect 4):
  ```ts
  import { Atom } from "effect/reactivity"

  export const scrollAtom = Atom.make((get) => {
    window.addEventListener("scroll", () => get.setSelf(window.scrollY))
    return window.scrollY
  })
  ```

  Good (Effect 3):
  ```ts
  import { Atom } from "@effect-atom/atom-react"

  export const scrollAtom = Atom.make((get) => {
    const onScroll = () => get.setSelf(window.scrollY)
    window.addEventListener("scroll", onScroll)
    get.addFinalizer(() => window.removeEventListener("scroll", onScroll))
    return window.scrollY
  })
  ```

  Good (Effect 4):
  ```ts
  import { Atom } from "effect/reactivity"

  export const scrollAtom = Atom.make((get) => {
    const onScroll = () => get.setSelf(window.scrollY)
    window.addEventListener("scroll", onScroll)
    get.addFinalizer(() => window.removeEventListener("scroll", onScroll))
    return window.scrollY
  })
  ```
metadata:
  category: convention
  summary: "a listener or timer in an atom that has no `addFinalizer`"
  roles: [interior, boundary]
utils:
  timer: { matches: { global: { NAME: { regex: ^(setInterval|setTimeout|addEventListener)$ } } } }
  listens:
    any:
      - has: { field: function, matches: timer }
      - matches: { method-call: { NAME: { regex: ^(addEventListener|addListener)$ } } }
      # Query builders have an `on` too.
      - matches: { method-call: { NAME: { regex: ^on$ } } }
        has:
          field: arguments
          has: { kind: string, nthChild: 1, precedes: { any: [{ matches: function }, { kind: identifier }], nthChild: 2, stopBy: end } }
  ends-by-itself:
    has:
      field: arguments
      has: { kind: object, has: { regex: "^(signal|once: true)" } }
  # These have their own way to clean up, or do not run when the atom is read.
  other-owner:
    any:
      - { kind: new_expression, has: { field: constructor, regex: ^Promise$ } }
      - { kind: call_expression, has: { field: function, has: { field: property, regex: ^(async|callback) } } }
      - { matches: function, inside: { any: [{ kind: pair }, { kind: object }, { kind: return_statement }] } }
      - matches: function
        nthChild: { position: 2, ofRule: { not: { kind: comment } } }
        inside: { kind: arguments, inside: { has: { field: function, regex: "(^|[.])writable$" } } }
  cleans-up:
    has:
      stopBy: end
      any:
        - any: [{ kind: identifier }, { kind: property_identifier }]
          regex: ^(addFinalizer|acquireRelease|acquireUseRelease|ensuring|onInterrupt|onExit)$
        # A helper that is given the atom's context may add one.
        - { kind: identifier, regex: ^(get|ctx)$, inside: { kind: arguments } }
  reader:
    matches: makes-atom
    not: { has: { field: function, regex: "(^|[.])(family|fn|fnSync|runtime)$" } }
rule:
  kind: call_expression
  all:
    - matches: listens
    - inside:
        all: [{ matches: reader }, { not: { matches: cleans-up } }]
        stopBy: { any: [{ matches: makes-atom }, { matches: other-owner }] }
    - not: { matches: ends-by-itself }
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
