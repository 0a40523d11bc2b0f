id: atom-require-finalizer
snapshots:
  "import { Atom } from \"@effect-atom/atom-react\"\nexport const a = Atom.make(() => setInterval(tick))\n":
    labels:
    - source: setInterval(tick)
      style: primary
      start: 80
      end: 97
    - source: setInterval
      style: secondary
      start: 80
      end: 91
    - source: Atom.make(() => setInterval(tick))
      style: secondary
      start: 64
      end: 98
