id: no-atom-in-render
language: TypeScript
severity: error
message: Create this atom outside the component. If it depends on props, use Atom.family or useMemo.
note: |
  An atom's state belongs to that one object. Each render makes another, so the state resets and any Effect in it starts again.

  Bad (Effect 3):
  ```tsx
  // src/Counter.tsx
  import { Atom, useAtomValue } from "@effect-atom/atom-react"

  export function Counter() {
    const countAtom = Atom.make(0)
    return <p>{useAtomValue(countAtom)}</p>
  }
  ```

  Bad (Effect 4):
  ```tsx
  // src/Counter.tsx
  import { useAtomValue } from "@effect/atom-react"
  import { Atom } from "effect/reactivity"

  export function Counter() {
    const countAtom = Atom.make(0)
    return <p>{useAtomValue(countAtom)}</p>
  }
  ```

  Good (Effect 3):
  ```tsx
  // src/Counter.tsx
  import { Atom, useAtomValue } from "@effect-atom/atom-react"

  const countAtom = Atom.make(0)

  export function Counter() {
    return <p>{useAtomValue(countAtom)}</p>
  }
  ```

  Good (Effect 4):
  ```tsx
  // src/Counter.tsx
  import { useAtomValue } from "@effect/atom-react"
  import { Atom } from "effect/reactivity"

  const countAtom = Atom.make(0)

  export function Counter() {
    return <p>{useAtomValue(countAtom)}</p>
  }
  ```
metadata:
  category: convention
  summary: an atom created in a component or hook, and not memoised
  roles: [interior, boundary]
utils:
  # React keeps the first value of a ref or of state.
  kept:
    any:
      - { kind: call_expression, has: { field: function, regex: "^(React[.])?use(Ref|State)$" } }
      - { kind: augmented_assignment_expression, has: { field: left, regex: "[.]current$" } }
      - { kind: assignment_expression, has: { field: left, regex: "[.]current$" }, inside: { kind: if_statement, stopBy: { matches: function } } }
  # One chain gets one finding, at the call that starts it.
  later-step:
    any:
      - has: { field: arguments, has: { matches: makes-atom } }
      - inside: { kind: arguments, inside: { matches: pipe-call } }
        any:
          - follows: { matches: makes-atom, stopBy: end }
          - inside: { inside: { has: { field: function, has: { field: object, matches: makes-atom } } } }
  # These frameworks call a component or a composable once, not on each render.
  runs-once: { matches: { in-file-importing: { SOURCE: { regex: "^(solid-js|vue|svelte)(/|$)|/atom-(solid|vue|svelte)" } } } }
rule:
  kind: call_expression
  all:
    - matches: makes-atom
    - inside: { matches: component-or-hook, stopBy: { any: [{ matches: function }, { matches: kept }] } }
    - not: { any: [{ matches: later-step }, { matches: runs-once }] }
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
