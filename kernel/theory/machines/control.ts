import type { Positions } from "../core/positions";

/** The finite control that every kind of machine has. States are indices into `states`. */
export interface Control {
  /** Distinct names. */
  readonly states: readonly string[];
  readonly starts: readonly number[];
  readonly accepting: ReadonlySet<number>;
  readonly positions?: Positions;
}

export interface Move {
  readonly from: number;
  readonly to: number;
}
