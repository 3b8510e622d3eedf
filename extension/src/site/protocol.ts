import type { CellEvent, Request } from "../../../kernel/cells/protocol";
import type { ExportOptions } from "../../../kernel/export/options";

// What the page and the workers of a course site say to each other.

/** A file or folder of the course or of the student. A worker reads a file from its `url`. */
export interface Entry {
  readonly url?: string;
  readonly size: number;
  readonly mtimeMs: number;
}

/** By the path from the top of the site, which is "". */
export type Entries = ReadonlyMap<string, Entry>;

export interface Surroundings {
  /** Of the notebook. */
  readonly folder: string;
  /** Left out if no file has changed since the last message. */
  readonly entries?: Entries;
}

export type ToCells =
  | (Surroundings & {
      readonly request: Request;
      /** The page revokes this blob URL to stop the cell. A busy worker can notice nothing else. */
      readonly goAhead: string;
    })
  | { readonly request: { readonly kind: "interrupt" } };

export type FromCells =
  | { readonly kind: "output"; readonly cell: number; readonly event: CellEvent }
  | { readonly kind: "write"; readonly path: string; readonly text: string }
  | { readonly kind: "reply"; readonly value: unknown };

export interface ToExporter
  extends Surroundings, Pick<ExportOptions, "to" | "solutions" | "slides"> {
  readonly file: string;
}

export type FromExporter =
  | { readonly progress: string }
  | { readonly error: string }
  | { readonly bytes: Uint8Array; readonly warnings: string[] };
