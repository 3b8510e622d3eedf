import { Cursor } from "../core/cursor";
import { cited } from "../core/phrases";
import { DOUBLE_QUOTED } from "../core/quoted";
import { Source } from "../core/source";
import { anyWhole, ARROWS, EMPTY_SET_SIGNS } from "../core/spelling";

/** The formal definition of a textbook: `G = (V, Σ, P, S)`, `V = {S, A}`, `P = {S -> a}` and so on. */

/** A member of the tuple, or what a line such as `V = {S, A}` says. */
export interface Member {
  readonly kind: "name" | "symbols" | "rules";
  /** The name, or the lines between the braces. */
  readonly lines: readonly Source[];
}

export interface Definition {
  tuple?: Member[];
  /** By {@link keyOf} their names. */
  readonly named: Map<string, Member>;
  /** The lines that are left for the rules, without the braces of their set. */
  readonly ruleLines: Source[];
  /** Whether the rules stood in braces, where commas part them. */
  rulesInSet: boolean;
}

/** `V_N`, `V_{N}` and `Vn` name one set. */
export const keyOf = (name: string): string =>
  name.replace(/[\\_{}]/g, "").replace(/(?<=.)./gu, (each) => each.toLowerCase());

const ARROW = new RegExp(anyWhole(ARROWS));
const GAP = String.raw`[^\S\n]*`;
const NAME = String.raw`\\?\p{L}[\p{L}\p{N}_'′-]{0,20}`;
const BULLET = String.raw`(?:\(?\w{1,3}[.)][^\S\n]+)?(?:[-*•][^\S\n]+)?`;
const PROSE = String.raw`(?:\p{L}[\p{L}'’-]{0,20}[,:]?[^\S\n]+){0,12}?`;
const HEAD = new RegExp(
  String.raw`(${GAP}${BULLET}${PROSE})(${NAME})${GAP}(?::=|=|:|≔)(?![=>:])${GAP}`,
  "uy",
);
const USUAL_SET =
  /^(?:[NTPRVΣ∑](?:[ntgΣσ]|[\d₀-₉]*)['′]*|Sigma|(?:non-?)?terminals|variables|alphabet)$/iu;
const USUAL_TUPLE = /^G(?:.{0,2}$|ram|\d)/;
const USUAL_RULES = /^(?:[PRG][\d₀-₉]*['′]*|productions|rules|grammar)$/i;
export const USUAL_START: RegExp = /^(?:S|start|axiome?|startsymbol|symbol)$/i;
const EMPTY_SET = new RegExp(anyWhole(EMPTY_SET_SIGNS), "y");
const BRACE = new RegExp(String.raw`${DOUBLE_QUOTED}|'[{}]'|[{}]`, "g");
const MEMBER_NAME = /<[^<>\n]+>|⟨[^⟨⟩\n]+⟩|[^\s,;(){}<>⟨⟩]+/y;
const START_NAME = new RegExp(
  String.raw`(?:<[^<>\n]+>|⟨[^⟨⟩\n]+⟩|[\p{L}\p{N}_'′]+)(?=${GAP}(?:[,;.]|//|$|(?:and|und)\s))`,
  "muy",
);
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "⟨": "⟩", "<": ">", "{": "}" };
/** Words that join the parts of a definition, in the languages of many courses. */
const JOINING =
  /^(?:and|where|with|let|be|und|mit|wobei|sei|et|avec|où|soit|y|con|donde|sea|e|dove|sia|com|onde|seja|и|где|пусть|∪)$/i;
const EXAMPLE = "G = ({S}, {a, b}, {S -> a S b, S -> ε}, S)";

/** Takes the tuple and the sets out of a grammar's lines. They may go over several lines. */
export function readDefinition(lines: readonly Source[]): Definition {
  return new DefinitionReader(lines).read();
}

class DefinitionReader {
  private readonly definition: Definition = { named: new Map(), ruleLines: [], rulesInSet: false };
  private readonly text: string;
  private readonly cursor: Cursor;
  private readonly starts: number[] = [];
  private hasRuleSet = false;

  constructor(private readonly lines: readonly Source[]) {
    lines.reduce((start, { text }) => (this.starts.push(start), start + text.length + 1), 0);
    this.text = lines.map(({ text }) => text).join("\n");
    this.cursor = new Cursor(Source.of(this.text));
  }

  read(): Definition {
    const { cursor, definition } = this;
    while (cursor.offset < this.text.length) {
      const lineStart = cursor.offset;
      while (this.statement()) cursor.take(/[^\S\n]*(?:[,;.:∪][^\S\n]*)*/y);
      if (cursor.offset > lineStart) this.passOver(cursor.take(BEFORE_RULE)?.[0] ?? "");
      const from = cursor.offset;
      cursor.take(/[^\n]*/y);
      const [rest] = this.between(from, cursor.offset);
      if (from === lineStart || ARROW.test(rest.text)) definition.ruleLines.push(rest);
      else this.passOver(rest.text.replace(/\/\/.*/, ""));
      cursor.offset++;
    }
    return definition;
  }

  /** The parts of the lines between two offsets. */
  private between(from: number, to: number): Source[] {
    const { lines, starts } = this;
    let [first, last] = [0, lines.length - 1];
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      [first, last] = starts[middle] <= from ? [middle, last] : [first, middle - 1];
    }
    const parts: Source[] = [];
    for (let at = first; at < lines.length && starts[at] <= to; at++) {
      const { length } = lines[at].text;
      parts.push(
        lines[at].slice(Math.max(0, from - starts[at]), Math.min(length, to - starts[at])),
      );
    }
    return parts;
  }

  private errorAt(offset: number, reason: string, fix: string): Error {
    const at = Math.min(offset, this.text.length - 1);
    return this.between(at, at + 1)[0].error(reason, fix);
  }

  private passOver(prose: string): void {
    const words = prose
      .replace(/^\s*\(?\w{1,3}[.)]/, "")
      .split(/[\s,;:.•*-]+/)
      .filter((word) => word !== "");
    if (words.every((word) => JOINING.test(word))) return;
    this.lines[0].notes.add(`${cited(prose.trim())} is passed over, as text round the definition.`);
  }

  /** Reads one part of the definition, if one comes next. */
  private statement(): boolean {
    const { cursor } = this;
    const from = cursor.offset;
    const [, prose = "", name] = cursor.take(HEAD) ?? [];
    const found = name === undefined ? this.unnamed() : this.valueOf(keyOf(name));
    if (!found) cursor.offset = from;
    else if (!/^(?:start|initial)\s+$/i.test(prose)) this.passOver(prose);
    return found;
  }

  /** `({S}, {a}, P, S)` or `{S -> a}`, before any rule. */
  private unnamed(): boolean {
    const { cursor, definition } = this;
    if (definition.ruleLines.length > 0 && !this.hasRuleSet) return false;
    cursor.take(/[^\S\n]*/y);
    if (cursor.sees(/[(⟨<]\s*\{[^{}]*\}\s*,/y)) return this.tuple();
    if (!cursor.sees(OPENS_RULES) || this.endOfSet() === undefined) return false;
    return this.set().kind === "rules";
  }

  private valueOf(key: string): boolean {
    const { cursor, definition } = this;
    const { tuple, named } = definition;
    const inTuple = tuple?.some(
      ({ kind, lines }) => kind === "name" && keyOf(lines[0].text) === key,
    );
    if (cursor.sees(OPENS_TUPLE) && (USUAL_TUPLE.test(key) || cursor.sees(/[(⟨<]\s*\{/y)))
      return this.tuple();
    const from = cursor.offset;
    const isKnown = inTuple || USUAL_SET.test(key);
    // R1: before a rule is its label.
    const isHeading = USUAL_RULES.test(key) && (!/^[PR]\d/i.test(key) || cursor.sees(/$/my));
    let member: Member;
    if (cursor.sees(/\s*\{/y) && (isKnown || USUAL_RULES.test(key))) {
      cursor.take(/\s*/y);
      member = this.set();
    } else if (isKnown && cursor.take(EMPTY_SET)) {
      member = { kind: "symbols", lines: this.between(from, from) };
    } else if ((inTuple || isHeading) && cursor.sees(RULES_FOLLOW)) {
      member = { kind: "rules", lines: this.between(from, from) };
    } else if ((inTuple || USUAL_START.test(key)) && (tuple || named.size > 0 || key !== "S")) {
      if (!cursor.take(START_NAME)) return false;
      member = { kind: "name", lines: this.between(from, cursor.offset) };
    } else return false;
    const twin = [...named].find(
      ([other, { kind }]) => other === key || (kind === "rules" && member.kind === "rules"),
    );
    if (twin && !(twin[0][0] === "G" && key[0] !== "G")) throw this.secondGrammar(from);
    named.set(key, member);
    return true;
  }

  private secondGrammar(at: number): Error {
    const fix = "Give each grammar a cell of its own, and each of its sets one definition.";
    return this.errorAt(at, "This part of the grammar is already defined above.", fix);
  }

  private tuple(): boolean {
    const { cursor, definition } = this;
    const from = cursor.offset++;
    if (definition.tuple) throw this.secondGrammar(from);
    const members: Member[] = [];
    do {
      cursor.take(/\s*/y);
      // A member may be named in place, as in (N = {S}, …).
      cursor.take(/\p{L}[\p{L}\p{N}_]*\s*=\s*(?=\{)/uy);
      const at = cursor.offset;
      if (cursor.sees(/\{/y)) members.push(this.set());
      else if (cursor.take(EMPTY_SET))
        members.push({ kind: "symbols", lines: this.between(at, at) });
      else if (cursor.take(MEMBER_NAME))
        members.push({ kind: "name", lines: this.between(at, cursor.offset) });
      else break;
    } while (cursor.take(/\s*[,;]/y));
    cursor.take(/\s*/y);
    if (this.text[cursor.offset] !== CLOSERS[this.text[from]]) {
      const reason = "A comma or the end of the tuple is expected here.";
      throw this.errorAt(cursor.offset, reason, `Write it as in ${EXAMPLE}.`);
    }
    if (members.length !== 4) {
      const reason = `A grammar is a tuple of 4 members, and this one has ${members.length}.`;
      const fix = `Give its nonterminals, terminals, rules and start symbol, as in ${EXAMPLE}.`;
      throw this.errorAt(from, reason, fix);
    }
    cursor.offset++;
    definition.tuple = members;
    return true;
  }

  private endOfSet(): number | undefined {
    BRACE.lastIndex = this.cursor.offset;
    for (let open = 0, match; (match = BRACE.exec(this.text));) {
      if (match[0] === "{") open++;
      else if (match[0] === "}" && --open === 0) return match.index;
    }
    return undefined;
  }

  private set(): Member {
    const { cursor, definition } = this;
    const [from, to] = [cursor.offset, this.endOfSet()];
    if (to === undefined) {
      const fix = 'End the set with }. For a brace as a terminal, write "{" or "}".';
      throw this.errorAt(from, "This brace is not closed.", fix);
    }
    cursor.offset = to + 1;
    const lines = this.between(from + 1, to);
    const inside = this.text.slice(from + 1, to);
    const arePairs = OPENS_PAIRS.test(inside) && !ARROW.test(inside);
    if (!arePairs && !HOLDS_RULE.test(inside)) return { kind: "symbols", lines };
    definition.rulesInSet = this.hasRuleSet = true;
    for (const line of lines) {
      const rules = arePairs
        ? line.replace(PAIR, ([, left, right]) => `${left} -> ${right}`)
        : line;
      if (/\S/.test(rules.text)) definition.ruleLines.push(rules.trim());
    }
    return { kind: "rules", lines };
  }
}

const OPENS_TUPLE = /[(⟨<]|\{(?=\s*\{|(?:\s*[^\s,{}]+\s*,){3}\s*[^\s,{}]+\s*\})/y;
const BEFORE_RULE = new RegExp(
  String.raw`(?:\p{Ll}{1,20} +){0,8}\p{Ll}{3,20}:? +(?=[^\s:]{1,40}${GAP}${ARROW.source})`,
  "uy",
);
const OPENS_RULES = new RegExp(String.raw`\{\s*[^\s{}][^{}\n]{0,60}?${ARROW.source}`, "y");
const RULES_FOLLOW = new RegExp(String.raw`$|[^\s{}=:][^{}\n=:]{0,60}?${ARROW.source}`, "my");
/** In a set of terminals, an arrow stands between commas or quotes. */
const HOLDS_RULE = new RegExp(String.raw`[^\s,"'-]'*\s{0,80}${ARROW.source}`);
/** Some books write the rule `S -> a S` as the pair `(S, a S)`. */
const OPENS_PAIRS = /^\s*\(\s*[^\s,()]+\s*,[^,]+\)\s*(?:,|$)/;
const PAIR = /\(\s*([^\s,()]+)\s*,([^,]+)\)(?=\s*(?:,|$))/g;
