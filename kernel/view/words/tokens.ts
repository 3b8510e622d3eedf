import { limits } from "../../theory/core/limits";
import { type Input, type Place, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { omissionNote, paragraph, row, table, verdict } from "../blocks";
import type { Row, Step, View } from "../model";
import { caretView, foundText, placeText } from "./rejection";
import { code, terminal, text } from "../text";

export interface CutText {
  readonly input: Input;
  readonly alphabet: readonly string[];
  readonly places: readonly Place[];
}

const HEAD = ["Line", "Column", "Text", "Terminal"];

function tokenTable({ input, alphabet, places }: CutText, count: number, stepped: boolean): View {
  const rows = places.slice(0, count).map(({ line, column }, token): Row => {
    const symbol = input.symbols[token];
    const name =
      symbol === UNKNOWN_SYMBOL
        ? { text: "none", mark: "wrong" as const }
        : terminal(alphabet[symbol]);
    return row(
      [String(line), String(column), code(input.texts[token]), name],
      stepped ? { at: token, active: [token] } : {},
    );
  });
  return [table(HEAD, rows, { align: ["right", "right", "left", "left"] })];
}

export function tokensView(cut: CutText): View {
  const { input, alphabet } = cut;
  if (input.symbols.length === 0)
    return [paragraph("There are no tokens: the text is the empty word.")];
  const unknown = input.symbols.indexOf(UNKNOWN_SYMBOL);
  const fault = (): View => [
    verdict(
      false,
      text`At ${placeText(input, unknown)}, ${foundText(input, alphabet, unknown)} fits no terminal.`,
    ),
    ...caretView(input, unknown),
  ];
  return [
    ...(unknown < 0 ? [] : fault()),
    ...tokenTable(cut, limits.tableRows, false),
    ...omissionNote("tableRows", input.symbols.length, "tokens"),
  ];
}

export function tokensWorking(cut: CutText): View {
  const { input, alphabet } = cut;
  if (input.symbols.length === 0) return tokensView(cut);
  const steps = input.texts.slice(0, limits.shownSteps).map((found, token): Step => {
    const name = alphabet[input.symbols[token]] as string | undefined;
    const outcome =
      name === undefined
        ? text`no terminal fits ${code(found)}`
        : name === found
          ? text`the longest match is ${code(found)}, which spells a terminal`
          : text`the longest match is ${code(found)}, which fits the pattern of ${terminal(name)}`;
    return { text: text`At ${placeText(input, token)}, ${outcome}.` };
  });
  return [
    { kind: "steps", steps, body: tokenTable(cut, steps.length, true), bodySuffices: true },
    ...omissionNote("shownSteps", input.symbols.length, "tokens"),
  ];
}
