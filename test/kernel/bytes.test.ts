import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { withoutTerminalCodes } from "../../kernel/export/terminal-codes";
import * as bytes from "../../kernel/platform/bytes";

const textOf = (pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });

test("bytes and text convert as by Node's Buffer", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 20_000, size: "max" }), (given) => {
      const buffer = Buffer.from(given);
      expect(bytes.fromUtf8(given)).toBe(buffer.toString());
      expect(bytes.fromLatin1(given)).toBe(buffer.toString("latin1"));
      expect(bytes.toBase64(given)).toBe(buffer.toString("base64"));
      expect(buffer.equals(bytes.toLatin1(buffer.toString("latin1")))).toBe(true);
      expect(buffer.equals(bytes.fromBase64(buffer.toString("base64")))).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test("untidy base 64 is read as by Node's Buffer", () => {
  fc.assert(
    fc.property(textOf([..."Aaz09+/-_ \n!="]), (text) => {
      expect([...bytes.fromBase64(text)]).toEqual([...Buffer.from(text, "base64")]);
    }),
  );
});

test("colours, cursor moves and links are taken out of text as by Node", () => {
  const codes = ["[0m", "[1;31m", "[38;5;208m", "[2K", "[?25l", "(B", "]8;;http://a.example\x07"];
  fc.assert(
    fc.property(textOf([..."xε[ \n", ...codes.map((code) => `\x1b${code}`)]), (text) => {
      expect(withoutTerminalCodes(text)).toBe(stripVTControlCharacters(text));
    }),
  );
});
