id: no-return-effect-in-gen
snapshots:
  "import { Effect } from \"effect\"\nexport const reserve = Effect.fn(\"reserve\")(function* (sku: string, left: number) {\n  if (left === 0) return Effect.fail(new OutOfStock({ sku }))\n  return left - 1\n})\n":
    labels:
    - source: return Effect.fail(new OutOfStock({ sku }))
      style: primary
      start: 134
      end: 177
    - source: Effect.fail(new OutOfStock({ sku }))
      style: secondary
      start: 141
      end: 177
