id: no-atom-in-render-tsx
snapshots:
  "import { Atom } from \"@effect-atom/atom-react\"\nexport const Counter = () => <Count atom={Atom.make(0)} />\n":
    labels:
    - source: Atom.make(0)
      style: primary
      start: 89
      end: 101
    - source: () => <Count atom={Atom.make(0)} />
      style: secondary
      start: 70
      end: 105
