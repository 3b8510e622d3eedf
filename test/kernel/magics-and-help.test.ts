import { writeFiles } from "../support/lab";
import { testSession } from "../support/session";

const { run, value, error, session, folder } = testSession();

describe("magics", () => {
  test.each([
    ["grammar", "S -> a S | \\varepsilon", "Grammar"],
    ["ebnf", 'S = { "a" } .', "Grammar"],
    ["automaton", "->() S -> a S", "Automaton"],
    ["regex", "(a|b)*", "Regex"],
    ["mealy", "-> S -> a/x S", "Mealy"],
    ["moore", "-> S/x -> a S", "Moore"],
    ["pda", "start: p\naccept: p\np -a, ε / A-> p", "Pda"],
    ["turing", "start: p\naccept: q\np -a / b, R-> q", "TuringMachine"],
  ])("%%%s binds a typed variable and shows it", async (name, text, type) => {
    expect((await run(`%%${name} X\n${text}`)).data["text/html"]).toBeDefined();
    expect(await value(`String(X) === String(${name}(${JSON.stringify(text)}))`)).toBe("true");
    expect(await error("X.nothing")).toContain(`does not exist on type '${type}'`);
  });

  test("the text is taken as it stands", async () => {
    await value('%%grammar G\nS -> "`" "${x}" "*/"');
    expect(await value('G.terminals.join(" ")')).toBe("` ${x} */");
  });

  test("options are read by their types", async () => {
    await value('%%grammar G start="T" symbols = words\nS -> T\nT -> ab');
    expect(await value('G.start + " " + G.terminals')).toBe("T ab");
    for (const list of ["0,1,x", "[0, '1', x]", '"0 1 x"']) {
      await value(`%%regex R alphabet=${list}\n0*`);
      expect(await value('R.toAutomaton().alphabet.join("|")')).toBe("0|1|x");
    }
    expect(await value("%%grammar start=T\nS -> T\nT -> a")).toContain("T");
  });

  test.each([
    ["%%gramar G", "column 1: There is no magic %%gramar."],
    ["%%grammar S -> a", 'column 13: The first line has no place for "->".'],
    ["%%grammar G'", `"G'" cannot name a variable.`],
    ["%%grammar class", '"class" cannot name a variable.'],
    ["%%grammar G begin=S", "Its options are: start, "],
    ["%%grammar G symbols=letters", /Give it (words or characters|characters or words)\./],
    ["%%grammar G start=", 'The option start cannot be "".'],
    ["%%grammar G start=S start=S", "given twice"],
  ])("%s is refused", async (line, text) => expect(await error(`${line}\nS -> a`)).toMatch(text));
});

/** `‸` marks the cursor. */
const cursor = (marked: string) => [marked.replace("‸", ""), marked.indexOf("‸")] as const;

describe("help while typing", () => {
  beforeAll(() => value("%%grammar G\nS -> a"));

  test.each([
    ["G.firstF‸", "G.firstFollow"],
    ["autom‸", "automaton"],
    ['configure({ plus: "u‸" })', 'configure({ plus: "union" })'],
    ["process.cw‸", "process.cwd"],
    ["%%gr‸", "%%grammar"],
    ["%%grammar G sta‸\nS -> a", "%%grammar G start=\nS -> a"],
    ["%%grammar G symbols=w‸", "%%grammar G symbols=words"],
  ])("Tab at %j gives %j", async (marked, completed) => {
    const [code, at] = cursor(marked);
    const { from, to, matches } = (await session().complete(code, at))!;
    expect(code.slice(0, from) + matches[0].text + code.slice(to)).toBe(completed);
  });

  test.each([
    ['load("pd‸', ["pda 1.jff", "pdas/"]],
    ["const P = load('pdas/‸')", ["two.jff"]],
    ['load("none/‸', []],
  ])("Tab at %j offers files", async (marked, offered) => {
    writeFiles(folder, { "pda 1.jff": "", "pdas/two.jff": "", "pdas/.hidden": "", "nfa.jff": "" });
    const [code, at] = cursor(marked);
    const { from, matches } = (await session().complete(code, at))!;
    expect(matches.map(({ text }) => text)).toEqual(offered);
    expect(code[from - 1]).toMatch(/["/]/);
  });

  test("Tab offers nothing internal", async () => {
    const offered = async (marked: string) =>
      (await session().complete(...cursor(marked)))!.matches.map(({ text }) => text);
    expect(await offered("G.‸")).toContain("rules");
    expect(await offered("G.‸")).not.toContain("cfg");
    expect(await offered("nerod‸")).not.toContain("$nerode");
  });

  test.each(["disp‸lay", "display‸", "display(‸)", "display(1, ‸", "display(‸"])(
    "Shift-Tab at %j shows the doc comment",
    async (marked) => {
      expect(await session().inspect(...cursor(marked))).toMatch(
        /^(function )?display\(.*\n\nShows values/,
      );
    },
  );

  test("Shift-Tab on a magic lists its options", async () => {
    expect(await session().inspect("%%grammar", 3)).toMatch(/^%%grammar \[variable][^]*start=…/);
  });

  test("half-typed code gets no help and does no harm", async () => {
    expect(await session().inspect("(((`${ <", 4)).toBeUndefined();
    expect(await value("G.start")).toBe("S");
  });
});
