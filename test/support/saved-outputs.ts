export const FORMAT_1 = "application/vnd.nerode.v1+json";
export const FORMAT_2 = "application/vnd.nerode.v2+json";

/** What the lines of format 2 hold, as JavaScript reads them and without the reader under test. */
export function evaluateLines({ lines }: { lines: string[] }): any {
  const spellOut = (data: any): unknown => {
    if (typeof data !== "object" || data === null) return data;
    if (Array.isArray(data)) return data.map(spellOut);
    const fields = Object.entries(data).map(([key, value]) =>
      key[0] === "$" ? { style: key.slice(1), text: spellOut(value) } : { [key]: spellOut(value) },
    );
    return Object.assign({}, ...fields);
  };
  return spellOut(new Function(`return ${lines.join("")}`)());
}
