id: no-imperative-atom-update
valid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const open = Atom.set(openAtom, true)
    export const close = () => registry.set(openAtom, false)
    export function useMenu(id) {
      fontRegistry.set(name, font)
      registry.set(byId(id), true)
      const toggle = useMemo(() => Atom.fn(() => Atom.update(openAtom, flip)), [])
      return useAtomSet(openAtom)
    }
  - |
    import { Atom } from "@effect-atom/atom-react"
    import { Effect } from "effect"
    export const useOpen = () => Effect.gen(function* () {
      yield* Atom.set(openAtom, true)
    })
invalid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const useOpen = () => () => Atom.set(openAtom, true)
marked:
  - |
    import * as A from "effect/reactivity/Atom"
    export function useMenu() {
      useEffect(() => {
        A.batch(() => A.update(openAtom, flip)) // flagged
        appRegistry.refresh(ordersAtom) // flagged
      }, [])
    }
  - |
    import { Registry } from "@effect-atom/atom"
    export function usePreview() {
      const [registry] = useState(() => Registry.make())
      return () => registry.set(countAtom, 0)
    }
  - |
    import { RegistryContext } from "@effect-atom/atom-react"
    export function useReload(id, givenAtom) {
      const registry = useContext(RegistryContext)
      const ownAtom = orderById(id)
      return (other, passedAtom) => {
        const otherAtom = orderById(other)
        if (other) registry.refresh(otherAtom)
        registry.refresh(passedAtom)
        for (const lineAtom of lines) registry.refresh(lineAtom)
        lines.forEach(eachAtom => registry.refresh(eachAtom))
        registry.refresh(ownAtom) // flagged
        registry.refresh(givenAtom) // flagged
      }
    }
---
id: no-imperative-atom-update-tsx
valid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export function Menu() {
      const setOpen = useAtomSet(openAtom)
      return <button onClick={() => setOpen(true)} />
    }
invalid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const Menu = () => <button onClick={() => Atom.set(openAtom, true)} />
