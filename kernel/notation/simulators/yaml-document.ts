import { isAlias, isMap, isNode, isScalar, isSeq, type Node, parseDocument, visit } from "yaml";
import { enforceLimit } from "../../theory/core/limits";
import { cited } from "../core/phrases";
import type { Source } from "../core/source";

export interface Entry {
  readonly key: Node;
  /** Undefined if nothing follows the key. */
  readonly value: Node | undefined;
}

/**
 * The library wrongly reports the first for a key such as `[0, 1]` that follows another key. The
 * simulator lets the others pass, and they leave the meaning clear.
 */
const HARMLESS =
  /^(?:Map comment with trailing content|Comments must be separated|Unexpected , in flow sequence)/;

/** A YAML text, whose errors point into the file that holds it. */
export class YamlDocument {
  readonly root: Node | undefined;
  private readonly targets = new Map<Node, Node | undefined>();

  /** `text` lines up with the source, unless `whole` is given: that then takes all the errors. */
  constructor(
    private readonly source: Source,
    text: string = source.text,
    private readonly whole?: Source,
  ) {
    enforceLimit("nesting", depthOf(text), "Reading the YAML");
    // The library's own test for repeated keys takes quadratic time.
    const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
    const error = document.errors.find(({ message }) => !HARMLESS.test(message));
    if (error) {
      throw (whole ?? source.slice(...error.pos)).error(
        `This is not well-formed YAML: ${error.message.split("; please")[0].slice(0, 100)}.`,
        "Check the indentation, and put quotes around a symbol that is a sign, as in '#'.",
      );
    }
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    this.root = this.resolved(document.contents);
  }

  fail(node: Node | undefined, reason: string, fix: string): never {
    throw this.placeOf(node).error(reason, fix);
  }

  /** The entries of a mapping by their keys, in order. `form` says how to write one. */
  entries(node: Node | undefined, form: string): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    if (node === undefined) return entries;
    if (!isMap(node)) this.fail(node, "Keys with values are expected here.", form);
    for (const pair of node.items) {
      const key = this.resolved(pair.key) ?? this.fail(node, "A key is missing here.", form);
      const parts = isSeq(key) ? key.items.map((item) => this.resolved(item) ?? key) : [key];
      const name = parts.map((part) => this.text(part)).join(",");
      if (name === "<<") this.fail(key, "Merged keys are not read.", "Write the entries out.");
      if (entries.has(name))
        this.fail(key, `The key ${cited(name)} comes twice.`, "Remove or rename one of the two.");
      entries.set(name, { key, value: this.resolved(pair.value) });
    }
    return entries;
  }

  text(node: Node): string {
    if (isScalar(node)) return String(node.value);
    return this.fail(node, "One name or symbol is expected here.", "Put a sign in quotes: '['");
  }

  /** The YAML that a scalar of this document holds. */
  inner(node: Node): YamlDocument {
    const { source } = this;
    if (!isScalar(node) || node.type !== "BLOCK_LITERAL")
      return new YamlDocument(source, this.text(node), this.placeOf(node));
    const [from, to] = node.range!;
    const body = source.text.slice(from, to).replace(/.*/, (header) => " ".repeat(header.length));
    return new YamlDocument(source, " ".repeat(from) + body);
  }

  private placeOf(node: Node | undefined): Source {
    const [from, to] = node?.range ?? [0, 0];
    return this.whole ?? this.source.slice(from, to).trim();
  }

  private resolved(node: unknown): Node | undefined {
    if (!isNode(node) || (isScalar(node) && node.value === null)) return undefined;
    if (!isAlias(node)) return node;
    return this.resolved(
      this.targets.get(node) ??
        this.fail(node, "No anchor has this name.", "If * is a symbol, put it in quotes: '*'"),
    );
  }
}

/** How deep brackets, or the signs of lists and keys, are nested within one line. */
function depthOf(text: string): number {
  let [open, deepest] = [0, 0];
  for (const [sign] of text.matchAll(/[[\]{}\n]|[-?] /g)) {
    open = sign === "\n" ? 0 : "]}".includes(sign) ? open - 1 : open + 1;
    deepest = Math.max(deepest, open);
  }
  return deepest;
}
