import type { TextRange } from "../../theory/core/errors";
import { cited, citedList } from "../core/phrases";
import type { Source } from "../core/source";
import { matchAt } from "../core/spelling";
import { type Draft, meansNothing } from "./draft";
import { ARROW_PATTERN, type Scanner, spanOf, type Token } from "./scanner";

export const EQUATION = /(?:[δΔ]|\\?delta)(?:_\w{1,3}|[₀-₉]|'{1,2})?\s*\(/y;
export const OUTPUT_EQUATION: RegExp = /(?:[λω]|\\?lambda)\s*\((?=[^=]*\)\s*=(?![=>]))/y;
const EQUALS = new RegExp(String.raw`\)\s*(?:${ARROW_PATTERN}|:?=|∋)`, "y");
const REMARK =
  /^(?:\{\s*[(⟨].*[)⟩]\s*\}|\([^()]*,[^()]+\)(?=\s+[(—]\s?\p{L}{3}[^,]*$))\s+(\S.*)$/dsu;
const BETWEEN_TUPLES = /[)⟩]\s*[,|]\s*[(⟨]/y;

/** Reads `δ(p, a) = q`, `δ(p, a) = δ(p, b) = q`, or `δ(p, a, Z) = {(q, A Z), (p, ε)}`. */
export function readEquation(draft: Draft, line: Source): void {
  const sides = line.split(EQUALS);
  const count = sides.findIndex((side) => !draft.scan(side).sees(EQUATION));
  if (count < 0) {
    draft.fail(
      line,
      "This equation has no right side.",
      "Close the bracket, and go on with = and the result.",
    );
  }
  const results = { from: sides[count].from, to: line.to };
  for (const left of sides.slice(0, count)) readLeftSide(draft, left, results);
}

/** `δ_1` and `δ_2` are likely those of two machines. */
export function noteSeveralFunctions(draft: Draft, lines: readonly Source[]): void {
  const names = lines.flatMap((line) => matchAt(EQUATION, line.text, 0) ?? []);
  const distinct = new Set(
    names.map((name) => name.replace(/\\?delta/, "δ").replace(/\s*\($/, "")),
  );
  if (distinct.size > 1)
    draft.notes.add(
      `${citedList([...distinct])} are read as one function. Give each machine a text of its own.`,
    );
}

function readLeftSide(draft: Draft, left: TextRange, results: TextRange): void {
  const scanner = draft.scan(left);
  scanner.take(EQUATION);
  const from = draft.nextState(scanner);
  if (!scanner.take(/,/y)) noteSpaceInState(draft, from, scanner);
  draft.named.push(from);
  const label = scanner.rest();
  if (label.length === 0) {
    draft.fail(left, "δ is given a state, but no symbol.", "Add the symbol after a comma, or ε.");
  }
  addResults(draft, from, label, results);
}

/** A PDF parts a subscript from its letter, as in `δ(q 1, a)`. */
function noteSpaceInState(draft: Draft, state: Token, scanner: Scanner): void {
  const next = matchAt(/[^\s,]+(?=\s*,)/y, scanner.source.text, scanner.offset);
  if (next === undefined) return;
  draft.notes.add(
    `The state is read as ${cited(state.text)}, and ${cited(next)} as a symbol. For one name, remove the space; for a symbol, put a comma before it.`,
  );
}

/** Reads `λ(p) = x`, the output of a state, if the line is that. */
export function readOutputEquation(draft: Draft, line: Source): boolean {
  const opening = draft.scan(line);
  if (!opening.take(OUTPUT_EQUATION)) return false;
  const [left, right] = line.slice(opening.offset).split(EQUALS);
  if (!right) return false;
  const scanner = draft.scan(left);
  if (!draft.dialect.stateOutputs) {
    draft.fail(
      line,
      "Only the states of a Moore machine have equations for their outputs.",
      "In a Mealy machine, write the output with its move, as in δ(p, a) = (q, x).",
    );
  }
  const state = draft.nextState(scanner);
  const output = draft.scan({ from: right.from, to: line.to }).rest();
  if (!scanner.done || output.length === 0)
    draft.fail(line, "This is not the output of a state.", "Write it as λ(p) = x, or use mealy.");
  draft.named.push(state);
  draft.outputs.push({ state, output });
  return true;
}

/** Adds the moves in the right side of an equation, or in the cell of a table. */
export function addResults(
  draft: Draft,
  from: Token,
  read: readonly Token[],
  results: TextRange,
): void {
  draft.postponed.push((states) => {
    if (!draft.dialect.tuples) {
      const listed = draft.asOneState(draft.stateList(results), states);
      const loose = listed.find(
        (state, i) =>
          i > 0 && !draft.textOf({ from: listed[i - 1].to, to: state.from }).includes(","),
      );
      if (loose && listed.some((state) => !states.has(state.text))) {
        draft.fail(
          { from: loose.from, to: results.to },
          "The result is complete, and this is left over.",
          "Write several targets as {p, q}, an equation for each symbol, and // before a comment.",
        );
      }
      for (const to of listed.flatMap((set) => draft.members(set, states))) {
        draft.moves.push({ from, label: read, to, range: spanOf(read) });
      }
      return;
    }
    const set = draft.source
      .part(results)
      .trim()
      .inner(/^\{(.*)\}$/ds);
    const tuples = set.inner(/^[(⟨](.*)[)⟩]$/ds);
    if (meansNothing(tuples.text)) return;
    const remark = set.match(REMARK)?.[0];
    if (remark) {
      draft.fail(
        remark,
        "The result is complete, and this is left over.",
        "Put // before a comment.",
      );
    }
    for (const tuple of tuples.split(BETWEEN_TUPLES)) {
      const scanner = draft.scan(tuple);
      const to = draft.nextState(scanner);
      const slash: Token = { kind: "/", text: "/", from: scanner.at, to: scanner.at };
      if (!scanner.take(/[,/]/y) && to.text.startsWith("(") && !to.quoted && !scanner.done) {
        draft.fail(
          { from: scanner.at, to: tuple.to },
          "The result is complete, and this is left over.",
          "Write several results as {(p, …), (q, …)}, and // before a comment.",
        );
      }
      if (scanner.at === slash.from) noteSpaceInState(draft, to, scanner);
      draft.moves.push({ from, label: [...read, slash, ...scanner.rest()], to, range: tuple });
    }
  });
}
