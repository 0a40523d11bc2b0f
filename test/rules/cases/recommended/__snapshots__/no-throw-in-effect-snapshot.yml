id: no-throw-in-effect
snapshots:
  "import { Effect } from \"effect\"\nexport const reserve = Effect.fn(\"reserve\")(function* (sku: string, left: number) {\n  if (left === 0) throw new OutOfStock({ sku })\n  return left - 1\n})\n":
    labels:
    - source: throw new OutOfStock({ sku })
      style: primary
      start: 134
      end: 163
