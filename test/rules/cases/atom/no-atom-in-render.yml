id: no-atom-in-render
valid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const countAtom = Atom.make(0)
    export const byId = Atom.family((id) => Atom.make(id))
    export const makeCounter = () => Atom.make(0)
    export function CounterAtom() {
      return Atom.make(0)
    }
    export function useCount(id) {
      const memoised = useMemo(() => Atom.make(id), [id])
      const [lazy] = useState(() => Atom.make(0))
      const first = useRef(Atom.make(0))
      first.current ??= Atom.make(0)
      return useAtomValue(byId(id))
    }
  - |
    import { Effect } from "effect"
    import { Atom } from "./chemistry.js"
    export const useCarbon = () => Atom.make(6)
  - |
    import { Atom } from "@effect-atom/atom-vue"
    export const useCount = () => Atom.make(0)
invalid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const useCount = () => Atom.make(0)
marked:
  - |
    import * as A from "effect/reactivity/Atom"
    export function useOrders(id) {
      const kept = A.make(0).pipe(A.keepAlive, A.setIdleTTL(10)) // flagged
      const doubled = A.map(kept, (count) => count * 2) // flagged
      return useAtomValue(appRuntime.atom(load(id))) // flagged
    }
---
id: no-atom-in-render-tsx
valid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    const countAtom = Atom.make(0)
    export const Counter = () => <button onClick={() => add(Atom.make(0))}>{useAtomValue(countAtom)}</button>
  - |
    import { Atom } from "effect/reactivity"
    import { useAtomValue } from "@effect/atom-solid"
    export const Counter = () => <p>{useAtomValue(() => count)}{Atom.make(0)}</p>
invalid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const Counter = () => <Count atom={Atom.make(0)} />
marked:
  - |
    import { Atom } from "effect/unstable/reactivity"
    export const Counter = memo(function () {
      const byId = Atom.family(load) // flagged
      return <p />
    })
    export default function () {
      return <p>{useAtomValue(Atom.make(0))}</p> // flagged
    }
