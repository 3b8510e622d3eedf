import type { TextRange } from "../../theory/core/errors";
import { bracketBalance, type Draft } from "./draft";
import {
  ARROW,
  ARROW_PATTERN,
  BAR,
  isEpsilon,
  type Scanner,
  spanOf,
  splitAt,
  type Token,
} from "./scanner";

const ACCEPTING_MARK = /\(\s*\)|[*∗←]/y;
/** These may also be names, and so are marks only before a name. `o` stands for a second ring. */
const BEFORE_NAME = String.raw`\s+(?=[\p{L}\p{N}{([⟨"*∗])`;
const RING = new RegExp(`[o○◯◎⊙∘✓⋆★]${BEFORE_NAME}`, "uy");
const POINTER = new RegExp(`[▷▹►▶>]${BEFORE_NAME}`, "uy");
/** A minus is not among its dashes, as it may be the sign of a number: `p -−5-> q`. */
const EDGE_OPENING = new RegExp(
  `(?!${ARROW_PATTERN})(?:[-–—‐](?:[-–—‐](?![,/;]|[-–—‐]>))*|−−(?=\\s))`,
  "y",
);
const TIGHT_EDGE = /[^\s"'([{-]+(?=-(?!-?>)[^\s>→]*[>→]\s*[^\s|]+\s*$)/y;
const TARGET_AND_COLON = new RegExp(
  String.raw`(?:${ARROW_PATTERN})\s*([^\s:,/;·|"'][^\s:,/;·|"]*)\s*:\s(?=\s*\S)`,
  "dy",
);

export interface Marks {
  readonly start: boolean;
  readonly accepting: boolean;
}

/** Passes over `->`, `()`, `*` and their kin in any order. `isName` says which signs are states. */
export function readMarks(
  scanner: Scanner,
  isName: (sign: string) => boolean = () => false,
): Marks {
  const takeSign = (pattern: RegExp): boolean =>
    !isName(scanner.source.text.charAt(scanner.offset)) && scanner.take(pattern) !== undefined;
  let start = false;
  let accepting = false;
  for (;;) {
    if (scanner.take(ARROW) || takeSign(POINTER)) start = true;
    else if (scanner.take(ACCEPTING_MARK) || takeSign(RING)) accepting = true;
    else if (scanner.take(/[↔⇄⇆]/y)) start = accepting = true;
    else return { start, accepting };
  }
}

export function applyMarks(draft: Draft, state: Token, marks: Marks): void {
  if (marks.start) draft.starts.push(state);
  if (marks.accepting) draft.accepting.push(state);
}

/**
 * Reads a row, `-> p -> a q | b p`, or a chain of edges, `p -a-> q -b-> r`. Gives the state of a
 * row, which a later line that starts with a bar continues.
 */
export function readRowOrEdges(draft: Draft, line: TextRange, above?: Token): Token | undefined {
  const scanner = draft.scan(line);
  if (above && scanner.sees(BAR)) {
    readAlternatives(draft, above, scanner.rest());
    return above;
  }
  const marks = readMarks(scanner);
  const from = scanner.at;
  const tight = scanner.take(TIGHT_EDGE)?.[0];
  const state: Token = tight
    ? { kind: "name", text: tight, from, to: from + tight.length }
    : draft.nextState(scanner);
  applyMarks(draft, state, marks);
  readOutput(draft, state, scanner);
  if (scanner.sees(EDGE_OPENING)) {
    readEdges(draft, state, scanner);
    return undefined;
  }
  if (readLabelAfterTarget(draft, state, scanner)) return undefined;
  draft.heads.push(state);
  const arrow = scanner.next();
  if (arrow && arrow.kind !== "arrow") {
    const { label } = draft.dialect;
    draft.fail(
      arrow,
      `An arrow is missing after the state ${state.text}.`,
      `Write a row as p -> ${label} q, or an edge as p -${label}-> q. A name with a space in it needs quotes.`,
    );
  }
  readAlternatives(draft, state, scanner.rest());
  return state;
}

/** Reads the rest of `p -> q : a`, as diagram tools write an edge, if the line is that. */
function readLabelAfterTarget(draft: Draft, from: Token, scanner: Scanner): boolean {
  const target = scanner.take(TARGET_AND_COLON);
  if (!target) return false;
  const start = scanner.source.from + target.indices![1]![0];
  const to = draft.nextState(draft.scan({ from: start, to: start + target[1].length }));
  for (const label of splitAt(scanner.rest(), "bar"))
    draft.moves.push({ from, label, to, range: label.length > 0 ? spanOf(label) : to });
  return true;
}

/** Reads the `/ x` after a state of a Moore machine, if it is there. */
export function readOutput(draft: Draft, state: Token, scanner: Scanner): void {
  if (!draft.dialect.stateOutputs || scanner.done || !scanner.take(/\//y)) return;
  const output: Token[] = [];
  do {
    const symbol = scanner.next();
    if (symbol?.kind !== "name") {
      draft.fail(
        symbol ?? state,
        `The output of ${state.text} is missing.`,
        "Put a symbol after the /, or ε.",
      );
    }
    output.push(symbol);
  } while (scanner.take(/·/y));
  draft.outputs.push({ state, output });
}

function readAlternatives(draft: Draft, from: Token, tokens: readonly Token[]): void {
  for (const label of splitAt(tokens, "bar")) {
    if (label.length === 0) continue;
    const to = draft.lastState(label);
    if (to.kind !== "name") {
      draft.fail(
        to,
        "This move has no target.",
        `End it with a state, as in ${draft.dialect.label} q.`,
      );
    }
    // The place keeps the moves in the order typed, even if this one is mended later.
    const place =
      draft.moves.push({ from, label, to, range: spanOf([label[0] ?? to, label.at(-1) ?? to]) }) -
      1;
    if (label.length > 0) continue;
    draft.postponed.push((states) => {
      draft.moves[place] = { from, ...splitTightMove(draft, to, states) };
    });
  }
}

/** Reads `aS` as the symbol a and the state S. */
function splitTightMove(
  draft: Draft,
  move: Token,
  states: ReadonlySet<string>,
): { label: Token[]; to: Token; range: TextRange } {
  const [symbol = ""] = move.text;
  const target = move.text.slice(symbol.length);
  if (move.quoted || draft.dialect.tuples || states.has(move.text) || !states.has(target)) {
    const { label } = draft.dialect;
    const example = states.has(move.text) ? move.text : "q";
    draft.fail(
      move,
      "A move needs a label and then a target, and this has only one of them.",
      isEpsilon(move)
        ? "To make a state accepting, put () before its name."
        : `Write an edge as p -${label}-> ${example}, or a row as p -> ${label} ${example}, with a space before the target.`,
    );
  }
  const middle = move.from + symbol.length;
  const label: Token = { ...move, text: symbol, to: middle };
  return { label: [label], range: label, to: { ...move, text: target, from: middle } };
}

function readEdges(draft: Draft, first: Token, scanner: Scanner): void {
  for (let from = first; !scanner.done;) {
    const opening = scanner.at;
    if (!scanner.take(EDGE_OPENING)) {
      draft.fail(
        scanner.next()!,
        "The edge has ended, and this is left over.",
        "Give each edge one target, and start a new line for the next.",
      );
    }
    const label = readEdgeLabel(draft, scanner, opening);
    const range = { from: opening, to: scanner.at };
    const marks = readMarks(scanner);
    const to = draft.nextState(scanner);
    applyMarks(draft, to, marks);
    readOutput(draft, to, scanner);
    for (const part of splitAt(label, "bar")) {
      draft.moves.push({ from, label: part, to, range: part.length > 0 ? spanOf(part) : range });
    }
    from = to;
  }
}

/** Reads up to and over the arrow that ends an edge. A label may hold arrows too: `a, Z → A`. */
function readEdgeLabel(draft: Draft, scanner: Scanner, opening: number): Token[] {
  const label: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind !== "arrow" || (draft.dialect.tuples && !targetFollows(scanner))) {
      label.push(token);
      continue;
    }
    const last = label.at(-1);
    const symbolIsDue = last ? label.length > 1 && last.kind !== "name" : true;
    if (token.text === "-->" && symbolIsDue && token.from === (last?.to ?? opening + 1)) {
      label.push({ kind: "name", text: "-", from: token.from, to: token.from + 1 });
    }
    return label;
  }
  return draft.fail(
    { from: opening, to: scanner.source.to },
    "This edge does not end in an arrow and a target.",
    `Write it as p -${draft.dialect.label}-> q.`,
  );
}

function targetFollows(scanner: Scanner): boolean {
  const resume = scanner.at;
  if (!scanner.take(ACCEPTING_MARK)) scanner.take(RING);
  let open = 0;
  let token: Token | undefined;
  do {
    token = scanner.next();
    open += token ? bracketBalance(token) : 0;
  } while (token && token.kind !== "arrow" && open > 0);
  const follows = token?.kind === "name" && (scanner.done || scanner.sees(EDGE_OPENING));
  scanner.moveTo(resume);
  return follows;
}
