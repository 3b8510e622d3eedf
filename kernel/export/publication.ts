import type { View } from "../view/model";
import type { SlideType } from "./chapter";
import type { PAPERS } from "./options";
import type { Prose, Warn } from "./prose/model";

/** What is published of a notebook. Whatever was left out is not in here, so no writer can leak it. */
export interface Publication extends FrontMatter {
  readonly cells: readonly PublishedCell[];
  /** Whether it depends on any file but the notebook. */
  readonly usesFiles: boolean;
}

export interface FrontMatter {
  /** The file's name, which stands in for a missing title in the document's properties. */
  readonly name: string;
  readonly title?: Prose;
  readonly subtitle?: string;
  readonly authors: readonly string[];
  readonly date?: string;
  /** Two letters. */
  readonly language: string;
  readonly contents: boolean;
  readonly paper: (typeof PAPERS)[number];
  readonly isBook?: boolean;
  readonly isSlides?: boolean;
}

export interface PublishedCell {
  readonly parts: readonly Part[];
  readonly solution: boolean;
  readonly warn: Warn;
  readonly slide?: SlideType;
  readonly opensChapter?: boolean;
}

export type Part =
  | { readonly kind: "prose"; readonly prose: Prose }
  | { readonly kind: "code"; readonly code: string }
  | { readonly kind: "view"; readonly view: View }
  | { readonly kind: "text"; readonly text: string; readonly error?: boolean }
  /** Closed in HTML until the reader opens it. A PDF has none. */
  | { readonly kind: "folded"; readonly summary: string; readonly parts: readonly Part[] }
  | { readonly kind: "captioned"; readonly caption: Prose; readonly parts: readonly Part[] };

/** The prose that headings and anchors are looked for in. */
export function allProse({ cells }: Pick<Publication, "cells">): Prose {
  const proseOf = (part: Part): Prose =>
    part.kind === "prose"
      ? part.prose
      : "parts" in part
        ? [...part.parts.flatMap(proseOf), ...("caption" in part ? part.caption : [])]
        : [];
  return cells.flatMap(({ parts }) => parts.flatMap(proseOf));
}
