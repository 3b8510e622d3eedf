import { fromLatin1, fromUtf8, toLatin1 } from "../platform/bytes";

/** Windows-1252 differs from Latin-1 in these 32 codes, which some Node builds do not map. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const SAMPLE_BYTES = 4096;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. UTF-16 that has
 * no mark is told by its zero bytes, and what is not valid UTF-8 is taken for Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).replace(/^(?:\uFEFF|ï»¿)+/, "");
}

/** Whether the bytes are in no form of Unicode, so that {@link decodeText} has to assume a code page. */
export function isInCodePage(bytes: Uint8Array): boolean {
  return utf16Order(bytes) === undefined && validUtf8(bytes) === undefined;
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order !== undefined)
    return new TextDecoder(order).decode(bytes.subarray(0, bytes.length & ~1));
  const text = validUtf8(bytes);
  if (text !== undefined) return text;
  const raw = fromLatin1(bytes);
  return inDeclaredEncoding(bytes, raw) ?? withStrayBytes(raw);
}

/** An XML file names its encoding. */
function inDeclaredEncoding(bytes: Uint8Array, raw: string): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(raw)?.[1];
  if (declared === undefined) return undefined;
  try {
    const decoder = new TextDecoder(declared);
    return /^utf-|^windows-1252$/.test(decoder.encoding) ? undefined : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a few bytes pasted in from elsewhere keeps its characters; anything else is Windows-1252. */
function withStrayBytes(raw: string): string {
  const sequences = raw.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = raw.replace(UTF8_SEQUENCE, "").replace(/[^\x80-\xff]+/g, "").length;
  const pieces =
    sequences >= strays ? new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9f]`, "g") : /[\x80-\x9f]/g;
  return raw.replace(pieces, (piece) =>
    piece.length > 1 ? fromUtf8(toLatin1(piece)) : FROM_0X80[piece.charCodeAt(0) - 0x80],
  );
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 4 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
