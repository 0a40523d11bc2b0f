import type { OxcError, ParserOptions, Program } from "oxc-parser"

export interface OxcResult {
  readonly program: Program
  readonly errors: ReadonlyArray<OxcError>
}

type Deserialize = (buffer: unknown, text: string, start: number, bytes: number) => OxcResult

export function loadBindings(): { parseSync(file: string, text: string, options: ParserOptions): unknown }
export function loadRawTransfer(): {
  parseSyncRawImpl(file: string, text: string, options: ParserOptions, convert: Deserialize): OxcResult
  returnBufferToCache(buffer: unknown): void
}
/** `isOutline` comes from scripts/bundle-oxc.ts. */
export function loadDeserializer(): {
  deserialize(buffer: unknown, text: string, start: number, bytes: number, isOutline: boolean): OxcResult
}
export function loadJsonTransfer(): { wrap(result: unknown): OxcResult }
export function loadVisitorKeys(): Readonly<Record<string, ReadonlyArray<string>>>
