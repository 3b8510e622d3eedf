import type { Annotations, Span, SpanStyle, Text } from "../view/model";
import { isTextList } from "../view/text";

/** A stretch of text in one face. Every format sets text from these, so all agree on the look. */
export interface Run {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
  readonly mono?: boolean;
  readonly muted?: boolean;
  readonly shift?: "sub" | "sup";
  /** The spans around it that carry annotations, outermost first. */
  readonly spans: readonly Span[];
}

type Face = Omit<Run, "text">;

const FACES: Partial<Record<SpanStyle, Partial<Face>>> = {
  sub: { shift: "sub" },
  sup: { shift: "sup" },
  strong: { bold: true },
  emphasis: { italic: true },
  code: { mono: true },
  muted: { muted: true },
};

/** The text without its styles. */
export function plainText(text: Text): string {
  if (typeof text === "string") return text;
  return isTextList(text) ? text.map(plainText).join("") : plainText(text.text);
}

export function isAnnotated({ mark, at, active, key, links, detail }: Annotations): boolean {
  return [mark, at, active, key, links, detail].some((value) => value !== undefined);
}

export function toRuns(text: Text): Run[] {
  // A space between two typewriter runs is set in typewriter, as the serif's is too narrow.
  return runsOf(text, { spans: [] }).map((run, index, runs) =>
    run.text === " " && runs[index - 1]?.mono && runs[index + 1]?.mono
      ? { ...run, mono: true }
      : run,
  );
}

function runsOf(text: Text, face: Face): Run[] {
  if (typeof text === "string") return text === "" ? [] : [{ ...face, text }];
  if (isTextList(text)) return text.flatMap((part) => runsOf(part, face));
  const inner = isAnnotated(text) ? { ...face, spans: [...face.spans, text] } : face;
  if (!isSymbol(text)) return runsOf(text.text, { ...inner, ...(text.style && FACES[text.style]) });
  const name = visible(plainText(text.text));
  if (text.style !== "terminal") return nameRuns(name, inner);
  // In typewriter, or the terminal a in "a is rejected" would read as an article.
  return [{ ...inner, text: name, italic: false, mono: name !== "ε" }];
}

/** A symbol that is a space or a control character would otherwise not be seen. */
export function visible(name: string): string {
  if (/^ +$/.test(name)) return "␣".repeat(name.length);
  return name.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

/** Letters are italic, and the digits after a single letter a subscript: q0, s'1, {q0,q1}. */
function nameRuns(name: string, face: Face): Run[] {
  // As in TeX, what follows one letter and an underscore is a subscript: q_0, T_a, X_id.
  const [, base, index] = /^(\p{L}['′]*)_([^_\s]+)$/u.exec(name) ?? [];
  if (index && !face.shift) {
    return [...nameRuns(base, face), ...nameRuns(index, { ...face, shift: "sub" })];
  }
  const runs: Run[] = [];
  const pieces =
    /(?<![\p{L}\p{N}_])(\p{L})(['′]*)(\d+)(['′]*)(?![\p{L}\p{N}_])|(\p{L}[\p{L}\p{M}\p{N}_]*)('*)|\p{N}+|[^\p{L}\p{N}]+/gu;
  const add = (text: string | undefined, extra: Partial<Run>): void => {
    if (text) runs.push({ ...face, italic: false, text, ...extra });
  };
  const primes = (typed: string | undefined): string => "′".repeat(typed?.length ?? 0);
  for (const [whole, letter, early, digits, late, word, wordPrimes] of name.matchAll(pieces)) {
    if (!letter && !word) add(whole, {});
    add(letter ?? word, { italic: word !== "ε" });
    add(primes(early ?? wordPrimes), {});
    add(digits, { shift: face.shift ?? "sub" });
    add(primes(late), {});
  }
  return runs;
}

/** Cuts text at each `"\n"` outside a symbol. */
export function splitLines(text: Text): Text[] {
  return splitText(text, (part, inSymbol) => (inSymbol ? [part] : part.split("\n")));
}

/** Cuts each string of a text by `cut`, keeping the styles and annotations of the spans around it. */
export function splitText(text: Text, cut: (part: string, inSymbol: boolean) => string[]): Text[] {
  if (typeof text === "string") return cut(text, false);
  if (!isTextList(text)) {
    const pieces = isSymbol(text) ? cut(plainText(text.text), true) : splitText(text.text, cut);
    return pieces.length === 1 ? [text] : pieces.map((piece) => ({ ...text, text: piece }));
  }
  const pieces: Text[][] = [[]];
  for (const part of text) {
    splitText(part, cut).forEach((piece, index) => {
      if (index === 0) pieces[pieces.length - 1].push(piece);
      else pieces.push([piece]);
    });
  }
  return pieces;
}

/** Renders runs, and wraps those under each annotated span. */
export function nestRuns<Output>(
  runs: readonly Run[],
  leaf: (run: Run) => Output,
  wrap: (span: Span, inside: Output[]) => Output,
  depth: number = 0,
): Output[] {
  const outputs: Output[] = [];
  for (let from = 0, to = 1; from < runs.length; from = to++) {
    const span = runs[from].spans[depth] as Span | undefined;
    while (span && runs[to]?.spans[depth] === span) to++;
    outputs.push(
      span ? wrap(span, nestRuns(runs.slice(from, to), leaf, wrap, depth + 1)) : leaf(runs[from]),
    );
  }
  return outputs;
}

export function isSymbol({ style }: Span): boolean {
  return ["terminal", "nonterminal", "state", "variable"].includes(style ?? "");
}
