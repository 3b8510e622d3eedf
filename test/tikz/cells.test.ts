import { inspect } from "../../extension/src/lab/editor/reading";
import { tokensOf } from "../../extension/src/lab/editor/tokens";
import { automatonKind } from "../../kernel/kinds/automata";
import { testSession } from "../support/session";

const PICTURE = String.raw`% \usetikzlibrary{automata}
\begin{tikzpicture}[>=stealth']
  \node[state, initial] (p) {$\underline{p}$}; \node[state, accepting] (q) at (2,0) {$q_1$};
  \path[->] (p) edge node {$a, \#$} (q); % it's "done
\end{tikzpicture}`;

describe("in a cell", () => {
  const { value } = testSession();

  test.each([`%%automaton A\n${PICTURE}`, `const A = automaton\`${PICTURE}\`;`])(
    "%s",
    async (cell) => {
      await value(cell);
      expect(await value('A.accepts("#")')).toBe("true");
    },
  );
});

test("the editor underlines a fault of a picture, and nothing in a sound one", () => {
  expect(inspect(automatonKind, PICTURE).error).toBeUndefined();
  const faulty = PICTURE.replace("(q);", "(r);");
  const from = faulty.indexOf("r);");
  expect(inspect(automatonKind, faulty).error?.range).toEqual({ from, to: from + 1 });
});

test("the editor colours a picture as TikZ", () => {
  const tokens = tokensOf(automatonKind, PICTURE, inspect(automatonKind, PICTURE).vocabulary);
  const textsOf = (kind: string) =>
    tokens.filter((token) => token.kind === kind).map(({ from, to }) => PICTURE.slice(from, to));
  expect(textsOf("comment")).toEqual([PICTURE.split("\n")[0], `% it's "done`]);
  expect(textsOf("name")).toEqual(["p", "q", "p", "q"]);
});
