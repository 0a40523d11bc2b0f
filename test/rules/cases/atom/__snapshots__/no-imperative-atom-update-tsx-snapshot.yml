id: no-imperative-atom-update-tsx
snapshots:
  "import { Atom } from \"@effect-atom/atom-react\"\nexport const Menu = () => <button onClick={() => Atom.set(openAtom, true)} />\n":
    labels:
    - source: Atom.set(openAtom, true)
      style: primary
      start: 96
      end: 120
    - source: Atom.set
      style: secondary
      start: 96
      end: 104
    - source: () => <button onClick={() => Atom.set(openAtom, true)} />
      style: secondary
      start: 67
      end: 124
