import { isUtf8 } from "node:buffer";

/** Windows-1252 differs from Latin-1 in these 32 codes, which some Node builds do not map. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const SAMPLE_BYTES = 4096;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. UTF-16 that has
 * no mark is told by its zero bytes, and what is not valid UTF-8 is taken for Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return decode(buffer).replace(/^(?:\uFEFF|ï»¿)+/, "");
}

/** Whether the bytes are in no form of Unicode, so that {@link decodeText} has to assume a code page. */
export function isInCodePage(bytes: Buffer): boolean {
  return utf16Order(bytes) === undefined && !isUtf8(bytes);
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order !== undefined) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const raw = bytes.toString("latin1");
  return inDeclaredEncoding(bytes, raw) ?? withStrayBytes(raw);
}

/** An XML file names its encoding. */
function inDeclaredEncoding(bytes: Buffer, raw: string): string | undefined {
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
    piece.length > 1
      ? Buffer.from(piece, "latin1").toString("utf8")
      : FROM_0X80[piece.charCodeAt(0) - 0x80],
  );
}

function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 4 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}
