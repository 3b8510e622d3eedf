import { languageKind, languageParts } from "../../../kernel/kinds/languages";
import { readStored } from "../../../kernel/kinds/stored";
import { kindNamed } from "../../../kernel/kinds/table";
import { LimitError, limits } from "../../../kernel/theory/core/limits";
import { fitView } from "../../../kernel/view/fitting/fit";
import { messageOf } from "../live/dom";
import { type RunReply, type RunRequest, TOO_MUCH_WORK } from "./protocol";
import { verdictTable, wordsIn } from "./word-list";

// A tab has less memory to spare than a kernel. But a run is never saved, so it may be larger.
Object.assign(limits, { states: 100_000, items: 3_000_000, outputSize: 4_000_000 });

function reply({ notation, source, word, game }: RunRequest): RunReply {
  const kind = kindNamed(notation);
  if (!kind) return { error: "This version of Nerode cannot run it. Run the cell again." };
  try {
    if (game) {
      const { membership } = readStored(languageKind, source, {}).value;
      return {
        view: [{ kind: "side-by-side", columns: languageParts().playGame(membership, game) }],
      };
    }
    const { value } = readStored(kind, source, {});
    const words = wordsIn(word, kind, value, source);
    const whole =
      words.length > 1
        ? verdictTable(words, (one) => kind.run(value, one))
        : kind.run(value, words[0]);
    return fitView(whole, (view) => ({ output: { view }, size: JSON.stringify(view).length }));
  } catch (error) {
    return { error: error instanceof LimitError ? TOO_MUCH_WORK : messageOf(error) };
  }
}

onmessage = ({ data }: MessageEvent<RunRequest>) => postMessage(reply(data));
