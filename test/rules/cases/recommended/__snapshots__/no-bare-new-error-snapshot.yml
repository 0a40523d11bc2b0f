id: no-bare-new-error
snapshots:
  "import { Effect } from \"effect\"\nexport const refuse = (sku: string) => Effect.fail(new Error(`${sku} is out of stock`))\n":
    labels:
    - source: new Error(`${sku} is out of stock`)
      style: primary
      start: 83
      end: 118
    - source: Error
      style: secondary
      start: 87
      end: 92
