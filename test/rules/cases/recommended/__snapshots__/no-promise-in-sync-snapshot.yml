id: no-promise-in-sync
snapshots:
  "import { Effect } from \"effect\"\nexport const pay = Effect.sync(async () => await charge())\n":
    labels:
    - source: Effect.sync(async () => await charge())
      style: primary
      start: 51
      end: 90
    - source: async () => await charge()
      style: secondary
      start: 63
      end: 89
    - source: (async () => await charge())
      style: secondary
      start: 62
      end: 90
