export const FORMATS = ["pdf", "html"] as const;
export const PAPERS = ["a4", "letter"] as const;

/** Where `code`, `once`, `contents` or `paper` is not given, the notebook's `metadata.nerode` decides. */
export interface ExportOptions {
  readonly to: (typeof FORMATS)[number];
  /** `false` takes the saved outputs. */
  readonly execute?: boolean;
  /** A cell that runs for more seconds than this fails. */
  readonly timeout?: number;
  /** `false` leaves out solutions, hidden tests and hidden markup. */
  readonly solutions?: boolean;
  /** `false` leaves out the source of every code cell. */
  readonly code?: boolean;
  /** Leaves out the text of a notation whose output shows it again. Slides do so by default. */
  readonly once?: boolean;
  readonly contents?: boolean;
  readonly slides?: boolean;
  /** Joins the notebooks as the chapters of a book with this title. */
  readonly bookTitle?: string;
  readonly paper?: (typeof PAPERS)[number];
  /** Folders besides the notebook's own from which images may be read. */
  readonly resources?: readonly string[];
  readonly onProgress?: (activity: string) => void;
}
