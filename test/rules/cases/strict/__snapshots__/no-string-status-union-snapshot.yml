id: no-string-status-union
snapshots:
  "import { Effect } from \"effect\"\nexport type Status = \"packing\" | \"sent\"\n":
    labels:
    - source: type Status = "packing" | "sent"
      style: primary
      start: 39
      end: 71
    - source: Status
      style: secondary
      start: 44
      end: 50
    - source: "\"packing\""
      style: secondary
      start: 53
      end: 62
    - source: "\"packing\""
      style: secondary
      start: 53
      end: 62
    - source: "\"packing\" | \"sent\""
      style: secondary
      start: 53
      end: 71
