id: no-non-effect-yield
snapshots: {}
