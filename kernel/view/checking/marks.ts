import { limits } from "../../theory/core/limits";
import { StepLog } from "../step-log";
import { omissionNote, row, table, verdict } from "../blocks";
import type { Annotations, Cell, Row, Text, View } from "../model";
import { counted, text } from "../text";

export interface Fault {
  /** The entry or step, as a student would name it. */
  readonly place: Text;
  /** Sentences on what is wrong and why. */
  readonly reason: Text;
  /** Sentences on where to look, which do not give the answer away. */
  readonly hint: Text;
}

/** A student's working, with what is wrong in it. */
export interface Marks {
  readonly faults: readonly Fault[];
  /** What a right answer is told: "all 6 entries are right". */
  readonly praise: string;
  /** The working as it was read. `marked` gives the annotations of the part with that fault. */
  readonly copy: (marked: (fault: Fault) => Annotations) => View;
}

interface Heading {
  readonly key: string | number;
  readonly text: Text;
}

/** Collects the entries of a student's table, in the order in which they come. */
export class MarkedTable {
  private readonly faults: Fault[] = [];
  private readonly rows = new Map<Heading["key"], Text>();
  private readonly columns = new Map<Heading["key"], Text>();
  private readonly cells = new Map<string, { text: Text; fault?: Fault }>();

  constructor(private readonly corner: Text = "") {}

  /** With no `column`, the entry is the heading of its row. */
  enter(line: Heading, column: Heading | undefined, written: Text, faults: readonly Fault[]): void {
    this.rows.set(line.key, line.text);
    if (column) this.columns.set(column.key, column.text);
    this.cells.set(JSON.stringify([line.key, column?.key]), { text: written, fault: faults[0] });
    this.faults.push(...faults);
  }

  /** A fault that belongs to no entry, such as a row that is missing. */
  add(fault: Fault): void {
    this.faults.push(fault);
  }

  marks(): Marks {
    return {
      faults: this.faults,
      praise: "every entry is right",
      copy: (marked) => {
        const cell = (line: Heading["key"], column?: Heading["key"]): Cell | undefined => {
          const entry = this.cells.get(JSON.stringify([line, column]));
          return entry && { text: entry.text, ...(entry.fault && marked(entry.fault)) };
        };
        const columns = [...this.columns].slice(0, limits.tableRows);
        const rows = [...this.rows]
          .slice(0, limits.tableRows)
          .map(([line, heading]): Row =>
            row([cell(line) ?? heading, ...columns.map(([column]) => cell(line, column) ?? "")]),
          );
        const head = [this.corner, ...columns.map(([, heading]) => heading)];
        return [
          table(head, rows, { style: "grid", rowHeaders: 1 }),
          ...omissionNote("tableRows", this.rows.size, "rows"),
        ];
      },
    };
  }
}

/** A sequence, a line each, checked up to its first fault. That lies at `at`, or past the end. */
export function sequenceMarks(
  lines: readonly Text[],
  sign: string,
  praise: string,
  first?: { readonly at: number; readonly fault: Fault },
): Marks {
  const copy: Marks["copy"] = (marked) => {
    const end = Math.min(lines.length, (first?.at ?? Infinity) + 1);
    const from = Math.max(0, end - limits.tableRows);
    const rows = lines.slice(from, end).map((line, offset) => {
      const index = from + offset;
      const content = { text: line, ...(index === first?.at && marked(first.fault)) };
      return row([index === 0 ? "" : `${index}.`, index === 0 ? "" : sign, content]);
    });
    return [table(undefined, rows, { style: "bare", align: ["right"] })];
  };
  return { faults: first ? [first.fault] : [], praise, copy };
}

export const explanation = (fault: Fault, hint: boolean): Text =>
  hint ? fault.hint : fault.reason;

const sentence = (fault: Fault, hint: boolean): Text =>
  text`${fault.place}: ${explanation(fault, hint)}`;

function marksVerdict({ faults, praise }: Marks): View[number] {
  const right = faults.length === 0;
  return verdict(
    right,
    right ? `Right: ${praise}.` : `Wrong: ${counted(faults.length, "mistake")}.`,
  );
}

export function marksView(marks: Marks, hint: boolean): View {
  const items = marks.faults.slice(0, limits.tableRows).map((fault) => sentence(fault, hint));
  return [
    marksVerdict(marks),
    ...marks.copy(() => ({ mark: "wrong" })),
    ...(items.length > 0 ? [{ kind: "list", items } as const] : []),
    ...omissionNote("tableRows", marks.faults.length, "mistakes"),
  ];
}

export function marksWorking(marks: Marks, hint: boolean): View {
  if (marks.faults.length === 0) return marksView(marks, hint);
  const log = new StepLog();
  const lit = new Map(marks.faults.map((fault) => [fault, log.add(sentence(fault, hint)).active]));
  return [
    marksVerdict(marks),
    ...log.view(marks.copy((fault) => ({ mark: "wrong", active: lit.get(fault) }))),
  ];
}
