id: no-imperative-atom-update
snapshots:
  "import { Atom } from \"@effect-atom/atom-react\"\nexport const useOpen = () => () => Atom.set(openAtom, true)\n":
    labels:
    - source: Atom.set(openAtom, true)
      style: primary
      start: 82
      end: 106
    - source: Atom.set
      style: secondary
      start: 82
      end: 90
    - source: () => () => Atom.set(openAtom, true)
      style: secondary
      start: 70
      end: 106
