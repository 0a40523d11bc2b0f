id: no-manual-tag-check
snapshots:
  "import { Option } from \"effect\"\nexport const label = (name: Option.Option<string>) => (name._tag === \"Some\" ? name.value : \"anonymous\")\n":
    labels:
    - source: name._tag === "Some"
      style: primary
      start: 87
      end: 107
    - source: ===
      style: secondary
      start: 97
      end: 100
    - source: _tag
      style: secondary
      start: 92
      end: 96
    - source: name._tag
      style: secondary
      start: 87
      end: 96
