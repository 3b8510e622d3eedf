/** What a reader gives: the value, and sentences on how doubtful text was taken. */
export interface Reading<Value> {
  readonly value: Value;
  readonly notes: readonly string[];
}
