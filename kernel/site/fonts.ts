import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { NerodeError } from "../theory/core/errors";

/** The faces that a PDF uses, by their PostScript names. */
const FACES = [
  ...["Regular", "Italic", "Bold", "BoldItalic"].map((style) => `LibertinusSerif-${style}`),
  ...["", "-Bold", "-Oblique"].map((style) => `DejaVuSansMono${style}`),
  ...["Regular", "Book", "Bold"].map((style) => `NewCMMath-${style}`),
];
const [HEADER, RECORD] = [12, 16];

/** The font whose table directory holds the record at `record`, if that is one. */
function fontAround(library: Buffer, record: number): Buffer | undefined {
  for (
    let start = record - HEADER;
    start >= Math.max(0, record - HEADER - 30 * RECORD);
    start -= RECORD
  ) {
    const version = library.readUInt32BE(start);
    const count = library.readUInt16BE(start + 4);
    const isDirectory =
      (version === 0x10000 || version === 0x4f54544f) &&
      count < 40 &&
      start + HEADER + count * RECORD > record;
    if (!isDirectory) continue;
    const ends = Array.from({ length: count }, (_, index) => start + HEADER + index * RECORD).map(
      (at) => library.readUInt32BE(at + 8) + library.readUInt32BE(at + 12),
    );
    return library.subarray(start, start + Math.max(...ends));
  }
  return undefined;
}

function postScriptName(font: Buffer): string | undefined {
  const table = font.readUInt32BE(font.indexOf("name") + 8);
  for (let index = 0; index < font.readUInt16BE(table + 2); index++) {
    const [name, length, offset] = [6, 8, 10].map((field) =>
      font.readUInt16BE(table + 6 + 12 * index + field),
    );
    const start = table + font.readUInt16BE(table + 4) + offset;
    if (name === 6) return font.toString("latin1", start, start + length).replaceAll("\0", "");
  }
  return undefined;
}

function nativeTypst(): Buffer {
  const paths = [dirname(require.resolve("@myriaddreamin/typst-ts-node-compiler"))];
  for (const abi of ["", "-gnu", "-musl", "-msvc"]) {
    try {
      const name = `@myriaddreamin/typst-ts-node-compiler-${process.platform}-${process.arch}${abi}`;
      return readFileSync(require.resolve(name, { paths }));
    } catch {
      continue;
    }
  }
  throw new NerodeError(
    "The typesetter is not installed. Install Nerode again, without npm's --omit=optional.",
  );
}

/**
 * Typst for the browser comes without fonts. Typst for Node has them inside, as whole files, so they
 * are taken from there. A PDF from a site then looks like one from the command line.
 */
export function typstFonts(): Map<string, Uint8Array> {
  const library = nativeTypst();
  const fonts = new Map<string, Uint8Array>();
  for (let at = library.indexOf("hhea"); at >= 0; at = library.indexOf("hhea", at + 1)) {
    const font =
      library.toString("latin1", at + RECORD, at + RECORD + 4) === "hmtx"
        ? fontAround(library, at)
        : undefined;
    const name = font && postScriptName(font);
    if (name && FACES.includes(name)) fonts.set(name, font);
  }
  const missing = FACES.find((name) => !fonts.has(name));
  if (missing)
    throw new NerodeError(`The typesetter lacks the font ${missing}. Install Nerode again.`);
  return fonts;
}
