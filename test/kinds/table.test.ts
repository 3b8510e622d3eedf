import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as nerode from "../../kernel";
import { KINDS } from "../../kernel/kinds/table";
import { tellKind } from "../../kernel/kinds/tell-kind";
import { renderText } from "../../kernel/render/text";
import { scratchFolder } from "../support/session";

const folder = scratchFolder();

describe.each(KINDS.map((kind) => [kind.name, kind] as const))("the kind %s", (name, kind) => {
  const text = kind.example.join("\n");
  const value = () => nerode[name](text);

  test("has a tag of its name, which gives its class", () => {
    expect(value().constructor.name).toBe(kind.className);
    expect(value().kind).toBe(kind);
  });

  test("reads back what it prints, and through a file", () => {
    expect(String(nerode[name](String(value())))).toBe(String(value()));
    save(value(), name);
    expect(nerode.load(join(folder, `${name}.txt`)).toText()).toBe(value().toText());
  });

  test("is told from its example", () => {
    expect(tellKind(text)[0]).toBe(name);
  });

  test("gives the same verdict in the browser's field as in a cell", () => {
    const { value: data } = kind.read(text, {});
    const [word] = kind.vocabulary(data).symbols;
    const inCell = value().run?.(word) ?? value().parse(word);
    const [verdict] = renderText(kind.run(data, word)).split("\n");
    expect(verdict).toBe(inCell.toText().split("\n")[0]);
  });

  test("refuses a wrong value for each of its options", () => {
    for (const option of Object.keys(kind.options)) {
      expect(() => nerode[name](text, { [option]: 5 })).toThrow(option);
    }
  });
});

function save(value: any, name: string) {
  nerode.save(value, join(folder, `${name}.txt`));
}

test("each file of the API can be the first to be loaded", () => {
  const api = join(__dirname, "..", "..", "dist", "api");
  const files = (readdirSync(api, { recursive: true }) as string[]).filter((f) =>
    f.endsWith(".js"),
  );
  const program = `for (const file of ${JSON.stringify(files)}) {
    for (const path of Object.keys(require.cache)) if (path.startsWith(process.cwd())) delete require.cache[path];
    require("./" + file);
  }`;
  expect(files.length).toBeGreaterThan(50);
  expect(execFileSync(process.execPath, ["-e", program], { cwd: api, encoding: "utf8" })).toBe("");
});

test("a transition table in LaTeX is told to be an automaton", () => {
  const table = String.raw`\begin{tabular}{c|cc} & $a$ & $b$ \\ \hline
    $\to p$ & $p$ & $q$ \\
    $*q$ & $q$ & $p$ \end{tabular}`;
  expect(tellKind(table)).toEqual(["automaton"]);
});
