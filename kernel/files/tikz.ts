import { kindNamed } from "../kinds/table";
import { cited } from "../notation/core/phrases";
import type { Reading } from "../notation/core/reading";
import { MACHINE_NAMES } from "../notation/machines/drawn-labels";
import type { Includes } from "../notation/tikz/document";
import { automataIn, type Candidate, readCandidate } from "../notation/tikz/read-tikz";
import { platform } from "../platform/platform";
import { NerodeError, NotationError } from "../theory/core/errors";
import { counted } from "../view/text";
import type { Content } from "./format";
import type { LoadOptions } from "./load-options";
import { fullPath, readTextFile } from "./text-file";

const MOST_LISTED = 60;

/** The machine in the chosen picture of a LaTeX file. */
export function contentOfTikz(
  text: string,
  { picture, kind: wanted, ...options }: LoadOptions,
  path: string,
): Reading<Content> {
  const candidate = choose(automataIn(text, filesBeside(path)), picture);
  const { diagram } = candidate;
  if (diagram instanceof NotationError) throw diagram;
  const name = MACHINE_NAMES.find((each) => each === wanted) ?? diagram.kind;
  const kind = kindNamed(name)!;
  const stray = Object.keys(options).find((option) => !(option in kind.options));
  if (stray)
    throw new NerodeError(`This picture is read as a ${kind.noun}, which has no option ${stray}.`);
  const { value: data, notes } = readCandidate(candidate, name, (notation) =>
    kind.read(notation, options),
  );
  return { value: { kind: name, data }, notes };
}

function choose(candidates: readonly Candidate[], choice: unknown): Candidate {
  if (candidates.length === 0) {
    throw new NerodeError(
      "No TikZ picture in this file shows an automaton, with states and labelled arrows. To see why one is not taken for that, paste it into an %%automaton cell.",
    );
  }
  const fitting = candidates.filter(
    ({ titles }, index) =>
      choice === undefined || choice === index + 1 || titles.includes(choice as string),
  );
  if (fitting.length === 1) return fitting[0];
  const lead =
    choice === undefined
      ? ""
      : `The option picture is ${typeof choice === "string" ? cited(choice) : typeof choice === "number" ? choice : "no number or text"}, which does not name one of them. `;
  const rows = candidates
    .slice(0, MOST_LISTED)
    .map((candidate, index) => `  ${index + 1}: ${described(candidate)}`);
  if (candidates.length > MOST_LISTED) rows.push(`  and ${candidates.length - MOST_LISTED} more`);
  throw new NerodeError(
    [
      `This file has ${counted(candidates.length, "automaton", "automata")}. ${lead}Choose by number, label or caption, as in load(path, { picture: 1 }).`,
      ...rows,
    ].join("\n"),
  );
}

function described({ line, diagram, titles }: Candidate): string {
  const content =
    diagram instanceof NotationError
      ? `not readable (${diagram.reason.replace(/\.$/, "")})`
      : `${kindNamed(diagram.kind)!.noun}, ${counted(diagram.graph.states.length, "state")}, ${counted(diagram.graph.edges.length, "edge")}`;
  return [`line ${line}`, content, ...titles.map(cited)].join(", ");
}

/** Reads the files that a document names by a relative path: from its folder, or from that of one read before. */
function filesBeside(path: string): Includes {
  const { dirname, resolve } = platform("paths");
  const folders = new Set([dirname(fullPath(path, ""))]);
  return (name, ending) => {
    if (!/^[\p{L}\p{N}_.][\p{L}\p{N}_./ -]*$/u.test(name)) return undefined;
    const file = /\.(?:tex|sty)$/.test(name) ? name : `${name}.${ending}`;
    for (const folder of folders) {
      try {
        const { text } = readTextFile(resolve(folder, file));
        folders.add(dirname(resolve(folder, file)));
        return text;
      } catch (error) {
        if (!(error instanceof NerodeError)) throw error;
      }
    }
    return undefined;
  };
}
