id: no-fork-in-layer
snapshots: {}
