import { anyWhole, ARROWS, EPSILONS } from "../core/spelling";

/** How the edges of state diagrams are labelled, where that differs from the machines' notation. */

export const MACHINE_NAMES = ["automaton", "mealy", "moore", "pda", "turing"] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

/** A longer line is left to the machine's own reader. */
const LONGEST_LINE = 400;
const PART = new RegExp(String.raw`"(?:\\.|[^"\\])*"|(?<arrow>${anyWhole(ARROWS)}|↦)|[^]`, "gu");

/**
 * A line in which each quoted name is one private letter and each arrow is →, so that patterns
 * need not know of either, and the function that puts the names back.
 */
function masked(line: string): [plain: string, unmask: (text: string) => string] {
  const quoted: string[] = [];
  const plain = line.replace(PART, (part, arrow?: string) => {
    if (arrow) return "→";
    if (part.length < 2 || part[0] !== '"') return part;
    if (!quoted.includes(part)) quoted.push(part);
    return String.fromCharCode(0xe100 + quoted.indexOf(part));
  });
  const unmask = (text: string): string =>
    text.replace(/[\uE100-\uE2FF]/g, (letter) => quoted[letter.charCodeAt(0) - 0xe100] ?? letter);
  return [plain, unmask];
}

/** A label is plain text by now, so these signs must not be taken for LaTeX or Markdown again. */
export const withSignsQuoted = (label: string): string =>
  label.replace(/"(?:\\.|[^"\\]){0,200}"|(?<![^\s,·/{|])[$~&`*](?![^\s,·/}|])/g, (sign) =>
    sign.length > 1 ? sign : `"${sign}"`,
  );

const FIELD = String.raw`[^,;/:|→]+`;
const DIVIDER = "[;/:|→]";
const DIRECTIONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:L|l|[Ll]eft|←|⇐|◁|<|[-−]1)$/, "L"],
  [/^(?:R|r|[Rr]ight|→|▷|>|\+1)$/, "R"],
  [/^(?:S|N|[Ss]tay|↓|[-−])$/, "S"],
];
const DIRECTION = String.raw`[LRSN←⇐◁<→▷>↓]|(?<=[,;/:|→ ])(?:[lr]|[Ll]eft|[Rr]ight|[Ss]tay|[-−]1?|\+1)`;
const TAPE_SYMBOL = String.raw`[^,;/:|→\s·]+?`;
const READS = String.raw`\{?${TAPE_SYMBOL}(?: ?, ?${TAPE_SYMBOL})*\}?`;

/** One whole move of each kind. The groups are its parts, in the order of our notation. */
const WHOLE: Readonly<Partial<Record<MachineName, readonly RegExp[]>>> = {
  mealy: [new RegExp(`^([^;/:|→]+)${DIVIDER}(${FIELD})$`)],
  pda: [
    new RegExp(String.raw`^\((${FIELD}),(${FIELD})\) ?[,;/:|→]? ?(${FIELD})$`),
    new RegExp(`^(${FIELD})[,;/:|](${FIELD})[,;/:|→](${FIELD})$`),
    new RegExp(`^([^,;/:|→ ]+) (${FIELD})${DIVIDER}(${FIELD})$`),
    new RegExp(String.raw`^([^,;/:|→[]+)\[(${FIELD})${DIVIDER}(${FIELD})\]$`),
  ],
  turing: [
    new RegExp(String.raw`^(${READS}) ?${DIVIDER} ?()(${DIRECTION})$`),
    new RegExp(
      String.raw`^(${READS}) ?${DIVIDER} ?\(?(${TAPE_SYMBOL}) ?[,;/:|·]? ?(${DIRECTION})\)?$`,
    ),
    new RegExp(String.raw`^(${TAPE_SYMBOL}) ?, ?(?:(${TAPE_SYMBOL}) ?, ?)?(${DIRECTION})$`),
  ],
};

function partsOf(move: string, kind: MachineName): string[] | undefined {
  const typed = move.trim();
  // In `(,Z/(Z` and `),(/ε` the brackets are symbols.
  for (const text of [/^[([⟨]([^()]*,[^()]*)[)\]⟩]$/.exec(typed)?.[1].trim(), typed]) {
    for (const pattern of text === undefined ? [] : (WHOLE[kind] ?? [])) {
      const parts = pattern
        .exec(text!)
        ?.slice(1)
        .map((part = "") => part.trim());
      if (parts?.every((part, at) => part !== "" || (kind === "turing" && at === 1))) return parts;
    }
  }
  return undefined;
}

/** The parts of each move on a line, which may have several. Undefined if it has another form. */
function movesIn(line: string, kind: MachineName): string[][] | undefined {
  const size = kind === "mealy" ? 1 : 2;
  const cuts = [
    line.split(/(?<=\)) ?[,;]? ?(?=\()/),
    ...[/;/, /\|/, /,/, /[,;] /, /(?<![,;/:|→]) (?![,;/:|→])/].map((separator) =>
      line.split(separator),
    ),
    line.match(new RegExp(`(?:[^,]+,){${size - 1}}[^,]+`, "g")) ?? [],
  ].filter((cut) => cut.length > 1 && cut.join("").length >= line.replace(/[,;| ]/g, "").length);
  // On a tape, `a/b,R; c/d,L` is one move of two heads.
  const candidates =
    kind === "turing" ? cuts.filter((cut) => !line.includes(";") || cut[0].endsWith(")")) : cuts;
  return [[line], ...candidates]
    .map((cut) => cut.map((move) => partsOf(move, kind)))
    .find((moves): moves is string[][] => moves.every((parts) => parts !== undefined));
}

const trimmed = (line: string): string =>
  line
    .replace(/\s+/g, " ")
    .trim()
    .replace(/(?<=[^\s,;/]) ?[,;]$/, "");
