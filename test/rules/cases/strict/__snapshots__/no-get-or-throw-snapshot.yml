id: no-get-or-throw
snapshots:
  "import { Option } from \"effect\"\nexport const a = Option.getOrThrow(stock)\n":
    labels:
    - source: Option.getOrThrow(stock)
      style: primary
      start: 49
      end: 73
    - source: Option.getOrThrow
      style: secondary
      start: 49
      end: 66
