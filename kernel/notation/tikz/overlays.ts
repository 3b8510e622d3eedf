import type { Change, Source } from "../core/source";
import type { Budget } from "./styles";
import { TexCursor } from "./tex-cursor";

/** Beamer's overlays, as in `\only<2->{…}` and `\node<3>`. A picture is read as on its last slide. */

const OVERLAY =
  /\\([a-zA-Z]+)\*?\s?<((?:[\d\s,+.()|:-]|handout|beamer|presentation|all){1,60})>|(?<=[[,]\s{0,20})([a-z ]{1,20})=\s?(\{?)<([\d\s,+.()-]{1,60})>/g;
const COMMANDS = /^(?:node|draw|path|fill|filldraw|coordinate)$/;
const SWITCHES = /^(?:only|visible|uncover|onslide|invisible|alt|temporal|action)$/;
const STYLING = /^(?:alert|color|textcolor|textbf|emph|structure)$/;

/** The ranges of slides. One that counts from the slide before, as `+-` does, is always shown. */
function slidesOf(specification: string): [first: number, last: number][] {
  const own = specification.split("|").find((part) => !/handout/.test(part)) ?? "-";
  if (/[+.]/.test(own)) return [[1, Infinity]];
  return own
    .replace(/[a-z:\s]/g, "")
    .split(",")
    .map((range) => range.split("-"))
    .map(([first, last = first]) => [
      first === "" ? 1 : Number(first),
      last === "" ? Infinity : Number(last),
    ]);
}

export function onLastSlide(picture: Source, budget: Budget): Source {
  const overlays = [...picture.text.matchAll(OVERLAY)].filter(
    ([, name]) =>
      name === undefined || [COMMANDS, SWITCHES, STYLING].some((each) => each.test(name)),
  );
  const slide = overlays
    .flatMap((match) => slidesOf(match[2] ?? match[5]).flat())
    .reduce((most, each) => (Number.isFinite(each) ? Math.max(most, each) : most), 1);
  const cursor = new TexCursor(picture);
  const changes: Change[] = [];
  const hidden: Change[] = [];
  const hide = (from: number): void => void hidden.push({ from, to: cursor.offset, text: "" });
  for (const match of overlays) {
    const [{ length }, name] = match;
    const [from, to] = [match.index, match.index + length];
    const ranges = slidesOf(match[2] ?? match[5]);
    const isOn = ranges.some(([first, last]) => first <= slide && slide <= last);
    // Overlays in one another are each read to their end.
    budget.spend(Math.max(0, cursor.offset - from));
    cursor.offset = to;
    if (name === undefined) {
      // The usual styles for overlays: `visible on=<2->`, `onslide=<2>{keys}` and `alt=<2>{keys}{keys}`.
      const [on, off] = [cursor.inside("{"), cursor.inside("{")];
      if (match[4]) cursor.next(/\}/y);
      const isVisible = isOn !== match[3].includes("invisible");
      const text = on ? ((isOn ? on : off)?.text ?? "") : isVisible ? "" : "opacity=0";
      changes.push({ from, to: cursor.offset, text });
    } else if (!SWITCHES.test(name)) {
      changes.push({ from: from + 1 + name.length, to, text: " " });
      if (isOn || STYLING.test(name)) continue;
      cursor.statement(picture.slice(from, to));
      hide(from);
    } else {
      changes.push({ from, to, text: "" });
      const shown = { alt: [isOn, !isOn], temporal: [false, isOn, !isOn], invisible: [!isOn] }[
        name
      ] ?? [isOn];
      for (const isShown of shown) {
        const start = cursor.offset;
        if (cursor.inside("{") && !isShown) hide(start);
      }
    }
  }
  if (hidden.length > 0)
    picture.notes.add(`The picture changes from slide to slide, and is read as on slide ${slide}.`);
  let end = 0;
  const apart = [...hidden, ...changes]
    .sort((a, b) => a.from - b.from)
    .filter(({ from, to }) => from >= end && (end = to));
  return picture.changed(apart);
}
