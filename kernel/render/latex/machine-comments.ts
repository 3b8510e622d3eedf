import type { Kind } from "../../kinds/kind";
import { KINDS } from "../../kinds/table";
import { kindOfLabels } from "../../notation/machines/drawn-labels";
import { printState, printSymbol } from "../../notation/machines/printing";
import { SETTING_MARK } from "../../notation/tikz/recognize";
import type { Nfa } from "../../theory/automata/nfa";
import { NerodeError } from "../../theory/core/errors";
import { sequencesOf } from "../../theory/machines/sequences";
import type { Pushdown } from "../../theory/pushdown/pushdown";
import type { Transducer } from "../../theory/transducers/transducer";
import type { Turing } from "../../theory/turing/turing";
import type { Graph } from "../../view/model";
import { anySymbolInUse } from "../../view/pushdown/display";
import { plainText } from "../runs";

/** What a machine's diagram does not show, as TeX comments from which the machine reads back. */

interface Machine {
  readonly kind: Kind;
  readonly data: unknown;
  /** The machine in its notation. */
  readonly lines: readonly string[];
}

const PLAIN_SYMBOL = /^(?![ελ])[\p{L}\p{N}#$⊥□]$/u;
const PLAIN_STACK_SYMBOL = /^(?![ελe])(?:[\p{L}\p{N}#$⊥]|\p{Lu}\d)$/u;
/** A name that reads back from what it prints. `q_0` does not, as it prints like `q0`. */
const PLAIN_STATE = /^[a-zA-Z\d{}(),∅]+'*$/;
const SETTING = /^(?:%|(?:tapes|blank|other symbols): |start:$|top: right)/;
const COUNTED = /^[\d,]+ transitions$/;

/** `source` is the notation of the machine that the graph shows, if it shows one. */
export function machineComments(graph: Graph, source: string): string[] {
  const machine = machineOf(graph, source);
  if (!machine) return [];
  const { kind, data, lines } = machine;
  const { names } = kind.vocabulary(data);
  const labels = graph.edges.map(({ label }) => plainText(label ?? ""));
  const told = kindOfLabels(labels.flatMap((label) => label.split("\n")));
  const isPlain = names.every((name) => PLAIN_STATE.test(name));
  const settings = [
    ...(isPlain ? [] : [`names: ${names.map(printState).join(", ")}`]),
    ...lines.filter((line) => SETTING.test(line)),
    ...ownSettings(machine),
    ...graph.edges.flatMap(({ from, to }, index) =>
      COUNTED.test(labels[index]) ? movesBetween(machine, from, to) : [],
    ),
  ];
  const isTold =
    told === (kind.name === "moore" ? "automaton" : kind.name) &&
    !names.some((name) => /[/|]/.test(name)) &&
    (kind.name === "automaton" || !settings.some((setting) => /alphabet:|^blank:/.test(setting)));
  return [...(isTold ? [] : [`kind: ${kind.name}`]), ...settings].map(
    (setting) => `  ${SETTING_MARK}${setting}`,
  );
}

function machineOf({ description }: Graph, source: string): Machine | undefined {
  const kind = KINDS.find(({ noun }) => description.startsWith(`State diagram of a ${noun} `));
  if (!kind || source === "") return undefined;
  try {
    return { kind, data: kind.read(source, {}).value, lines: source.split("\n") };
  } catch (error) {
    if (error instanceof NerodeError) return undefined;
    throw error;
  }
}

/** The moves of one edge, as they are printed for a machine that has no others. */
function movesBetween({ kind, data }: Machine, from: number, to: number): string[] {
  const machine = data as Pushdown | Transducer | Turing;
  const moves = machine.moves.filter((move) => move.from === from && move.to === to);
  return kind
    .print({ ...machine, moves })
    .split("\n")
    .filter((line) => /^(?!%)(?:->)?.*\S +(?:--|->) /.test(line))
    .map((line) => line.replace(/^(?:->|\(\)| )+/, ""));
}

function listed(setting: string, symbols: readonly string[]): string {
  return `${setting}: ${symbols.map((name) => (/^[_$]$/.test(name) ? `"${name}"` : printSymbol(name))).join(", ")}`.trimEnd();
}

/** An alphabet is stated if it has a symbol that no label shows, or one that could be misread. */
function alphabet(
  setting: string,
  symbols: readonly string[],
  used: readonly number[],
  plain: RegExp = PLAIN_SYMBOL,
): string[] {
  const shown = new Set(used);
  const isObvious = symbols.every((name, symbol) => shown.has(symbol) && plain.test(name));
  return isObvious ? [] : [listed(setting, symbols)];
}

function ownSettings({ kind, data, lines }: Machine): string[] {
  if (kind.name === "turing") {
    const { tapeAlphabet, moves } = data as Turing;
    const used = [0, ...moves.flatMap(({ read, write }) => [...read, ...write])];
    return [
      ...lines.filter((line) => line.startsWith("alphabet:")),
      ...alphabet("tape alphabet", tapeAlphabet, used),
    ];
  }
  const machine = data as Nfa | Pushdown | Transducer;
  const { moves } = "moves" in machine ? machine : sequencesOf(machine);
  const inputs = alphabet(
    "alphabet",
    machine.alphabet,
    moves.flatMap(({ read }) => read),
  );
  if ("stackAlphabet" in machine) return [...inputs, ...stackSettings(machine, lines)];
  if (!("outputAlphabet" in machine)) return inputs;
  const outputs = (machine.stateOutputs ?? machine.moves.map(({ output }) => output)).flat();
  return [...inputs, ...alphabet("output alphabet", machine.outputAlphabet, outputs)];
}

function stackSettings(pda: Pushdown, lines: readonly string[]): string[] {
  const { moves, stackAlphabet, initialStack, acceptBy, accepting } = pda;
  const any = anySymbolInUse(pda);
  // A string of stack symbols is cut at those that are popped on their own.
  const alone = moves.flatMap(({ pop }) => (pop.length === 1 && any === undefined ? pop : []));
  const isPushed = (symbol: number): boolean =>
    moves.some(({ pop, push }) => push.includes(symbol) && !pop.includes(symbol));
  const startsEmpty =
    initialStack.length === 0 &&
    moves.some(({ pop }) => pop.length === 0) &&
    [...stackAlphabet.keys()].every(isPushed);
  const isUsual = acceptBy === (accepting.size > 0 ? "final-state" : "empty-stack");
  const hasDigit = stackAlphabet.some((name) => /^\d$/.test(name));
  return [
    ...alphabet(
      "stack alphabet",
      stackAlphabet,
      alone,
      hasDigit ? PLAIN_SYMBOL : PLAIN_STACK_SYMBOL,
    ),
    ...(any === undefined ? [] : [`any stack symbol: ${plainText(any)}`]),
    ...lines.filter(
      (line) =>
        (!startsEmpty && line.startsWith("stack:")) || (!isUsual && line.startsWith("accept by:")),
    ),
  ];
}
