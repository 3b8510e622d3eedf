import { NerodeError, type SyntaxTree } from "nerode";

/** A fault in an Integer-C program that the grammar cannot see. */
export function compileError(node: SyntaxTree, reason: string): NerodeError {
  const { place } = node;
  return new NerodeError(place ? `line ${place.line}, column ${place.column}: ${reason}` : reason);
}

/** What the code of a statement depends on: the variables of its function, and all functions. */
export class Scope {
  private readonly slots = new Map<string, number>();
  private labels = 0;

  /** `variables` are the identifiers that declare the parameters and then the locals. */
  constructor(
    variables: readonly SyntaxTree[],
    private readonly arities: ReadonlyMap<string, number>,
  ) {
    for (const variable of variables) {
      if (this.slots.has(variable.text)) {
        throw compileError(variable, `${variable.text} is declared twice. Rename one of them.`);
      }
      this.slots.set(variable.text, this.slots.size);
    }
  }

  /** A label that is not yet used in this function. */
  newLabel(): string {
    return `L${++this.labels}`;
  }

  /** The number under which the JVM keeps a variable. */
  slot(ident: SyntaxTree): number {
    const slot = this.slots.get(ident.text);
    if (slot !== undefined) return slot;
    throw compileError(ident, `${ident.text} is not declared. Add "int ${ident.text};" above.`);
  }

  /** Checks that a function exists and takes so many arguments. */
  checkCall(ident: SyntaxTree, count: number): void {
    const arity = this.arities.get(ident.text);
    if (arity === undefined) throw compileError(ident, `There is no function ${ident.text}.`);
    if (arity !== count) {
      const wanted = `${arity} argument${arity === 1 ? "" : "s"}`;
      throw compileError(ident, `${ident.text} takes ${wanted}, not ${count}.`);
    }
  }
}
