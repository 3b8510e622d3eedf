import { Cursor } from "../core/cursor";
import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { SPACES } from "../core/spelling";

export interface AbnfToken {
  readonly kind: "name" | "string" | "number" | "prose" | "count" | "sign";
  readonly text: string;
  readonly place: Source;
}

const HEAD = /^\s*(?:[A-Za-z][\w-]*|<[A-Za-z][\w-]*>)\s*:{0,2}=/;
const LONE_NAME = /^\s*[A-Za-z][\w-]*\s*(?:;.*)?$/;
const EMPTY_LINE = /^\s*(?:;|$)/;
/** The foot and the head of a page of an RFC, and the marks round its code. */
const PAGE_LINE =
  /^[^;"]*\[Page \d+\]\s*$|^\f?(?:RFC \d+|Internet-Draft) .* \d{4}\s*$|^\s*<CODE (?:BEGINS|ENDS)>/;
/** A section's heading, or words in a row. */
const PROSE =
  /^\s*(?:(?:\d+|[A-Z])(?:\.\d+)*\.\s+[A-Z]|Appendix |[^\s;]+ +[^\s;]+ +[^\s;]|[A-Z][a-z].*[.:]$)/;

const PIECES: readonly (readonly [AbnfToken["kind"], RegExp])[] = [
  ["name", /[A-Za-z][\w-]*/y],
  ["string", /(?:%[si])?"[^"]*"/iy],
  ["number", /%[a-z][\w.-]*/iy],
  ["prose", /<[^>]*>/y],
  ["count", /\d*\*\d*|\d+/y],
  ["sign", /=\/?|[/()[\]]/y],
];

const INSTEAD: readonly (readonly [RegExp, string])[] = [
  [/[|]/, "ABNF writes a choice with /."],
  [/['“”‘’]/, "ABNF has only plain double quotes. Write that quote itself as DQUOTE."],
  [/"/, "Close the string on the same line. ABNF has no escapes: write a quote as DQUOTE."],
  [/</, "Close the prose with > on the same line."],
  [/#/, `Write a comment after a ;. For HTTP's list 1#x, write x *( OWS "," OWS x ).`],
  [/[{}+?]/, "Write *x for any number of times, 1*x for once or more, and [x] for an option."],
  [/:/, "Write a rule as name = …, and a colon that is a terminal in quotes."],
];

const indentOf = ({ text }: Source): number => text.length - text.trimStart().length;

/** The tokens of each rule. Page breaks and the paragraphs between the rules of an RFC are left out. */
export function scanAbnf(source: Source): AbnfToken[][] {
  const lines = withoutActions(source)
    .lines()
    .filter(({ text }) => !PAGE_LINE.test(text));
  const rules: AbnfToken[][] = [];
  const prose: Source[] = [];
  let [indent, open, inProse, afterGap] = [0, 0, false, true];
  lines.forEach((line, index) => {
    const { text } = line;
    if (EMPTY_LINE.test(text)) {
      afterGap ||= text.trim() === "";
      return;
    }
    const isHead =
      HEAD.test(text) || (LONE_NAME.test(text) && /^\s*=/.test(lines[index + 1]?.text ?? ""));
    if (isHead) {
      rules.push([]);
      [indent, open, inProse] = [indentOf(line), 0, false];
    } else if (!inProse) {
      const last = rules.at(-1)?.at(-1)?.text;
      const isJoined = open > 0 || /^[=/]/.test(last ?? "") || /^\s*[=/|]/.test(text);
      const goesOn = last !== undefined && (isJoined || indentOf(line) > indent);
      inProse = !goesOn && afterGap && PROSE.test(text);
      if (!goesOn && !inProse) {
        throw line
          .trim()
          .error(
            "A rule should start here, with a name and =.",
            "Indent a line that goes on with the rule above, and start a comment with a semicolon.",
          );
      }
    }
    afterGap = false;
    if (inProse) return void prose.push(line);
    for (const token of tokensIn(line)) {
      rules[rules.length - 1].push(token);
      if (token.kind === "sign")
        open += Number("([".includes(token.text)) - Number(")]".includes(token.text));
    }
  });
  if (prose.length > 0) {
    const [{ lineNumber }, more] = [prose[0], prose.length - 1];
    source.notes.add(
      `Line ${lineNumber}, ${cited(prose[0].text.trim())}, ${more === 0 ? "is" : `and ${more} more are`} left out as text between the rules. Indent a line that belongs to the rule above it.`,
    );
  }
  return rules;
}

/** Some parser generators take code between `!!!` and `!!!`. Its line breaks stay. */
function withoutActions(source: Source): Source {
  return source.replace(/"[^"\r\n]*"|;.*|(!!![^]*?!!!)/g, ([found, action]) => {
    if (action === undefined) return found;
    source.notes.add("The actions between !!! and !!! are left out.");
    return action.replace(/[^\r\n]+/g, " ");
  });
}

function* tokensIn(line: Source): Generator<AbnfToken> {
  const cursor = new Cursor(line);
  for (cursor.take(SPACES); !cursor.sees(/;|$/y); cursor.take(SPACES)) {
    const from = cursor.offset;
    const [kind] = PIECES.find(([, pattern]) => cursor.take(pattern)) ?? [];
    if (kind === undefined) cursor.take(/[^]/uy);
    const place = cursor.since(from);
    if (kind === undefined) {
      const [, fix] = INSTEAD.find(([sign]) => sign.test(place.text)) ?? [];
      const fault = /["<]/.test(place.text) ? "is not closed" : "cannot stand here in ABNF";
      throw place.error(
        `This ${cited(place.text)} ${fault}.`,
        fix ?? "Put a terminal in double quotes.",
      );
    }
    yield { kind, text: place.text, place };
  }
}
