import type { Kind } from "../../../kernel/kinds/kind";
import { kindNamed } from "../../../kernel/kinds/table";

/** The first line of a cell of the form `%%name [variable] [option=value …]`. */
export interface Magic {
  readonly kind: Kind;
  /** Where `%%name` starts and ends, and where its line ends. The notation follows on the next. */
  readonly from: number;
  readonly nameEnd: number;
  readonly lineEnd: number;
  readonly options: Readonly<Record<string, string | string[]>>;
}

const OPTION = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|(\S*))/g;

export function magicOf(cell: string): Magic | undefined {
  const [line, lead, magic, rest] = /^(\s*)%%(\S*)(.*)/.exec(cell) ?? [];
  const kind = kindNamed(magic);
  if (line === undefined || !kind) return undefined;
  const options = [...rest.matchAll(OPTION)].map(([, name, ...spellings]) => {
    const value = spellings.find((spelling) => spelling !== undefined)!;
    return [name, kind.options[name] === "names" ? value.split(/[\s,"']+/).filter(Boolean) : value];
  });
  return {
    kind,
    from: lead.length,
    nameEnd: line.length - rest.length,
    lineEnd: line.length,
    options: Object.fromEntries(options),
  };
}

/** The first line of a new cell, with a variable that none of the `existing` cells mentions. */
export function freshMagicLine({ name, variable }: Kind, existing: readonly string[]): string {
  const bindings = /(?:%%\w+|\b(?:const|let|var)) +(\w+)/g;
  const taken = new Set([...existing.join("\n").matchAll(bindings)].map(([, bound]) => bound));
  let fresh = variable;
  for (let number = 2; taken.has(fresh); number++) fresh = variable + number;
  return `%%${name} ${fresh}`;
}
