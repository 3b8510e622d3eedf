import type { Change, Source } from "./source";
import { endsInMacro } from "./spelling";

/** Fonts, colours and boxes change how a text looks, and not what it says. */

const GROUP = String.raw`\{(?:[^{}]|\{[^{}]{0,40}\}){0,80}\}`;
const OPTION = String.raw`(?:\[[^\]\n]{0,40}\])?`;
const WHOLE = "(?![a-zA-Z])";

const FONT = String.raw`(?:text(?:[a-z]{2}|normal)?|math(?!bb)(?:[a-z]{2,3}|frak|normal)|emph|[mhf]box|boxed|bm|boldsymbol|pmb|underline|ensuremath|operatorname\*?|makecell|thead)${WHOLE}`;
const SWITCH = String.raw`(?:tt|bf|it|rm|sf|sc|sl|em|cal|(?:tt|rm|sf)family|bfseries|(?:it|sc|up)shape)${WHOLE}`;
const WITH_SETTINGS = String.raw`(?:textcolor|colorbox|raisebox|scalebox)${OPTION}${GROUP}|multi(?:column|row)${GROUP}${GROUP}`;
const UNSEEN = String.raw`(?:(?:cell|row)?color|[hv]space\*?|[hv]?phantom|label|tag|caption|cline|cmidrule|hhline)${OPTION}${GROUP}`;

/** A pattern, without groups, for a macro that sets a font, a colour or a box, or prints nothing. */
export const STYLING: string = String.raw`\\(?:${WITH_SETTINGS}|${UNSEEN}|${FONT}|${SWITCH})`;

const OPENING = String.raw`\\(?:${WITH_SETTINGS}|${FONT}) *\{|\{ *\\(?:${SWITCH}|color${OPTION}${GROUP}|small${WHOLE}) *`;

/**
 * The text without its styling, however deeply that is nested. What `literal` matches is passed
 * over. With `endsNames`, a space is left where two names would run together.
 */
export function withoutStyling(source: Source, literal: string, endsNames: boolean): Source {
  const { text } = source;
  if (!text.includes("\\")) return source;
  const pattern = RegExp(String.raw`(${OPENING})|(${STYLING} *)|${literal}|\\[^]|[{}]`, "gm");
  const removed: Change[] = [];
  const open: (Change | undefined)[] = [];
  for (const { 0: found, 1: opening, 2: alone, index: from } of text.matchAll(pattern)) {
    const change = { from, to: from + found.length, text: "" };
    if (opening || found === "{") open.push(opening ? change : undefined);
    else if (alone) removed.push(change);
    else if (found === "}") {
      const partner = open.pop();
      const gap = endsNames && startsName(text, change.to) ? " " : "";
      if (partner) removed.push(partner, { ...change, text: gap });
    }
  }
  removed.sort((a, b) => a.from - b.from);
  return source.changed(withMacrosApart(text, removed));
}

export const startsName = (text: string, at: number): boolean =>
  /[\p{L}\p{N}\\]/u.test(text.charAt(at));

/** `\mid\texttt{b}` must not become `\midb`. */
function withMacrosApart(text: string, removed: readonly Change[]): Change[] {
  let afterMacro = false;
  return removed.map((change, index) => {
    const { from, to } = change;
    if (removed[index - 1]?.to !== from) afterMacro = endsInMacro(text, from);
    return afterMacro && /[a-zA-Z]/.test(text.charAt(to)) ? { ...change, text: " " } : change;
  });
}
