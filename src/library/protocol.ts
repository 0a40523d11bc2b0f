// The one message each way between the library and the process that does its work.

export interface Request {
  readonly command: "scan" | "fix" | "migrate"
  /** As the caller gave them, who may have had no types. */
  readonly options: unknown
}

export type Reply = { readonly result: object } | { readonly failure: string }
