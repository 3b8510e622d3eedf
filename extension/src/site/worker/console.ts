import { format, inspect } from "node-inspect-extracted";

type Write = (name: "stdout" | "stderr", text: string) => void;

/** Rows of values between rules, as Node prints them. */
function tableText(data: object): string {
  const entries = Object.entries(data) as [string, unknown][];
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null;
  const keys = [
    ...new Set(entries.flatMap(([, value]) => (isRecord(value) ? Object.keys(value) : []))),
  ];
  const hasValues = entries.some(([, value]) => !isRecord(value));
  const shown = (value: unknown): string =>
    inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });
  const rows = [
    ["(index)", ...keys, ...(hasValues ? ["Values"] : [])],
    ...entries.map(([index, value]) => [
      index,
      ...keys.map((key) => (isRecord(value) && key in value ? shown(value[key]) : "")),
      ...(hasValues ? [isRecord(value) ? "" : shown(value)] : []),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const rule = ([left, middle, right]: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [head, ...body] = rows.map(
    (row) => `│ ${row.map((cell, column) => cell.padEnd(widths[column])).join(" │ ")} │`,
  );
  return [rule("┌┬┐"), head, rule("├┼┤"), ...body, rule("└┴┘")].join("\n");
}

/** A console that prints as Node's does. */
export function consoleOn(write: Write): Partial<Console> {
  let indent = "";
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  const to =
    (name: "stdout" | "stderr") =>
    (...values: unknown[]): void =>
      write(name, `${format(...values).replace(/^/gm, indent)}\n`);
  const [log, error] = [to("stdout"), to("stderr")];
  const timeLog = (label: string = "default"): void =>
    log(`${label}: ${(performance.now() - (timers.get(label) ?? NaN)).toFixed(3)}ms`);
  return {
    log,
    info: log,
    debug: log,
    error,
    warn: error,
    trace: (...values) => error(`Trace: ${format(...values)}`),
    dir: (value, options) => log(inspect(value, options)),
    table: (data) => log(typeof data === "object" && data ? tableText(data) : data),
    assert: (holds, ...values) =>
      holds || error(`Assertion failed${values.length > 0 ? `: ${format(...values)}` : ""}`),
    count: (label = "default") =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = "default") => counts.delete(label),
    group(...values) {
      if (values.length > 0) log(...values);
      indent += "  ";
    },
    groupEnd: () => (indent = indent.slice(2)),
    time: (label = "default") => timers.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  };
}
