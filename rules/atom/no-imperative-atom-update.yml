id: no-imperative-atom-update
language: TypeScript
severity: error
message: Write to this atom with the setter from useAtomSet, or refresh it with useAtomRefresh.
note: |
  `Atom.set` and `Atom.update` only build an Effect, so an event handler that calls one changes nothing. A write straight to a
  registry does not mount the atom, which may be disposed before anything reads it. `useAtomSet` mounts it in the component's
  own registry.

  Bad (Effect 3):
  ```tsx
  // src/Menu.tsx
  import { Atom } from "@effect-atom/atom-react"

  const openAtom = Atom.make(false)

  export const Menu = () => <button onClick={() => Atom.set(openAtom, true)}>Open</button>
  ```

  Bad (Effect 4):
  ```tsx
  // src/Menu.tsx
  import { Atom } from "effect/reactivity"

  const openAtom = Atom.make(false)

  export const Menu = () => <button onClick={() => Atom.set(openAtom, true)}>Open</button>
  ```

  Good (Effect 3):
  ```tsx
  // src/Menu.tsx
  import { Atom, useAtomSet } from "@effect-atom/atom-react"

  const openAtom = Atom.make(false)

  export function Menu() {
    const setOpen = useAtomSet(openAtom)
    return <button onClick={() => setOpen(true)}>Open</button>
  }
  ```

  Good (Effect 4):
  ```tsx
  // src/Menu.tsx
  import { useAtomSet } from "@effect/atom-react"
  import { Atom } from "effect/reactivity"

  const openAtom = Atom.make(false)

  export function Menu() {
    const setOpen = useAtomSet(openAtom)
    return <button onClick={() => setOpen(true)}>Open</button>
  }
  ```
metadata:
  category: convention
  summary: "`Atom.set`, `Atom.update` or a write to a registry, in a component or hook"
  roles: [interior, boundary]
utils:
  write: { matches: { effect-api: { MODULE: { regex: \bAtom$ }, NAME: { regex: ^(set|update|modify|refresh)$ } } } }
  # A hook needs its atom while rendering, so only an atom that has a name of its own counts.
  registry-write:
    all:
      - has:
          field: function
          kind: member_expression
          all:
            - has: { field: property, regex: ^(set|update|modify|refresh)$ }
            - has: { field: object, kind: identifier, regex: "[rR]egistry$" }
      - has: { field: arguments, has: { kind: identifier, regex: .Atom$, matches: first, not: { matches: chosen-in-callback } } }
      - not: { inside: { all: [{ matches: function }, { has: { matches: new-registry, stopBy: end } }], stopBy: end } }
  # A variable or parameter of a callback does not exist while rendering.
  chosen-in-callback:
    pattern: $ATOM
    inside:
      stopBy: { matches: component-or-hook }
      any: [{ kind: statement_block }, { kind: for_in_statement }, { matches: plain-function }]
      not: { any: [{ matches: component-or-hook }, { kind: statement_block, inside: { matches: component-or-hook } }] }
      has:
        stopBy: { not: { any: [{ kind: lexical_declaration }, { kind: variable_declarator }, { kind: formal_parameters }, { kind: required_parameter }] } }
        pattern: $ATOM
        any: [{ matches: binding }, { inside: { kind: arrow_function, field: parameter } }]
  # The hooks write to the registry of React's context, not to one that the component has made.
  new-registry: { matches: { effect-api: { MODULE: { regex: \b(Atom)?Registry$ }, NAME: { regex: ^make$ } } } }
rule:
  kind: call_expression
  all:
    - any: [{ has: { field: function, matches: write } }, { matches: registry-write }]
    - inside: { matches: component-or-hook, stopBy: { any: [{ matches: effect-generator }, { matches: makes-atom }] } }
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
