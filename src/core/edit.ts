/** A stretch of text by UTF-16 offsets, end exclusive. */
export interface Extent {
  readonly start: number
  readonly end: number
}

/** Text to put in place of an extent. */
export interface Edit extends Extent {
  readonly text: string
}
