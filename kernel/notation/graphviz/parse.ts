import { enforceLimit } from "../../theory/core/limits";
import { getOrAdd } from "../../theory/core/maps";
import { Cursor } from "../core/cursor";
import type { Source } from "../core/source";
import { nextToken, type Token } from "./scan";

/** The attributes that bear on what a diagram says. The others are dropped. */
const KEPT = [
  ...(["label", "xlabel", "headlabel", "taillabel", "shape", "peripheries", "style"] as const),
  ...(["color", "width", "height", "pos", "dir"] as const),
];

export type Attributes = { [Name in (typeof KEPT)[number]]?: Token };

export interface DotNode {
  readonly id: string;
  readonly attributes: Attributes;
  readonly place: Source;
}

export interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly attributes: Attributes;
  readonly place: Source;
}

/** A directed graph, with the defaults applied and the subgraphs dissolved. */
export interface DotGraph {
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
}

/** The graph or a subgraph. A subgraph that is opened again by its name goes on where it was. */
class Scope {
  readonly defaults: Record<"node" | "edge" | "graph", Attributes> = {
    node: {},
    edge: {},
    graph: {},
  };
  readonly members = new Set<DotNode>();
  readonly subgraphs = new Map<string, Scope>();
}

/** A default gives one text to any number of nodes or edges, and each of them pays for it. */
const costOf = (attributes: Attributes): number =>
  Object.values(attributes).reduce((sum, { text }) => sum + 10 * text.length, 20);

/** Reads the first graph of a DOT text. */
export function parseDot(source: Source): DotGraph {
  return new Parser(source).graph();
}

class Parser {
  private readonly cursor: Cursor;
  private next: Token;
  /** The open scopes, the innermost last. */
  private readonly scopes: Scope[] = [];
  private readonly nodes = new Map<string, DotNode>();
  /** A strict graph has one edge for each pair of nodes, and its keys say which. */
  private readonly edges = new Map<string | number, DotEdge>();
  private isStrict = false;
  private work = 0;

  constructor(private readonly source: Source) {
    this.cursor = new Cursor(source);
    this.next = nextToken(this.cursor);
  }

  graph(): DotGraph {
    this.isStrict = this.take("strict") !== undefined;
    if (this.sees("graph")) {
      throw this.next.place.error(
        "The edges of this graph have no direction, so it is not an automaton.",
        "Start with digraph, and write each edge as p -> q.",
      );
    }
    this.expect("digraph", "The word digraph");
    if (this.sees("name", "html")) this.name();
    this.body(new Scope());
    if (this.sees("strict", "digraph", "graph"))
      this.source.notes.add("This file has several graphs, and the first is read.");
    else if (!this.sees("end", ";")) this.fail("The end of the file");
    return { nodes: [...this.nodes.values()], edges: [...this.edges.values()] };
  }

  private body(scope: Scope): void {
    this.expect("{", "A {");
    enforceLimit("nesting", this.scopes.push(scope), "Reading the subgraphs");
    while (!this.take("}")) {
      if (this.sees("end")) this.fail("A }");
      if (!this.take(";")) this.statement(scope);
    }
    this.scopes.pop();
  }

  private statement(scope: Scope): void {
    const { kind, place } = this.next;
    if (kind === "node" || kind === "edge" || kind === "graph") {
      this.take(kind);
      if (!this.sees("[")) this.fail("A [");
      return void Object.assign(scope.defaults[kind], this.attributes());
    }
    const first = this.sees("name", "html") ? this.name() : undefined;
    if (first && this.take("=")) return void this.name();
    const ends = [this.operand(scope, first)];
    while (this.take("->")) ends.push(this.operand(scope));
    if (this.sees("--")) this.fail("In a digraph, ->");
    const own = this.attributes();
    const whole = this.source.part({ from: place.from, to: this.next.place.from }).trim();
    if (ends.length === 1 && first) for (const node of ends[0]) Object.assign(node.attributes, own);
    const inherited = this.inherited("edge");
    const cost = costOf({ ...inherited, ...own });
    for (let index = 1; index < ends.length; index++) {
      this.spend(cost * ends[index - 1].size * ends[index].size);
      for (const from of ends[index - 1]) {
        for (const to of ends[index]) {
          const key = this.isStrict ? JSON.stringify([from.id, to.id]) : this.edges.size;
          const edge = (): DotEdge => ({ from, to, attributes: { ...inherited }, place: whole });
          Object.assign(getOrAdd(this.edges, key, edge).attributes, own);
        }
      }
    }
  }

  /** A list of nodes, or those of a subgraph. */
  private operand(scope: Scope, first?: Token): ReadonlySet<DotNode> {
    if (!first && this.sees("subgraph", "{")) {
      const name = this.take("subgraph") && this.sees("name", "html") ? this.name() : undefined;
      const inner = name ? getOrAdd(scope.subgraphs, name.text, () => new Scope()) : new Scope();
      this.body(inner);
      return inner.members;
    }
    const nodes = new Set([this.node(first ?? this.name())]);
    while (this.take(",")) nodes.add(this.node(this.name()));
    return nodes;
  }

  /** A node takes the defaults that hold where it is first named. */
  private node({ text: id, place }: Token): DotNode {
    while (this.take(":")) this.name();
    const node = getOrAdd(this.nodes, id, () => ({
      id,
      place,
      attributes: this.inherited("node"),
    }));
    for (const scope of this.scopes) scope.members.add(node);
    this.spend(costOf(node.attributes) + this.scopes.length);
    return node;
  }

  private inherited(kind: "node" | "edge"): Attributes {
    return Object.assign({}, ...this.scopes.map(({ defaults }) => defaults[kind]));
  }

  private attributes(): Attributes {
    const attributes: Attributes = {};
    while (this.take("[")) {
      while (!this.take("]")) {
        if (!this.sees("name")) this.fail("An attribute or a ]");
        const { text } = this.name();
        this.expect("=", "An =");
        const value = this.name();
        const kept = KEPT.find((name) => name === text);
        if (kept) attributes[kept] = value;
        if (!this.take(",")) this.take(";");
      }
    }
    return attributes;
  }

  private name(): Token {
    const first = this.take("html") ?? this.expect("name", "A name");
    let { text } = first;
    while (this.take("+")) text += this.expect("name", "A quoted text").text;
    return { ...first, text };
  }

  private spend(work: number): void {
    enforceLimit("items", (this.work += work), "Reading the graph");
  }

  private sees(...kinds: string[]): boolean {
    return kinds.includes(this.next.kind);
  }

  private take(kind: string): Token | undefined {
    if (!this.sees(kind)) return undefined;
    const taken = this.next;
    this.next = nextToken(this.cursor);
    return taken;
  }

  private expect(kind: string, what: string): Token {
    return this.take(kind) ?? this.fail(what);
  }

  private fail(what: string): never {
    throw this.next.place.error(
      `${what} is expected here.`,
      'In DOT an edge is written p -> q [label="a, b"], with quotes around all but a plain name.',
    );
  }
}
