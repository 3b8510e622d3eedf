/** Windows-1252 differs from Latin-1 in these 32 codes, which some Node builds do not map. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SAMPLE_BYTES = 4096;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. UTF-16 that has
 * no mark is told by its zero bytes, and what is not valid UTF-8 is taken for Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return decode(buffer).replace(/^\uFEFF+/, "");
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order !== undefined) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    if (marked) return bytes.toString("utf8");
    return bytes
      .toString("latin1")
      .replace(/[\x80-\x9f]/g, (c) => FROM_0X80[c.charCodeAt(0) - 0x80]);
  }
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
