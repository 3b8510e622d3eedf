const KEPT = 64;

/** The latest results by their input. Cells are run again and again unchanged. */
export class Recent<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key);
    if (this.size >= KEPT) this.delete(this.keys().next().value!);
    return super.set(key, value);
  }
}
