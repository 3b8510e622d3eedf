import type { OptionValues } from "../kinds/kind";
import type { Reading } from "../notation/core/reading";
import type { LoadOptions } from "./load-options";

/** What a file holds: the name of a kind, and the data that this kind's own reader would give. */
export interface Content {
  readonly kind: string;
  readonly data: unknown;
}

interface Signs {
  /** As in a sentence: "a JFLAP file". */
  readonly name: string;
  /** In lower case, without the dot. Only endings that promise this format, so never `txt`. */
  readonly endings: readonly string[];
  /**
   * Whether the text is surely in this format, even if it is faulty. Every file is put to this
   * test, so it takes linear time and does not load the reader.
   */
  recognizes(text: string): boolean;
}

export interface ReadableFormat extends Signs {
  /** Each is also declared in `LoadOptions`. `load` checks them, but leaves `"any"` to `read`. */
  readonly options: Readonly<Record<string, OptionValues | "any">>;
  /**
   * Whether a text under one of the endings has the look of this format. If it is then faulty, that
   * is an error, although one of our notations might read it.
   */
  resembles?(text: string): boolean;
  /** The kinds whose tags read this format too, when it is pasted. */
  readonly tags?: readonly string[];
  /** Loads its reader with `require`, so that only those who use a format wait for it. */
  read(text: string, options: LoadOptions, path: string): Reading<Content>;
}

export interface RefusedFormat extends Signs {
  /** What to do, as whole sentences. They follow "This is …, which cannot be read." */
  readonly instead: string;
}

/** Another tool's file format. */
export type Format = ReadableFormat | RefusedFormat;

export function refusalOf({ name, instead }: RefusedFormat, opening: string = "This is"): string {
  return `${opening} ${name}, which cannot be read. ${instead}`;
}
