id: require-return-yield
snapshots:
  "import { Effect } from \"effect\"\nexport const reserve = Effect.fn(\"reserve\")(function* (sku: string, left: number | undefined) {\n  if (left === undefined) {\n    yield* new OutOfStock({ sku })\n  }\n  return left\n})\n":
    labels:
    - source: yield* new OutOfStock({ sku })
      style: primary
      start: 160
      end: 190
    - source: OutOfStock
      style: secondary
      start: 171
      end: 181
    - source: |-
        if (left === undefined) {
            yield* new OutOfStock({ sku })
          }
      style: secondary
      start: 130
      end: 194
    - source: yield* new OutOfStock({ sku })
      style: secondary
      start: 160
      end: 190
    - source: new OutOfStock({ sku })
      style: secondary
      start: 167
      end: 190
    - source: yield* new OutOfStock({ sku })
      style: secondary
      start: 160
      end: 190
