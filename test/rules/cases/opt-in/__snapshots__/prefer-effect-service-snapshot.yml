id: prefer-effect-service
snapshots:
  "import { Context, Effect } from \"effect\"\nexport class Billing extends Context.Tag(\"Billing\")<Billing, Plan>() {}\n":
    labels:
    - source: class Billing extends Context.Tag("Billing")<Billing, Plan>() {}
      style: primary
      start: 48
      end: 112
