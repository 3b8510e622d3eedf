import { platform } from "../platform/platform";
import { program } from "./tslab";
import { ts, type TypeScript } from "./typescript";

/** Cells import as if they stood in this file. */
export const CELL_PATH = platform("paths").resolve("cell.js");

export const library = platform("modules").requireFrom(CELL_PATH)("nerode") as object;

/** What the first cell finds. Generated code says `$nerode`, as users may take any other name. */
export function preloaded(): { variables: Record<string, unknown>; declarations: string } {
  const names = program.library().exports.map((symbol) => symbol.name);
  return {
    variables: Object.assign(Object.create(null), library, { nerode: library, $nerode: library }),
    declarations: [
      ...names.map((name) => `import { ${name} } from "nerode";`),
      'import * as nerode from "nerode";',
      'import * as $nerode from "nerode";\n',
    ].join("\n"),
  };
}

/** One option of a notation, as its type describes it. */
export interface OptionType {
  readonly name: string;
  readonly documentation: string;
  /** The values that are allowed by name, `true` and `false` among them. */
  readonly choices: readonly (string | boolean)[];
  readonly takesText: boolean;
  readonly takesNumber: boolean;
  readonly takesList: boolean;
}

/** The options of `grammar(text, options)` or another notation, so that magics need no list. */
export function optionsOf(notation: string): OptionType[] {
  const { checker, exports } = program.library();
  const typeOf = (symbol: TypeScript.Symbol): TypeScript.Type =>
    checker.getTypeOfSymbolAtLocation(symbol, exports[0].declarations![0]);
  const tag = exports.find((symbol) => symbol.name === notation);
  const options = tag && typeOf(tag).getCallSignatures().at(-1)?.parameters[1];
  return (options ? typeOf(options).getProperties() : []).map((option) => {
    const type = typeOf(option);
    const members = type.isUnion() ? type.types : [type];
    const takes = (flags: number): boolean => members.some((member) => member.flags & flags);
    return {
      name: option.name,
      documentation: ts.displayPartsToString(option.getDocumentationComment(checker)),
      choices: [
        ...members.flatMap((member) => (member.isStringLiteral() ? member.value : [])),
        ...(takes(ts.TypeFlags.BooleanLike) ? [true, false] : []),
      ],
      takesText: takes(ts.TypeFlags.String),
      takesNumber: takes(ts.TypeFlags.NumberLike),
      takesList: members.some(
        (member) => member.flags & ts.TypeFlags.Object && member.getNumberIndexType(),
      ),
    };
  });
}
