/** A call takes only so many arguments. */
const BYTES_PER_CALL = 8192;

export const toUtf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export const fromUtf8 = (bytes: Uint8Array): string =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** One character for each byte. `TextDecoder` would take Latin-1 for Windows-1252. */
export function fromLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return text;
}

export const toLatin1 = (text: string): Uint8Array =>
  new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));

export const toBase64 = (bytes: Uint8Array): string => btoa(fromLatin1(bytes));

/** Never throws. It takes the digits of URLs too, skips other characters, and stops at padding. */
export function fromBase64(text: string): Uint8Array {
  const digits = text
    .replace(/=[^]*|[^\w+/-]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  return toLatin1(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}
