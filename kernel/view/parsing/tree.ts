import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { DOT, visibleChildren } from "../../theory/parsing/tree-walks";
import type { Input } from "../../theory/words/input";
import { advice } from "../audience";
import { note, raiseLimit } from "../blocks";
import type { Annotations, Text, Tree, TreeNode, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { code, EPSILON_SIGN, muted, strong, text } from "../text";

const CUT_OFF = "⋯";
const LONGEST_TOKEN = 24;

export interface TreeOptions {
  /** The word that was parsed. With it, a token of a class shows its text too. */
  readonly input?: Input;
  readonly caption?: Text;
  /** Draw the helper nonterminals of an EBNF grammar, which are otherwise spliced out. */
  readonly showHelpers?: boolean;
  /** Annotates a node. The ε under an empty node is asked for as `(undefined, that node)`. */
  readonly annotate?: (
    node: DerivationTree | undefined,
    parent: DerivationTree | undefined,
  ) => Annotations | undefined;
}

/** A syntax tree, or several in one figure. Of a large one the top is drawn, and a note says so. */
export function treeView(
  cfg: Cfg,
  tree: DerivationTree | readonly DerivationTree[],
  options: TreeOptions = {},
): View {
  const roots = "symbol" in tree ? [tree] : tree;
  const { nodes, whole } = treeNodes(cfg, roots, options);
  const figure: Tree = {
    kind: "tree",
    nodes,
    description: `Syntax tree of ${roots.map(({ symbol }) => cfg.names[symbol]).join(" ")}`,
    ...(options.caption !== undefined && { caption: options.caption }),
  };
  if (whole) return [figure];
  const raise = raiseLimit("diagramNodes", Infinity);
  return [
    figure,
    note(
      text`The tree has more than ${limits.diagramNodes} nodes, and ${CUT_OFF} stands for what is left out.${advice(text` To draw more, run ${raise}.`)}`,
    ),
  ];
}

function treeNodes(
  cfg: Cfg,
  roots: readonly DerivationTree[],
  { input, showHelpers, annotate }: TreeOptions,
): { nodes: TreeNode[]; whole: boolean } {
  const nodes: TreeNode[] = [];
  const queue: [DerivationTree, number][] = [];
  const add = (node: DerivationTree, above?: DerivationTree, parent?: number): void => {
    queue.push([node, nodes.length]);
    const place = parent === undefined ? {} : { parent };
    nodes.push({ label: nodeLabel(cfg, node, input), ...place, ...annotate?.(node, above) });
  };
  for (const root of roots.slice(0, limits.diagramNodes)) add(root);
  let whole = roots.length <= limits.diagramNodes;
  for (const [node, parent] of queue) {
    if (node.rule === undefined) continue;
    const children = showHelpers ? node.children : visibleChildren(cfg, node);
    const room = Math.max(0, limits.diagramNodes - queue.length);
    const shown = children.length <= room || parent === 0 ? children.slice(0, room) : [];
    const extra = (label: Text): number =>
      nodes.push({ label, parent, ...annotate?.(undefined, node) });
    if (children.length === 0) extra(EPSILON_SIGN);
    for (const child of shown) add(child, node, parent);
    if (shown.length < children.length) {
      extra(muted(CUT_OFF));
      whole = false;
    }
  }
  return { nodes, whole };
}

function nodeLabel(cfg: Cfg, { symbol, token }: DerivationTree, input?: Input): Text {
  if (symbol === DOT.symbol) return strong("•");
  const name = symbolText(cfg, symbol);
  const typed = token === undefined ? undefined : input?.texts[token];
  if (typed === undefined || typed === cfg.names[symbol]) return name;
  // In a grammar of characters, a block such as [^"a-c] is only a device, and the character says more.
  if (cfg.lexicon?.exact && /^\[.+\]$/.test(cfg.names[symbol])) return { ...name, text: typed };
  const characters = [...typed.slice(0, 4 * LONGEST_TOKEN).replace(/\s/g, " ")];
  const tail = characters.length > LONGEST_TOKEN ? "…" : "";
  return [name, "\n", code(characters.slice(0, LONGEST_TOKEN).join("") + tail)];
}

/** Trees of one word side by side, with the helpers of an EBNF grammar only if they tell them apart. */
export function treesView(
  cfg: Cfg,
  trees: readonly DerivationTree[],
  options: Pick<TreeOptions, "input"> = {},
): View {
  if (trees.length === 1) return treeView(cfg, trees[0], options);
  const lookAlike = (showHelpers: boolean): boolean => {
    const drawings = trees.map((tree) => treeNodes(cfg, [tree], { showHelpers }));
    const whole = drawings.filter((drawing) => drawing.whole);
    return new Set(whole.map(({ nodes }) => JSON.stringify(nodes))).size < whole.length;
  };
  const showHelpers = Boolean(cfg.helpers?.size) && lookAlike(false);
  const drawn = trees.map((tree, index) =>
    treeView(cfg, tree, { ...options, showHelpers, caption: `Tree ${index + 1}` }),
  );
  const notes = [
    showHelpers &&
      "Some of these trees differ only in the way through an EBNF rule, so the helper nonterminals for its brackets are drawn.",
    lookAlike(true) && "Trees that look alike differ in which of two equal alternatives they use.",
  ];
  return [
    { kind: "side-by-side", columns: drawn.map(([figure]) => [figure]) },
    ...(drawn.find((view) => view.length > 1)?.slice(1) ?? []),
    ...notes.flatMap((sentence) => (sentence ? [note(sentence)] : [])),
  ];
}