const isEmpty = (part: string): boolean => EPSILONS.includes(part);

/** The kind of machine that most of the labels fit. A Moore machine's are those of an automaton. */
export function kindOfLabels(labels: readonly string[]): MachineName {
  const lines = labels.map((label) => masked(trimmed(label.slice(0, LONGEST_LINE)))[0]);
  const most = (fits: (line: string) => unknown): boolean =>
    2 * lines.filter(fits).length > lines.length;
  const isDivided = (line: string): boolean =>
    /.[/→:]/.test(line) || /,.*[;|]|[;|].*,|;.*;/.test(line);
  const [tape, stack] = (["turing", "pda"] as const).map((kind) =>
    lines.flatMap((line) => movesIn(line, kind) ?? []),
  );
  const severalTapes = (line: string): boolean => /[/→].*,\s*[LRS]\s*[;,].*[LRS]$/.test(line);
  const hasEmpty = stack.some((parts) => parts.some(isEmpty));
  const isOnTape = (line: string): unknown => severalTapes(line) || movesIn(line, "turing");
  // `a/R` is more often an output than a move of the head, and `a, X / S` can push S.
  if (
    most(isOnTape) &&
    (tape.some(([, write]) => write !== "") ||
      lines.some(severalTapes) ||
      (lines.every(isOnTape) && lines.some((line) => /[→;]/.test(line))))
  )
    if (!hasEmpty || (lines.every(isOnTape) && stack.every(([, , push]) => !isEmpty(push))))
      return "turing";
  // In `go/A|B` the bar parts outputs. No book sets a pushdown move so.
  if (!hasEmpty && most((line) => /^[^,;|/]+\/[^,;|/→]+\|/.test(line))) return "mealy";
  if (
    most((line) => movesIn(line, "pda")) &&
    (most(isDivided) || stack.some(([, ...strings]) => strings.some(isEmpty)))
  )
    if (!most((line) => /^[^,]*[/→][^,]*,[^,]*[/→]/.test(line))) return "pda";
  return most((line) => /.[/→:]./.test(line)) ? "mealy" : "automaton";
}

/** Each line of all the labels of a diagram, as the labels of its moves in the notation of `kind`. */
export function movesOfLabels(lines: readonly string[], kind: MachineName): string[][] {
  const read = lines.map((typed) => {
    const [line, unmask] = typed.length > LONGEST_LINE ? [typed, String] : masked(trimmed(typed));
    const moves = typed.length > LONGEST_LINE ? undefined : movesIn(line, kind);
    return { line, unmask, moves };
  });
  const all = read.flatMap(({ moves }) => moves ?? []);
  const known = new Set(all.flatMap(([input, pop]) => [input, pop]));
  const written = ([first, second, third]: readonly string[]): string => {
    if (kind === "mealy") return `${choices(first)} / ${second}`;
    if (kind === "pda") return `${first}, ${spaced(second, known)} / ${spaced(third, known)}`;
    const direction = DIRECTIONS.find(([pattern]) => pattern.test(third))![1];
    return `${first} / ${second === "" ? "" : `${second}, `}${direction}`;
  };
  return read.map(({ line, unmask, moves }) =>
    (moves?.map(written) ?? [kind === "automaton" || kind === "moore" ? choices(line) : line]).map(
      (label) => unmask(withSignsQuoted(label)),
    ),
  );
}

/** Whether a pushdown automaton seems labelled `X, a / Y`: it pushes first parts, and no second. */
export function namesStackFirst(lines: readonly string[]): boolean {
  const moves = lines.flatMap((line) =>
    line.length > LONGEST_LINE || line.includes('"')
      ? []
      : (movesIn(masked(trimmed(line))[0], "pda") ?? []),
  );
  const pushed = [...new Set(moves.map(([, , push]) => push))].join(" ").slice(0, LONGEST_LINE);
  const [firsts, seconds] = [0, 1].map((part) =>
    moves.map((move) => move[part]).filter((each) => !isEmpty(each)),
  );
  const isPushed = (symbol: string): boolean => pushed.includes(symbol);
  return firsts.some(isPushed) && new Set(seconds).size > 1 && !seconds.some(isPushed);
}

/** `a, …, z` is the range `a-z`, and `a; b`, `a ∪ b` and `a or b` are choices. */
function choices(line: string): string {
  if (line.length > LONGEST_LINE) return line;
  return line
    .replace(/^[^\s∪](?: ?∪ ?[^\s∪])+$/, (union) => union.replace(/ ?∪ ?/g, ", "))
    .replace(/(?<=[^\s,;]) ?(?:;| or ) ?(?=[^\s,;])/g, ", ")
    .replace(
      /(?<![^\s,{])(\w)(?: ?, ?\w){0,2} ?,? ?(?:…|\.{2,3}) ?,? ?(\w)(?![^\s,}])/g,
      (all, first, last) => (isRun(all.match(/\w/g)!.slice(0, -1)) ? `${first}-${last}` : all),
    );
}

const isRun = (letters: readonly string[]): boolean =>
  letters.every((letter, at) => letter.charCodeAt(0) === letters[0].charCodeAt(0) + at);

/** A string of stack symbols with spaces between them, if each is read or popped somewhere. */
function spaced(string: string, known: ReadonlySet<string>): string {
  const symbols = string.match(/\p{L}\p{M}*\d*'*|[^\s·]/gu) ?? [];
  const isCut =
    !known.has(string) && !isEmpty(string) && symbols.every((symbol) => known.has(symbol));
  return isCut ? symbols.join(" ") : string.replace(/(?<=.)·(?=.)/g, " ").replaceAll("$", " $ ");
}
