import { isUtf8 } from "node:buffer"

/** How a file's text was stored, so that it can be written back the same way. */
export interface Encoding {
  /** `latin1` stands for any legacy code page: it maps each byte to one character and back, so no byte is lost. */
  readonly charset: "utf8" | "utf16le" | "utf16be" | "latin1"
  readonly bom: boolean
}

/** Text without its byte-order mark. Line ends are as they were saved. */
export interface TextFile {
  readonly text: string
  readonly encoding: Encoding
}

export const utf8: Encoding = { charset: "utf8", bom: false }

const BOM = "\uFEFF"
const SAMPLE_BYTES = 4096

/** Decodes a file by what its bytes show, or says why they are not text. */
export function decode(bytes: Buffer): TextFile | { readonly problem: string } {
  if (bytes.length >= 4 && (bytes.readUInt32LE(0) === 0xfeff || bytes.readUInt32BE(0) === 0xfeff)) {
    return { problem: "it is saved as UTF-32; save it as UTF-8" }
  }
  const charset = detectCharset(bytes)
  if (charset === undefined) return { problem: "it holds binary data, not text" }
  if (charset.startsWith("utf16") && bytes.length % 2 === 1)
    return { problem: "it is UTF-16 that ends in half a character" }
  const text = charset === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(charset)
  const mark = byteOrderMark(charset)
  const bom = text.startsWith(mark)
  return { text: bom ? text.slice(mark.length) : text, encoding: { charset, bom } }
}

/** The bytes of `file`, or undefined when its legacy code page has no place for one of the characters. */
export function encode({ text, encoding: { charset, bom } }: TextFile): Buffer | undefined {
  if (charset === "latin1" && /[\u0100-\uffff]/.test(text)) return undefined
  const whole = bom ? byteOrderMark(charset) + text : text
  return charset === "utf16be" ? Buffer.from(whole, "utf16le").swap16() : Buffer.from(whole, charset)
}

// A UTF-8 file with one stray byte is read as latin1, where its mark shows as three characters.
const byteOrderMark = (charset: Encoding["charset"]): string => (charset === "latin1" ? "\xef\xbb\xbf" : BOM)

function detectCharset(bytes: Buffer): Encoding["charset"] | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be"
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (!sample.includes(0)) return isUtf8(bytes) ? "utf8" : "latin1"

  // Source text is mostly ASCII, so unmarked UTF-16 has a zero in every other byte.
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (odd > sample.length / 4 && even < odd / 8) return "utf16le"
  if (even > sample.length / 4 && odd < even / 8) return "utf16be"
  // A string literal may hold a raw NUL.
  return even + odd <= Math.max(1, sample.length / 100) && isUtf8(bytes) ? "utf8" : undefined
}
