import { cutIntoLines, cutMarkup } from "./cut-into-lines";
import type { View } from "./model";

/** Format 1, which `toMimeBundle()` gives: a {@link SavedOutput} as JSON. */
export const NERODE_MIME_TYPE = "application/vnd.nerode.v1+json";

/**
 * Format 2, which the kernel sends: `{ lines }`, a {@link SavedOutput} as lines of text. Jupyter
 * saves JSON with one value a line, but leaves strings alone. It forbids a bare array here.
 */
export const LINES_MIME_TYPE = "application/vnd.nerode.v2+json";

export const LIVE_MIME_TYPES = [LINES_MIME_TYPE, NERODE_MIME_TYPE];

/** The data of a live output. Its graphs have their layout. */
export interface SavedOutput {
  readonly view: View;
}

/** One of our own bundles as a notebook stores it: in format 2, with its markup cut into lines. */
export function storedBundle<Bundle extends object>(bundle: Bundle): Bundle {
  const forms = Object.entries(bundle).map(([type, form]: [string, unknown]) => {
    if (type === NERODE_MIME_TYPE) {
      return [LINES_MIME_TYPE, { lines: cutIntoLines(toLiteral(form).split("\n")) }];
    }
    return [type, /html|svg/.test(type) ? cutMarkup(form as string) : form];
  });
  return Object.fromEntries(forms) as Bundle;
}

/** A line may start at each item of these fields. */
const LONG_LISTS = new Set(["view", "body", "detail", "steps", "rows", "items", "nodes", "edges"]);

/**
 * JSON data as JSON5, with bare keys and single quotes, as a notebook escapes each double quote.
 * `$state:'q'` is short for `style:'state',text:'q'`. A newline marks where a line may start.
 */
function toLiteral(data: unknown, separator: string = ","): string {
  if (typeof data === "string") return quote(data);
  if (typeof data !== "object" || data === null) return String(data);
  if (Array.isArray(data)) return `[${data.map((item) => toLiteral(item)).join(separator)}]`;
  const object = data as Record<string, unknown>;
  const style = "text" in object ? (object.style as string | undefined) : undefined;
  let fields = "";
  for (const field in object) {
    if (style && field === "style") continue;
    const key = style && field === "text" ? `$${style}` : field;
    const value = toLiteral(object[field], LONG_LISTS.has(field) ? ",\n" : ",");
    fields += `${fields && ","}${key}:${value}`;
  }
  return `{${fields}}`;
}

function quote(text: string): string {
  if (!/['\\\p{Cc}\p{Cs}]/u.test(text)) return `'${text}'`;
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

const TOKEN = /\\.|['"]|(?<=[{,])\$?\w+(?=:)/g;

/** The data that the lines of format 2 hold. Throws a `SyntaxError` if they are damaged. */
export function parseLines(lines: readonly string[]): unknown {
  let isInString = false;
  const json = lines.join("").replace(TOKEN, (token) => {
    if (token === "'") {
      isInString = !isInString;
      return '"';
    }
    if (token === '"') return '\\"';
    if (token === "\\'") return "'";
    if (isInString) return token;
    return token.startsWith("$") ? `"style":"${token.slice(1)}","text"` : `"${token}"`;
  });
  return JSON.parse(json);
}
