const LABEL = /\\label\s*\{([^{}]*)\}/g;
const OWN_TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
const ROWS = /^\s*\\begin\{(align|gather)(?:ed|\*)?\}([^]*)\\end\{\1(?:ed|\*)?\}\s*$/;

/**
 * Gives each `\label` of a displayed formula a `\tag`, which both KaTeX and MathJax set.
 * `numberOf` is told of a tag that the author has typed, and otherwise gives the next number.
 */
export function tagLabels(tex: string, numberOf: (label: string, own?: string) => string): string {
  const tagged = (part: string): string => {
    const labels = [...part.matchAll(LABEL)].map(([, label]) => label.trim());
    if (labels.length === 0) return part;
    const own = OWN_TAG.exec(part)?.[1];
    const number = numberOf(labels[0], own);
    for (const other of labels.slice(1)) numberOf(other, number);
    const bare = part.replace(LABEL, "");
    if (own !== undefined) return bare;
    // The new line ends a comment that would take the tag with it.
    const tag = `${bare.includes("%") ? "\n" : " "}\\tag{${number}}`;
    const end = /\\end\{(?:equation|multline|eqnarray|alignat)\*?\}\s*$/.exec(bare)?.index;
    return bare.slice(0, end).trimEnd() + tag + (end === undefined ? "" : bare.slice(end));
  };
  const [, environment, body] = ROWS.exec(tex) ?? [];
  const count = [...tex.matchAll(LABEL)].length;
  // One label inside `aligned` numbers the whole; rows have numbers only in `align` and `gather`.
  if (!body || count === 0 || (count === 1 && /^\s*\\begin\{\w+ed\}/.test(tex))) return tagged(tex);
  return `\\begin{${environment}*}${rowsOf(body).map(tagged).join("\\\\")}\\end{${environment}*}`;
}

/** KaTeX's MathML has no tags for the rows of `align` and `gather`, so they become a last column. */
export function rowTagsAsColumn(tex: string): string {
  const [, environment, body] = ROWS.exec(tex) ?? [];
  if (!body || !OWN_TAG.test(body)) return tex;
  const rows = rowsOf(body);
  const columnsOf = (row: string): number => cutAt("&", row).length;
  const most = Math.max(...rows.map(columnsOf));
  const tagged = rows.map((row) => {
    const tag = OWN_TAG.exec(row)?.[1];
    const padding = "&".repeat(
      most - columnsOf(row) + 1 + (environment === "align" ? most % 2 : 0),
    );
    return tag === undefined
      ? row
      : `${row.replace(OWN_TAG, "")}\n${padding}\\qquad\\text{(${tag})}`;
  });
  const [opening, name] = environment === "align" ? ["", "aligned"] : ["{cr}", "darray"];
  return `\\begin{${name}}${opening}${tagged.join("\\\\")}\\end{${name}}`;
}

const rowsOf = (body: string): string[] => cutAt("\\\\", body);

/** Cuts at each `separator` that is in no group or inner environment. */
function cutAt(separator: string, body: string): string[] {
  const rows: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: sign, index } of body.matchAll(/\\begin\b|\\end\b|\\[^]|[{}&]/g)) {
    if (sign === "\\begin" || sign === "{") depth++;
    else if (sign === "\\end" || sign === "}") depth--;
    else if (sign === separator && depth === 0) {
      rows.push(body.slice(start, index));
      start = index + sign.length;
    }
  }
  return [...rows, body.slice(start)];
}
