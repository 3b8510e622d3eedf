/** Gives each name a small integer, in the order first seen. */
export class NameTable {
  readonly names: string[] = [];
  private readonly ids = new Map<string, number>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.intern(name);
  }

  intern(name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) this.ids.set(name, (id = this.names.push(name) - 1));
    return id;
  }

  /** Adds `wanted`, with primes appended if it is taken, and returns its number. */
  addFresh(wanted: string): number {
    return this.intern(freshName(wanted, (name) => this.ids.has(name)));
  }

  find(name: string): number | undefined {
    return this.ids.get(name);
  }
}

/** `wanted`, with primes appended until it is not taken. */
export function freshName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  while (isTaken(name)) name += "'";
  return name;
}
