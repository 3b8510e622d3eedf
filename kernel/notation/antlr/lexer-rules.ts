import { stronglyConnectedComponents } from "../../theory/core/components";
import { withinLimits } from "../../theory/core/limits";
import { didYouMean } from "../core/near-names";
import { cited } from "../core/phrases";
import { complementOf, END, inBothCases, unionOf, withProperty } from "./characters";
import { fallingRange, membersOfSet } from "./escapes";
import { printRanges } from "./print-shape";
import { rewritten } from "./rewrite-shape";
import { choice, firstOf, isGreedy, NOTHING, repeat, sequence, set, type Shape } from "./shape";
import { type Element, namesIn, type Rule } from "./syntax";

const DEEPEST_RECURSION = 8;
const LARGEST_UNROLLED = 2000;

export function literalShape(text: string, inAnyCase: boolean): Shape {
  const codes = Array.from(text, (character) => character.codePointAt(0)!);
  return sequence(codes.map((code) => set(inAnyCase ? inBothCases(code, code) : [[code, code]])));
}

/** Writes the lexer rules out as regular expressions. */
export class LexerRules {
  /** The rules that use themselves, each with the number of levels that are followed. */
  readonly unrolled = new Map<string, number>();
  private readonly shapes = new Map<string, Shape>([["EOF", set([[END, END]])]]);

  constructor(
    rules: readonly Rule[],
    private readonly inAnyCase: boolean,
    private readonly missing: readonly string[],
  ) {
    const numbers = new Map(rules.map(({ name }, number) => [name, number]));
    const uses = rules.map((rule) => namesIn(rule).flatMap((name) => numbers.get(name) ?? []));
    for (const members of stronglyConnectedComponents(uses)) {
      const rule = rules[members[0]];
      if (members.length === 1 && !uses[members[0]].includes(members[0]))
        this.shapes.set(rule.name, this.shapeOf(rule));
      else if (members.length > 1 || !this.addAsLoop(rule))
        this.unroll(members.map((member) => rules[member]));
    }
  }

  /** The shape of a rule, or of some of its alternatives. */
  shapeOf(rule: Rule, alternatives: Rule["alternatives"] = rule.alternatives): Shape {
    const known = alternatives === rule.alternatives && this.shapes.get(rule.name);
    return known || this.build(rule, alternatives);
  }

  private build(rule: Rule, alternatives: Rule["alternatives"]): Shape {
    const inAnyCase = (rule.options.get("caseInsensitive") ?? String(this.inAnyCase)) === "true";
    return this.element({ kind: "block", alternatives, place: rule.place }, inAnyCase);
  }

  /** `A : x A | y` is x* y, if the rule uses itself only at the ends of its alternatives. */
  private addAsLoop(rule: Rule): boolean {
    const isSelf = (element?: Element): boolean =>
      element?.kind === "name" && element.text === rule.name;
    const loops: Element[][] = [];
    const exits: Element[][] = [];
    for (const elements of rule.alternatives) {
      const last = elements.at(-1);
      const isOptional = last?.kind === "repeat" && last.sign === "?" && last.greedy;
      const recurs = isSelf(isOptional ? last.body : last);
      const rest = elements.slice(0, recurs ? -1 : undefined);
      if (recurs) loops.push(rest);
      if (!recurs || isOptional) exits.push(rest);
    }
    if (namesIn({ alternatives: [...loops, ...exits] }).includes(rule.name)) return false;
    const shape = sequence([repeat(this.build(rule, loops), "*"), this.build(rule, exits)]);
    if (isGreedy(shape)) this.shapes.set(rule.name, shape);
    return isGreedy(shape);
  }

  /** No pattern can nest without bound, so the rules are put into each other while they stay small. */
  private unroll(rules: readonly Rule[]): void {
    for (const { name } of rules) this.shapes.set(name, NOTHING);
    for (let levels = 1; levels <= DEEPEST_RECURSION; levels++) {
      const build = (): Shape[] => rules.map((rule) => this.build(rule, rule.alternatives));
      const deeper = levels === 1 ? build() : withinLimits(build);
      const fits = (shape: Shape): boolean => shape.size <= LARGEST_UNROLLED && !!rewritten(shape);
      if (!deeper || (levels > 1 && !deeper.every(fits))) return;
      rules.forEach(({ name }, index) => {
        this.shapes.set(name, deeper[index]);
        this.unrolled.set(name, levels);
      });
    }
  }

  private element(element: Element, inAnyCase: boolean): Shape {
    const { place } = element;
    const shapeOf = (inner: Element): Shape => this.element(inner, inAnyCase);
    const cased = ([first, last]: readonly number[]): ReturnType<typeof inBothCases> =>
      inAnyCase ? inBothCases(first, last) : [[first, last]];
    switch (element.kind) {
      case "literal":
        return literalShape(element.text, inAnyCase);
      case "any":
        return set(complementOf([]));
      case "block":
        return choice(element.alternatives.map((elements) => sequence(elements.map(shapeOf))));
      case "repeat":
        return repeat(shapeOf(element.body), element.sign, element.greedy);
      case "range": {
        if ([element.first, element.last].some((end) => [...end].length > 1))
          throw place.error("Each end of a range is one character.", "Write, say, 'a'..'z'.");
        const ends = [element.first, element.last].map((end) => end.codePointAt(0)!);
        if (ends[0] > ends[1]) throw fallingRange(place);
        return set(cased(ends));
      }
      case "set": {
        const { ranges, properties } = membersOfSet(place);
        const plain = unionOf(ranges.map(cased));
        if (properties.length === 0) return set(plain);
        const sets = [...new Set(properties)].map((property) => {
          const characters = withProperty(property.slice(3, -1));
          return property[1] === "p" ? characters : complementOf(characters);
        });
        return set(unionOf([plain, ...sets]), `[${properties.join("")}${printRanges(plain)}]`);
      }
      case "not": {
        const body = shapeOf(element.body);
        if (!(body.kind === "choice" ? body.parts : [body]).every(({ kind }) => kind === "set"))
          throw place.error("~ needs a set of single characters.", "Write, say, ~('a' | [0-9]).");
        const spelled = body.kind === "set" && body.spelled?.replace(/^\[\^?/, invertedOpening);
        return set(complementOf(firstOf(body)), spelled || undefined);
      }
      case "name": {
        const shape = this.shapes.get(element.text);
        if (shape) return shape;
        throw place.error(
          `${cited(element.text)} is not a lexer rule.`,
          this.missing.length > 0
            ? `If it is in ${this.missing[0]}, put that file beside this one.`
            : `A lexer rule can use only rules whose names start with a capital.${didYouMean(element.text, this.shapes.keys())}`,
        );
      }
    }
  }
}

const invertedOpening = (opening: string): string => (opening === "[" ? "[^" : "[");
