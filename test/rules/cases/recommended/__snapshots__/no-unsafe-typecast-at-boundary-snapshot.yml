id: no-unsafe-typecast-at-boundary
snapshots:
  "import { Effect } from \"effect\"\nexport const readOrder = (request: { body: unknown }) => Effect.succeed(request.body as { total: number })\n":
    labels:
    - source: "request.body as { total: number }"
      style: primary
      start: 104
      end: 137
    - source: request.body
      style: secondary
      start: 104
      end: 116
