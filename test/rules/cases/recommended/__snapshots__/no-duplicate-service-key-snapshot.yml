id: no-duplicate-service-key
snapshots: {}
