import type { GrammarOptions, PdaOptions, RegexOptions } from "../api";
import type { JflapOptions } from "../notation/jflap/options";
import type { FileKinds } from "./load";

/** How a file is read. Each option has a bearing on some kinds of file only. */
export interface LoadOptions extends GrammarOptions, RegexOptions, PdaOptions, JflapOptions {
  /** What the file holds. By default this is told from its content. */
  kind?: keyof FileKinds;
  /** Which automaton of a LaTeX file to read: its number from 1, or its figure's label or caption. */
  picture?: number | string;
}
