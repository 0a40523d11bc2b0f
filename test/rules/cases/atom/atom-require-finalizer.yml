id: atom-require-finalizer
valid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const a = Atom.make((get) => {
      const timer = setInterval(tick, 1000)
      get.addFinalizer(() => clearInterval(timer))
    })
    export const b = Atom.make((get) => {
      const timer = setInterval(tick, 1000)
      stopWith(get, timer)
    })
    export const c = Atom.make(() => window.addEventListener("load", show, { once: true }))
    export const d = Atom.make(Effect.promise(() => new Promise((resolve) => setTimeout(resolve))))
    export const e = Atom.make(() => ({ later: (task) => setTimeout(task) }))
    export const f = Atom.make(() => orders.join(buyers).on("buyerId", "=", "id"))
    export const g = Atom.writable(read, (context, value) => setTimeout(() => context.setSelf(value)))
    export const h = Atom.fn(() => setTimeout(hide))
    window.addEventListener("scroll", show)
invalid:
  - |
    import { Atom } from "@effect-atom/atom-react"
    export const a = Atom.make(() => setInterval(tick))
marked:
  - |
    import { Atom as A } from "effect/reactivity"
    export const a = A.readable((get) => {
      const timer = window.setTimeout(() => get.setSelf(1)) // flagged
      return () => clearTimeout(timer)
    })
    export const b = A.family((name) =>
      A.make((get) => {
        socket.on("message", (text) => get.setSelf(text)) // flagged
        names.forEach((name) => document.addEventListener(name, show)) // flagged
      })
    )
  - |
    import { Effect } from "effect"
    export const a = runtime.atom(Effect.sync(() => setInterval(tick))) // flagged
