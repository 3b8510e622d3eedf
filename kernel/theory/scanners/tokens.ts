import type { TextRange } from "../core/errors";
import { IntList } from "../core/int-list";
import { type Input, UNKNOWN_SYMBOL } from "../words/input";
import { NO_RULE } from "./automata";
import { scan } from "./scan";
import type { ScannerData } from "./scanner";

/** The names of the tokens that the rules give, in order. */
export function tokenNames({ rules }: ScannerData): string[] {
  return [...new Set(rules.flatMap(({ action, name }) => (action === "token" ? [name] : [])))];
}

/**
 * Cuts a text into tokens. `symbolOf` gives the number for a token's name, and `symbolOfText` for the
 * text of one whose name has none. A text may be large, so texts and ranges are made only on demand.
 */
export function scannedInput(
  scanner: ScannerData,
  source: string,
  symbolOf: (name: string) => number | undefined,
  symbolOfText?: (text: string) => number | undefined,
): Input {
  const [symbols, offsets] = [new IntList(), new IntList()];
  const byRule = scanner.rules.map(({ action, name }) =>
    action === "token" ? symbolOf(name) : undefined,
  );
  scan(scanner, source, ({ rule, from, to }) => {
    const action = rule === NO_RULE ? undefined : scanner.rules[rule].action;
    if (action === "skip") return;
    const named = action === "self" ? symbolOf(source.slice(from, to)) : action && byRule[rule];
    symbols.push(named ?? (action && symbolOfText?.(source.slice(from, to))) ?? UNKNOWN_SYMBOL);
    offsets.push(from);
    offsets.push(to);
  });
  const bounds = offsets.view();
  let ranges: TextRange[] | undefined;
  let texts: string[] | undefined;
  return {
    symbols: symbols.view(),
    source,
    bounds,
    get ranges() {
      return (ranges ??= Array.from(symbols.view(), (_, token) => ({
        from: bounds[2 * token],
        to: bounds[2 * token + 1],
      })));
    },
    get texts() {
      return (texts ??= Array.from(symbols.view(), (_, token) =>
        source.slice(bounds[2 * token], bounds[2 * token + 1]),
      ));
    },
  };
}

/** A token is the terminal of its name; or else of its name in another case; or else of its text. */
export function inputOver(
  scanner: ScannerData,
  source: string,
  alphabet: readonly string[],
): Input {
  const exact = new Map(alphabet.map((name, symbol) => [name, symbol]));
  const folded = new Map(alphabet.map((name, symbol) => [name.toLowerCase(), symbol]));
  return scannedInput(
    scanner,
    source,
    (name) => exact.get(name) ?? folded.get(name.toLowerCase()),
    (text) => exact.get(text),
  );
}
