import { NerodeError } from "../../theory/core/errors";
import { type Items, leftSide, rightSide } from "../../theory/parsing/items";
import { frozen } from "../arguments";

/** A rule with a dot in its right side. */
export interface Item {
  readonly lhs: string;
  readonly rhs: readonly string[];
  /** The number of symbols before the dot. */
  readonly dot: number;
}

/** For the algorithms that add a start rule to the grammar. */
export interface AddedStartOptions {
  /** The left side of the added start rule. By default it is the start symbol with a prime. */
  addedStart?: string;
}

/** @internal */
export function checkedAddedStart({ addedStart }: AddedStartOptions): string | undefined {
  if (addedStart === undefined || (typeof addedStart === "string" && addedStart)) return addedStart;
  throw new NerodeError('addedStart must be a name, such as "Ŝ".');
}

/** @internal */
export function describeItem(items: Items, addedStart: string, item: number): Item {
  const { names } = items.cfg;
  return {
    lhs: names[leftSide(items, item)] ?? addedStart,
    rhs: frozen(rightSide(items, item).map((symbol) => names[symbol])),
    dot: items.dot[item],
  };
}
