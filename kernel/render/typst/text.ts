import type { Annotations, Mark, Text } from "../../view/model";
import { nestRuns, type Run, toRuns } from "../runs";
import { markSign } from "../signs";
import { breakable, call, sequence, string } from "./syntax";

function runContent(run: Run): string {
  const faces = [
    run.mono && "typewriter",
    run.italic && "slanted",
    run.bold && "heavy",
    run.muted && "muted",
    run.shift && (run.shift === "sub" ? "lowered" : "raised"),
  ];
  return faces.reduce<string>(
    (content, face) => (face ? `${face}(${content})` : content),
    breakable(run.text),
  );
}

/** Whether an italic capital or f needs a thin space, as an upright space or bracket follows it. */
function leansOn(run: Run, next: Run | undefined): boolean {
  return (
    !!run.italic &&
    /[\p{Lu}f]$/u.test(run.text) &&
    !next?.italic &&
    /^[ )\]}]/.test(next?.text ?? "")
  );
}

export function marked(mark: Mark | undefined, content: string, holder?: "block"): string {
  return mark ? call("marked", { holder }, string(mark), content) : content;
}

/** Hides or lights up a part of a working that is printed at one step. */
export function staged(lit: Annotations["lit"], content: string): string {
  return lit ? call("staged", {}, string(lit), content) : content;
}

export function typstText(text: Text): string {
  const runs = toRuns(text);
  const leaning = new Set(runs.filter((run, index) => leansOn(run, runs.at(index + 1))));
  const leaf = (run: Run): string =>
    sequence([runContent(run), ...(leaning.has(run) ? ["h(0.07em)"] : [])]);
  return sequence(
    nestRuns(runs, leaf, ({ mark, lit }, inside) => {
      const sign = markSign(mark);
      return staged(lit, marked(mark, sequence(sign ? [...inside, string(sign)] : inside)));
    }),
  );
}
