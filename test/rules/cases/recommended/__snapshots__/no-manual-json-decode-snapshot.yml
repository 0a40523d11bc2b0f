id: no-manual-json-decode
snapshots:
  "import { Effect } from \"effect\"\nexport const readOrder = (text: string) => Effect.try(() => JSON.parse(text))\n":
    labels:
    - source: Effect.try(() => JSON.parse(text))
      style: primary
      start: 75
      end: 109
    - source: () => JSON.parse(text)
      style: secondary
      start: 86
      end: 108
    - source: () => JSON.parse(text)
      style: secondary
      start: 86
      end: 108
