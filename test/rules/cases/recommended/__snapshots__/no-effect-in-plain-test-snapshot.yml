id: no-effect-in-plain-test
snapshots: {}
