/** A Jupyter notebook of format 4. Texts that the file splits into lines are whole strings here. */
export interface Notebook {
  readonly cells: readonly Cell[];
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly nbformat: number;
  readonly nbformat_minor: number;
}

export type MimeData = Readonly<Record<string, unknown>>;

export interface Cell {
  readonly cell_type: "code" | "markdown" | "raw";
  readonly id?: string;
  readonly source: string;
  readonly metadata: { readonly tags?: readonly string[]; readonly [key: string]: unknown };
  readonly outputs?: readonly Output[];
  readonly execution_count?: number | null;
  readonly attachments?: Readonly<Record<string, MimeData>>;
}

export type Output =
  | { readonly output_type: "stream"; readonly name: string; readonly text: string }
  | {
      readonly output_type: "display_data" | "execute_result";
      readonly data: MimeData;
      readonly metadata: Readonly<Record<string, unknown>>;
      readonly execution_count?: number | null;
    }
  | {
      readonly output_type: "error";
      readonly ename: string;
      readonly evalue: string;
      /** It may hold ANSI colours. */
      readonly traceback: readonly string[];
    };

/** Tags are typed by hand, and a cell tagged "Solution " must not end up in a handout. */
export function hasTag(cell: Cell, tag: string): boolean {
  const plain = (typed: string): string =>
    typed.normalize("NFKC").trim().toLowerCase().replaceAll("_", "-");
  return cell.metadata.tags?.some((typed) => plain(typed) === tag) ?? false;
}

type Recode = (text: unknown, mimeType: string) => unknown;

/** A copy in which `recode` has replaced each value that a file may hold as a list of lines. */
export function recodeTexts(notebook: Notebook, recode: Recode): object {
  const mapValues = <Value>(
    record: Readonly<Record<string, Value>>,
    map: (value: Value, key: string) => unknown,
  ): object => Object.fromEntries(Object.entries(record).map(([k, v]) => [k, map(v, k)]));
  const output = (each: Output): object => {
    if (each.output_type === "stream") return { ...each, text: recode(each.text, "text/plain") };
    return each.output_type === "error" ? each : { ...each, data: mapValues(each.data, recode) };
  };
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    source: recode(cell.source, "text/plain"),
    ...(cell.outputs && { outputs: cell.outputs.map(output) }),
    ...(cell.attachments && {
      attachments: mapValues(cell.attachments, (data) => mapValues(data, recode)),
    }),
  }));
  return { ...notebook, cells };
}
