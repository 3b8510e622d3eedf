import type { Conventions } from "../../theory/core/conventions";
import { limits } from "../../theory/core/limits";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { endMarkerName } from "../../theory/grammars/end-marker";
import type { Lookaheads } from "../../theory/grammars/lookaheads";
import { type Evidence, LookaheadEvidence } from "../../theory/grammars/why";
import { readInput, type Word, type WordInput } from "../../theory/words/input";
import { paragraph } from "../blocks";
import type { Annotations, Text, View } from "../model";
import { annotated, counted, EPSILON_SIGN, join, muted, set, sub, terminal, text } from "../text";
import { evidenceView } from "./evidence";
import { emptyLanguageNote, endMarkerNote, uselessSymbolsNote } from "./notes";
import { inProse, memberText, symbolsSpelling } from "./spelling";

/** First of a string of symbols, or Follow of the one nonterminal in `symbols`. */
export interface SetName {
  readonly kind: "First" | "Follow";
  readonly symbols: readonly number[];
}

/** Up to these sizes of grammar and output, a click on a member opens its derivation. */
const MOST_RULES_WITH_DETAILS = 80;
const MOST_DETAILS = 200;
const MOST_DETAIL_STEPS = 16;

/** The sets of one table show at most `limits.tableRows` times this many symbols. */
const SYMBOLS_PER_ROW = 25;

/** Writes look-ahead words and their sets by the conventions of one result. */
export class LookaheadStyle {
  readonly cfg: Cfg;
  readonly endName: string;
  private readonly gap: string;
  private readonly finder: LookaheadEvidence;
  private alphabet: string[] | undefined;

  constructor(
    readonly sets: Lookaheads,
    readonly conventions: Pick<Conventions, "endMarker" | "epsilonInFirst">,
  ) {
    const { cfg } = sets;
    this.cfg = cfg;
    this.endName = endMarkerName(cfg, conventions.endMarker);
    const isLetter = (name: string): boolean => /^[\p{L}\p{N}]$/u.test(name);
    this.gap = this.endName.length === 1 && terminalNames(cfg).every(isLetter) ? "" : " ";
    this.finder = new LookaheadEvidence(sets);
  }

  /** The members in the order shown. ε is left out if First is to go without it. */
  shown(words: Iterable<string>): string[] {
    return this.sets.sorted(words).filter((word) => word !== "" || this.conventions.epsilonInFirst);
  }

  members({ kind, symbols }: SetName): string[] {
    return this.shown(kind === "First" ? this.sets.firstOf(symbols) : this.sets.follow(symbols[0]));
  }

  word(packed: string): Word {
    return this.names(this.sets.packer.unpack(packed));
  }

  /** The symbol past the last is the end marker, which is left out if it is ε. */
  names(symbols: readonly number[]): Word {
    const silent = this.endName === EPSILON_SIGN && symbols.at(-1) === this.cfg.names.length;
    return (silent ? symbols.slice(0, -1) : symbols).map(
      (symbol) => this.cfg.names[symbol] ?? this.endName,
    );
  }

  /** Cuts a word that the user gives into terminals and the end marker. */
  read(word: WordInput): Word {
    this.alphabet ??= [...terminalNames(this.cfg), ...this.word(this.sets.end)];
    return readInput(word, this.alphabet).texts;
  }

  /** The one of these packed words that is written as `word`. */
  find(packed: Iterable<string>, word: Word): string | undefined {
    const key = JSON.stringify(word);
    return [...packed].find((each) => JSON.stringify(this.word(each)) === key);
  }

  wordText(packed: string, spell: (name: string) => Text = terminal): Text {
    const names = this.word(packed);
    if (names.length === 1) return spell(names[0]);
    return names.length === 0 ? EPSILON_SIGN : join(names.map(spell), this.gap);
  }

  /** A word inside a sentence. */
  prose(packed: string): Text {
    return inProse(this.word(packed), this.wordText(packed));
  }

  /** At most `most` of the members, with their number if there are more. */
  setText(
    members: readonly string[],
    most: number = limits.tableRows,
    annotate?: (word: string) => Annotations | undefined,
  ): Text {
    const parts = members.slice(0, most).map((word) => {
      const annotations = annotate?.(word);
      return annotations
        ? annotated(this.wordText(word, memberText), annotations)
        : this.wordText(word, memberText);
    });
    if (members.length <= most) return set(parts);
    return [set([...parts, "…"]), muted(` (${counted(members.length, "word")})`)];
  }

  /** How many members of each of these sets a table has room for. */
  membersPerSet(sizes: readonly number[]): number {
    const room = (limits.tableRows * SYMBOLS_PER_ROW) / this.sets.k;
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
    let most = limits.tableRows;
    while (most > 2 && sizes.reduce((sum, size) => sum + Math.min(size, most), 0) > room) {
      most = Math.floor(0.8 * Math.min(most, largest));
    }
    return Math.max(most, 1);
  }

  /** `First`, or `First₂` for k = 2. */
  label(kind: SetName["kind"]): Text {
    return this.sets.k === 1 ? kind : [kind, sub(String(this.sets.k))];
  }

  nameText({ kind, symbols }: SetName): Text {
    return text`${this.label(kind)}(${symbolsSpelling(this.cfg, symbols)})`;
  }

  evidence({ kind, symbols }: SetName, word: string): Evidence {
    return (
      kind === "First" ? this.finder.first(symbols, word) : this.finder.follow(symbols[0], word)
    )!;
  }

  /** "b ∈ First(A), since A derives a form that starts with b", without a full stop. */
  claim(name: SetName, word: string): Text {
    const subject = symbolsSpelling(this.cfg, name.symbols);
    const ends = word.endsWith(this.sets.end);
    const seen = this.prose(ends ? word.slice(0, -1) : word);
    let reason = text`${subject} can start with ${seen}`;
    if (name.kind === "Follow") {
      reason = text`${seen} can come right after ${subject}${ends ? " and end the input" : ""}`;
      if (word === this.sets.end) reason = text`${subject} can stand at the end`;
    } else if (word.length < this.sets.k) reason = text`${subject} derives ${seen}`;
    return text`${this.prose(word)} ∈ ${this.nameText(name)}, as ${reason}`;
  }

  /** The sets for the cells of one table: shortened if they are many, with derivations if few. */
  cells(names: readonly SetName[]): { texts: Text[]; shortened: boolean } {
    const all = names.map((name) => this.members(name));
    const total = all.reduce((sum, members) => sum + members.length, 0);
    const most = this.membersPerSet(all.map((members) => members.length));
    const detailed = this.cfg.rules.length <= MOST_RULES_WITH_DETAILS && total <= MOST_DETAILS;
    const detail = (name: SetName, word: string): Annotations => ({
      detail: [
        paragraph(text`${this.claim(name, word)}:`),
        ...evidenceView(this.cfg, this.evidence(name, word), MOST_DETAIL_STEPS),
      ],
    });
    return {
      texts: all.map((members, index) =>
        this.setText(members, most, detailed ? (word) => detail(names[index], word) : undefined),
      ),
      shortened: all.some((members) => members.length > most),
    };
  }

  /** Notes on an empty language, useless symbols and a renamed end marker. */
  notes(withEndMarker: boolean = true): View {
    return [
      ...emptyLanguageNote(this.cfg),
      ...uselessSymbolsNote(this.cfg),
      ...(withEndMarker ? endMarkerNote(this.cfg, this.conventions.endMarker) : []),
    ];
  }
}
