id: require-scoped-layer
snapshots: {}
