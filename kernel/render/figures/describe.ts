import type { Figure, Text } from "../../view/model";
import { plainText } from "../runs";

/** More than this cannot be followed by ear. A table serves better. */
const MOST_PARTS_SPOKEN = 120;

const spoken = (text: Text | undefined, joint: string): string =>
  plainText(text ?? "").replaceAll("\n", joint);

/** The parts of a graph or a tree in words, for a screen reader. */
export function describeParts(figure: Figure): string | undefined {
  if (figure.kind !== "graph" && figure.kind !== "tree") return undefined;
  if (
    figure.nodes.length + (figure.kind === "graph" ? figure.edges.length : 0) >
    MOST_PARTS_SPOKEN
  ) {
    return "It has too many parts to list here.";
  }
  if (figure.kind === "tree") {
    const { nodes } = figure;
    const families = nodes.flatMap(({ label }, node) => {
      const children = nodes.filter(({ parent }) => parent === node);
      const names = children.map((child) => spoken(child.label, " "));
      return names.length > 0 ? `${spoken(label, " ")} has below it ${names.join(", ")}.` : [];
    });
    return families.join(" ") || undefined;
  }
  const names = figure.nodes.map(({ title, label }) => spoken(title ?? label, " "));
  const states = figure.nodes.map(({ title, label, start, accepting }, node) => {
    const facts = [
      start && "start",
      accepting && "accepting",
      title !== undefined && spoken(label, "; "),
    ].filter(Boolean);
    return facts.length > 0 ? `${names[node]} (${facts.join(", ")})` : names[node];
  });
  const moves = figure.edges.map(
    ({ from, to, label }) =>
      `From ${names[from]}${label === undefined ? "" : ` on ${spoken(label, " or ")}`} to ${names[to]}.`,
  );
  const noun = figure.nodes.some(({ start }) => start) ? "States" : "Nodes";
  return [`${noun}: ${states.join(", ")}.`, ...moves].join(" ");
}
