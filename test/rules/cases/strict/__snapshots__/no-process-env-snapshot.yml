id: no-process-env
snapshots:
  "import { Effect } from \"effect\"\nexport const port = process.env.PORT\n":
    labels:
    - source: process.env.PORT
      style: primary
      start: 52
      end: 68
    - source: env
      style: secondary
      start: 60
      end: 63
    - source: process
      style: secondary
      start: 52
      end: 59
    - source: process.env
      style: secondary
      start: 52
      end: 63
