id: no-interface-in-models
valid:
  - |
    // src/domain/order.ts
    import { Schema } from "effect"
    export const Order = Schema.Struct({ total: Schema.Number })
    export type Order = typeof Order.Type
invalid:
  - |
    // src/domain/order.ts
    export interface Order {
      readonly total: number
    }
marked:
  - |
    // src/models/billing/invoice.ts
    export interface Invoice { id: string; lines?: ReadonlyArray<{ total: number }> } // flagged
    export interface Page<A> { items: A[] } // flagged
    export default interface Receipt { id: string } // flagged
    interface Later { id: string } // flagged
    export type { Later }
    export declare interface Declared { id: string } // flagged
    interface Private { id: string }
    export interface Repository { find(id: string): Invoice }
    export interface Listener { id: string; onPaid?: (() => void) | undefined }
    export interface Callable { (id: string): Invoice }
    export interface Overdue extends Invoice { days: number }
    export interface Service { readonly all: Effect.Effect<Invoice[]> }
    export interface Counter { readonly count: Ref.Ref<number> }
    export interface Schemas<Insert extends Schema.Top> { readonly insert: Insert }
    type Handler = (id: string) => void
    export interface Hooks { name: string; onPaid: Handler }
    export interface Marker {}
    export interface Tree { children: Tree[] }
    export const TreeSchema: Schema.Schema<Tree> = Schema.Struct({ children: Schema.Array(Schema.suspend(() => TreeSchema)) })
    declare global { export interface Window { total: number } }
  - |
    // src/view-models/invoice.ts
    import { Effect } from "effect"
    export interface Invoice { id: string }
  - |
    // src/domain/invoice.test.ts
    export interface Invoice { id: string }
