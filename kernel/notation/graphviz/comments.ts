import type { Source } from "../core/source";
import type { DrawnText } from "../machines/from-graph";

/** What a diagram does not show, and yet changes which words a machine accepts. */
const UNDRAWN = /^(?:stack|accept by|top|blank|other symbols):|^%/;
const ALPHABET = /^(?:stack |tape )?alphabet:/;

/** The machine that `toDot()` put beside its drawing. */
export interface SavedMachine {
  readonly kind: string;
  readonly text: string;
}

/**
 * What the comments of a DOT file say: settings such as `// stack: Z`, and the machine that was
 * saved in lines that start with `//|`.
 */
export function readComments(source: Source): { settings: DrawnText[]; saved?: SavedMachine } {
  const settings: DrawnText[] = [];
  const saved: string[] = [];
  for (const line of source.lines()) {
    const [bar, place] = line.trim().match(/^\/\/(\|?)(.*)/ds) ?? [];
    if (!bar || !place) continue;
    const { text } = place;
    if (bar.text) saved.push(text);
    const isSetting = bar.text
      ? UNDRAWN.test(text) && !text.startsWith("%%")
      : (UNDRAWN.test(text) || ALPHABET.test(text)) && !text.startsWith("%");
    if (isSetting) settings.push({ text, place });
  }
  const kind = /^%%([a-z]+)$/.exec(saved[0] ?? "")?.[1];
  return {
    settings,
    saved: kind === undefined ? undefined : { kind, text: saved.slice(1).join("\n") },
  };
}
