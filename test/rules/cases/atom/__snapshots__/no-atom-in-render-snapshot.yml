id: no-atom-in-render
snapshots:
  "import { Atom } from \"@effect-atom/atom-react\"\nexport const useCount = () => Atom.make(0)\n":
    labels:
    - source: Atom.make(0)
      style: primary
      start: 77
      end: 89
    - source: () => Atom.make(0)
      style: secondary
      start: 71
      end: 89
