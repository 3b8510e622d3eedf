import { NerodeError } from "../theory/core/errors";
import { limits } from "../theory/core/limits";

/** A number that JavaScript would write back differently, such as `1.0` or `9007199254740993`. */
class SpelledNumber {
  constructor(readonly spelling: string) {}
}

const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.eE+-]*/g;
const LONE_SURROGATE = /\p{Surrogate}/gu;

const tooDeep = (): NerodeError =>
  new NerodeError(`The notebook holds data nested more than ${limits.nesting} deep.`);

/**
 * Parses valid JSON so that {@link formatJson} writes each number as it was spelled. `JSON.parse`
 * shows no source text before Node 21, so such numbers pass through it as marked strings.
 */
export function parseKeepingNumbers(text: string): unknown {
  const mark = `${crypto.randomUUID()}:`;
  let isInString = false;
  const marked = text.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
    if (token === '"') isInString = !isInString;
    const staysAsItIs = isInString || token === '"' || String(Number(token)) === token;
    return staysAsItIs ? token : `"${mark}${token}"`;
  });
  if (marked.length === text.length) return JSON.parse(text);
  try {
    return JSON.parse(marked, (_, value: unknown) =>
      typeof value === "string" && value.startsWith(mark)
        ? new SpelledNumber(value.slice(mark.length))
        : value,
    );
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** Puts U+FFFD for half of a surrogate pair, which Jupyter cannot encode as UTF-8. */
export const wellFormed = (text: string): string => text.replace(LONE_SURROGATE, "\uFFFD");

/** As Python's `json.dumps(indent=1, sort_keys=True)`. JavaScript would put "10" after "9". */
export function formatJson(value: unknown, indent: string = ""): string {
  if (typeof value === "string") return JSON.stringify(wellFormed(value));
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof SpelledNumber) return value.spelling;
  if (indent.length > limits.nesting) throw tooDeep();
  const inner = `${indent} `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const parts = Array.isArray(value)
    ? value.map((item) => formatJson(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([key, item]) => `${formatJson(key)}: ${formatJson(item, inner)}`);
  if (parts.length === 0) return open + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
