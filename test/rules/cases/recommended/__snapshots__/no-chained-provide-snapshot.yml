id: no-chained-provide
snapshots: {}
