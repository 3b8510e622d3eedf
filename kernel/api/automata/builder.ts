import { EPSILON, NfaBuilder } from "../../theory/automata/nfa";
import { NerodeError } from "../../theory/core/errors";
import { NameTable } from "../../theory/core/names";
import type { Word } from "../../theory/words/input";
import { Automaton } from "./automaton";

/**
 * Makes a finite automaton in code. A state or a symbol comes to be when it is first named, and a
 * number stands for its digits. Each method gives the builder back.
 *
 * @example new AutomatonBuilder().start("B").transition("B", "b", "R").accept("R").build()
 */
export class AutomatonBuilder {
  readonly #builder = new NfaBuilder();
  readonly #states = new NameTable();

  /** Adds states, which fixes their order. States in a transition need not be added first. */
  state(...names: (string | number)[]): this {
    for (const name of names) this.#numberOf(name);
    return this;
  }

  /** Adds symbols to the alphabet, also ones that no transition reads. */
  symbol(...names: (string | number)[]): this {
    for (const name of names) this.#builder.alphabet.intern(checkedName("symbol", name));
    return this;
  }

  /** Marks start states. */
  start(...names: (string | number)[]): this {
    for (const name of names) this.#builder.markStart(this.#numberOf(name));
    return this;
  }

  /** Marks accepting states. */
  accept(...names: (string | number)[]): this {
    for (const name of names) this.#builder.markAccepting(this.#numberOf(name));
    return this;
  }

  /** Adds a move on one symbol, or an ε-move if `read` is `"ε"`, `""` or `[]`. */
  transition(from: string | number, read: string | number | Word, to: string | number): this {
    const symbols = Array.isArray(read) ? read : read === "" || read === "ε" ? [] : [read];
    if (symbols.length > 1)
      throw new NerodeError("A transition reads one symbol. Add one for each.");
    const [name] = symbols.map((symbol) => checkedName("symbol", symbol));
    const [source, target] = [from, to].map((state) => checkedName("state", state));
    const symbol = name === undefined ? EPSILON : this.#builder.alphabet.intern(name);
    this.#builder.addMove(this.#numberOf(source), symbol, this.#numberOf(target));
    return this;
  }

  /** The automaton so far. The builder can go on without changing it. */
  build(): Automaton {
    const names = [...this.#states.names];
    const nfa = this.#builder.build((state) => names[state]);
    if (nfa.starts.length === 0) {
      throw new NerodeError(
        `There is no start state. Mark one first, as in .start(${JSON.stringify(names[0] ?? "q0")}).`,
      );
    }
    return new Automaton(nfa);
  }

  #numberOf(given: unknown): number {
    const name = checkedName("state", given);
    if (this.#states.find(name) === undefined) this.#builder.addState();
    return this.#states.intern(name);
  }
}

function checkedName(what: string, name: unknown): string {
  if ((typeof name === "string" && name !== "") || Number.isFinite(name)) return String(name);
  const found = name === "" ? "an empty text" : String(name);
  throw new NerodeError(`A ${what} is named by text or a number, not by ${found}.`);
}
