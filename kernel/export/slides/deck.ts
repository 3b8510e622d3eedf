import type { Room } from "../../render/print/room";
import { headingLevel, isBlank, type Prose, type Warn } from "../prose/model";
import type { Part, Publication } from "../publication";
import { atomsOf } from "./atoms";

/** The room under the title of a slide, in points. The whole slide is 720 by 405. */
export const SLIDE_ROOM: Room = { width: 640, height: 305, fontSize: 17 };

/** What stays together on a slide. */
export interface Atom {
  readonly part: Part;
  readonly warn: Warn;
  /** How many key presses it takes to appear. */
  readonly fragment: number;
}

/** What does not fit is carried on to further slides with the same title. */
export interface Slide {
  heading?: Prose;
  readonly atoms: Atom[];
  readonly notes: Part[];
}

/** Cuts where Jupyter's slide metadata says; if no cell opens a slide, at the headings. */
export function deckOf({ cells }: Publication): Slide[] {
  const opens = (type?: string): boolean => type === "slide" || type === "subslide";
  const isMarked = cells.some(({ slide }) => opens(slide));
  const slides: Slide[] = [{ atoms: [], notes: [] }];
  let fragment = 0;
  const open = (heading?: Prose): void => {
    fragment = 0;
    slides.push({ heading, atoms: [], notes: [] });
  };
  for (const [index, { parts, slide: type, warn, solution }] of cells.entries()) {
    if (type === "notes") {
      slides.at(-1)!.notes.push(...parts);
      continue;
    }
    if (opens(type)) open(type === "subslide" ? slides.at(-1)!.heading : undefined);
    // A solution must not be in sight while its exercise is set.
    else if (!isMarked && index > 0 && solution !== cells[index - 1].solution)
      open(slides.at(-1)!.heading);
    if (type === "fragment") fragment++;
    let mayTakeHeading = opens(type);
    for (const part of parts.flatMap((whole) => atomsOf(whole, SLIDE_ROOM))) {
      const [node] = part.kind === "prose" ? part.prose.filter((each) => !isBlank(each)) : [];
      const heading = (headingLevel(node) ?? 6) <= 3 ? (node as { children: Prose }) : undefined;
      if (heading && mayTakeHeading) slides.at(-1)!.heading = [node];
      else if (heading && !isMarked) open([node]);
      else slides.at(-1)!.atoms.push({ part, warn, fragment });
      mayTakeHeading = false;
    }
  }
  return slides.filter(
    ({ heading, atoms }, index) =>
      atoms.length > 0 ||
      (heading && heading !== slides[index - 1]?.heading && heading !== slides[index + 1]?.heading),
  );
}
