import type { NotationName } from "../../../kernel/view/model";
import { isNotation } from "./templates";

/** The first line of a cell of the form `%%name [variable] [option=value …]`. */
export interface Magic {
  readonly notation: NotationName;
  /** Where `%%name` starts and ends, and where its line ends. The notation follows on the next. */
  readonly from: number;
  readonly nameEnd: number;
  readonly lineEnd: number;
  readonly options: Readonly<Record<string, string | string[]>>;
}

const OPTION = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|(\S*))/g;

export function magicOf(cell: string): Magic | undefined {
  const [line, lead, notation, rest] = /^(\s*)%%(\S*)(.*)/.exec(cell) ?? [];
  if (line === undefined || !isNotation(notation)) return undefined;
  const options = [...rest.matchAll(OPTION)].map(([, name, ...spellings]) => {
    const value = spellings.find((spelling) => spelling !== undefined)!;
    return [name, name === "alphabet" ? value.split(/[\s,"']+/).filter(Boolean) : value];
  });
  return {
    notation,
    from: lead.length,
    nameEnd: line.length - rest.length,
    lineEnd: line.length,
    options: Object.fromEntries(options),
  };
}
