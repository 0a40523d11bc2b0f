id: no-interface-in-models
snapshots:
  "// src/domain/order.ts\nexport interface Order {\n  readonly total: number\n}\n":
    labels:
    - source: |-
        interface Order {
          readonly total: number
        }
      style: primary
      start: 30
      end: 74
    - source: Order
      style: secondary
      start: 40
      end: 45
    - source: "readonly total: number"
      style: secondary
      start: 50
      end: 72
    - source: "readonly total: number"
      style: secondary
      start: 50
      end: 72
    - source: |-
        export interface Order {
          readonly total: number
        }
      style: secondary
      start: 23
      end: 74
