import { NerodeError } from "../../theory/core/errors";

/** What a reader gives: the value, and sentences on how doubtful text was taken. */
export interface Reading<Value> {
  readonly value: Value;
  readonly notes: readonly string[];
}

/** The value, or the error that says why there is none. */
export function tryReading<Value>(read: () => Value): Value | NerodeError {
  try {
    return read();
  } catch (error) {
    if (error instanceof NerodeError) return error;
    throw error;
  }
}
