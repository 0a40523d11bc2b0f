id: no-typed-boundary-assignment
snapshots:
  "import { Effect } from \"effect\"\nexport const readTotal = Effect.fn(\"readTotal\")(function* (text: string) {\n  const order: { total: number } = JSON.parse(text)\n  return order.total\n})\n":
    labels:
    - source: "const order: { total: number } = JSON.parse(text)"
      style: primary
      start: 109
      end: 158
    - source: ": { total: number }"
      style: secondary
      start: 120
      end: 139
    - source: JSON.parse(text)
      style: secondary
      start: 142
      end: 158
    - source: "order: { total: number } = JSON.parse(text)"
      style: secondary
      start: 115
      end: 158
