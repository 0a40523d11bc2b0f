id: no-raw-promise
snapshots:
  "import { Effect } from \"effect\"\nexport async function pay() {}\n":
    labels:
    - source: async function pay() {}
      style: primary
      start: 39
      end: 62
