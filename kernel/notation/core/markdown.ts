import { cited } from "./phrases";
import { OUTSIDE_NOTATION } from "./quoted";
import type { Source } from "./source";
import { anyOf, ARROWS } from "./spelling";

/** Markdown's marks can all be symbols too, so each is taken for a mark only in its usual place. */

const ARROW = anyOf(ARROWS);
/** What a rule, a move, an equation or a setting has, and an expression lacks. */
const STATES_SOMETHING = new RegExp(
  String.raw`${ARROW}|[\w)] ?= ?\S|\p{L}\*{0,2}:\*{0,2} \S|\*\*:$|:\*\*$`,
  "mu",
);
const TABLE_ROW = /^[ \t]*\|.*\|[ \t]*$/m;

const FENCE = /^[ \t]*(?:```|~~~)[\w-]*[ \t]*$/gm;
/** A star is a bullet only before what is no state, since it also marks an accepting one. */
const BULLET = new RegExp(
  String.raw`^[ \t]*(?:[-+•] +(?!${ARROW} *\S+ *$)(?!(?<=\+ +)(?:${ARROW}|-- ))(?! )|\* +(?=[\x60$]|\\\(|\*\*|δ ?\(|[a-z]+: ))(?=\S)`,
  "gm",
);
const WHOLE_LINE = /^([ \t]*)(`|\*\*)(?=\S)((?:(?!\2).)*\S)\2[ \t]*$/gm;
const INLINE = new RegExp(
  String.raw`${OUTSIDE_NOTATION}|(?<![\p{L}\p{N}\x60*)])(\x60|\*\*)([\p{L}\p{N}_'{}(),→]{1,40}:?|\p{L}{2,20} \p{L}{2,20}(?::|(?=\*\*:))|(?:\*|→|->) ?[\p{L}\p{N}_']{1,40})\1(?![\p{L}\p{N}\x60*])`,
  "gmu",
);
const SUBSCRIPT = /(?<=\p{L})<sub>([\p{L}\p{N}]{1,8})<\/sub>/gu;

/** The text without fences, bullets, code spans and bold. */
export function withoutMarkdown(typed: Source): Source {
  const fences = typed.text.match(FENCE)?.length ?? 0;
  const source = withoutHtml(fences > 1 ? typed.replace(FENCE, "") : typed);
  if (!STATES_SOMETHING.test(source.text) && !TABLE_ROW.test(source.text)) return source;
  const lines = withoutBullets(unquoted(source)).replace(SUBSCRIPT, ([, index]) => `_${index}`);
  if (!/`|\*\*/.test(lines.text)) return lines;
  let first: string | undefined;
  const plain = withoutLineMarks(lines).replace(INLINE, ([found, mark, content]) => {
    if (mark) first ??= found;
    return content ?? found;
  });
  if (first !== undefined && !TABLE_ROW.test(source.text)) {
    source.notes.add(
      `Markdown's marks are left out, as in ${cited(first)}. For such a sign as a symbol, put it in quotes.`,
    );
  }
  return plain;
}

const ENTITIES: Readonly<Record<string, string>> = {
  ...{ rarr: "→", epsilon: "ε", lambda: "λ", Sigma: "Σ", delta: "δ", vert: "|" },
  ...{ lt: "<", gt: ">", nbsp: " ", ensp: " ", emsp: " " },
};
const HTML = new RegExp(
  String.raw`${OUTSIDE_NOTATION}|&(${Object.keys(ENTITIES).join("|")});|(<br ?/?>)[ \t]*$`,
  "gmu",
);

/** `<br>` and `&lt;` may be symbols, so they are HTML only where an arrow or a formula shows it. */
function withoutHtml(source: Source): Source {
  if (!/&rarr;|\$ ?<br ?\/?>/.test(source.text)) return source;
  return source.replace(HTML, ([found, name, lineBreak]) =>
    lineBreak ? "" : (ENTITIES[name] ?? found),
  );
}

/** A quotation has `>` before every line. */
function unquoted(source: Source): Source {
  const isQuotation = !/^[ \t]*[^\s>]/m.test(source.text) && /\n[ \t]*>/.test(source.text.trim());
  return isQuotation ? source.replace(/^[ \t]*>/gm, "") : source;
}

/** Only a list of rules, moves or equations has bullets: elsewhere a dash may be a symbol or a cell. */
function withoutBullets(source: Source): Source {
  const items = [...source.text.matchAll(new RegExp(`${BULLET.source}(.*)`, "gm"))];
  const isList = items.length > 0 && items.every(([, item]) => STATES_SOMETHING.test(item));
  const opensText = isList && !new RegExp(ARROW).test(source.text.slice(0, items[0].index));
  return opensText ? source.replace(BULLET, "") : source;
}

function withoutLineMarks(source: Source): Source {
  const changes = [...source.text.matchAll(WHOLE_LINE)].flatMap((match) => {
    const [, indent, mark, content] = match;
    const opening = match.index + indent.length;
    return [opening, opening + mark.length + content.length].map((from) => ({
      from,
      to: from + mark.length,
      text: "",
    }));
  });
  return source.changed(changes);
}
