/**
 * The document model between results and output formats. It is plain JSON and is saved in
 * notebooks, so fields may be added but never renamed, removed or given a new meaning.
 */

export type View = readonly Block[];

/** A line of text. Strings are always literal text, never markup. */
export type Text = string | Span | readonly Text[];

export type SpanStyle =
  /** Upright, in typewriter. */
  | "terminal"
  /** Italic, as are states and variables; in `q0` or `A1` the digits become a subscript. */
  | "nonterminal"
  | "state"
  | "variable"
  | "sub"
  | "sup"
  | "strong"
  | "emphasis"
  | "code"
  | "muted";

export interface Span extends Annotations {
  readonly text: Text;
  readonly style?: SpanStyle;
  /** What plain text shows instead, where the span would be misread without its style. */
  readonly plain?: string;
}

/** Each mark is shown by weight, a frame or a sign as well as by colour. */
export type Mark = "new" | "conflict" | "right" | "wrong" | "removed";

/** What a span, cell, row, node, edge or block may carry. Steps are those of the enclosing {@link Steps}. */
export interface Annotations {
  readonly mark?: Mark;
  /** The step, from 0, at which this appears. A stepper keeps its place empty until then. */
  readonly at?: number;
  /** The steps at which a stepper lights this up. */
  readonly active?: readonly number[];
  /** A name by which `links` in the same output refer to this. Several elements may share one. */
  readonly key?: string;
  /** The keys that light up while the reader points at this. */
  readonly links?: readonly string[];
  /** Opened by a click in a live view, and left out of static formats. */
  readonly detail?: View;
  /** On a block or span: it speaks to whoever wrote the code, so an export that hides the code drops it. */
  readonly advice?: boolean;
  /** On a block or span: it serves a stepper, and is left out on paper. */
  readonly screenOnly?: boolean;
  /** How `at` and `active` show at the one step that is being printed. It is never saved. */
  readonly lit?: "future" | "newest" | "active";
}

export type Block =
  Paragraph | Heading | List | Code | Table | Figure | SideBySide | Section | Steps | Playground;

export type Figure = Graph | Tree | Railroad | Plot;

export interface Paragraph extends Annotations {
  readonly kind: "paragraph";
  readonly text: Text;
  /** `success` and `failure` are verdicts and get a tick or a cross; a `note` is small and quiet. */
  readonly tone?: "note" | "warning" | "success" | "failure";
}

export interface Heading extends Annotations {
  readonly kind: "heading";
  readonly text: Text;
}

export interface List extends Annotations {
  readonly kind: "list";
  readonly items: readonly Text[];
  readonly marker?: "bullet" | "number" | "none";
}

export interface Code extends Annotations {
  readonly kind: "code";
  readonly code: string;
}

export interface Cell extends Annotations {
  /** A `"\n"` in it starts a new line. */
  readonly text: Text;
  readonly colSpan?: number;
  /** In a live view, the cell is a field to fill in. */
  readonly blank?: Blank;
}

export interface Blank {
  /** Each member of the entry in all the spellings that count. The first is the one shown. */
  readonly members: readonly (readonly string[])[];
  /** Whether a member may have spaces in it, as a rule has. */
  readonly phrases?: boolean;
  readonly hint: string;
}

export interface Row extends Annotations {
  readonly cells: readonly Cell[];
  /** A thin rule above this row starts a group. */
  readonly ruleAbove?: boolean;
}

export type Alignment = "left" | "center" | "right";

export interface Table extends Annotations {
  readonly kind: "table";
  readonly caption?: Text;
  readonly head?: readonly Row[];
  readonly rows: readonly Row[];
  /**
   * `ruled`, the default, has rules above, below and under the head. `grid` rules every cell, for
   * parse tables. `bare` only aligns, for the rules of a grammar or a list of equations.
   */
  readonly style?: "ruled" | "grid" | "bare";
  /** Per column; left by default. */
  readonly align?: readonly Alignment[];
  /** How many leading columns name their row. They stay in sight when a wide table scrolls or is split. */
  readonly rowHeaders?: number;
  /** The columns that wrap on a narrow screen, so that the others stay in sight. */
  readonly wrapColumns?: readonly number[];
}

interface FigureBase extends Annotations {
  readonly caption?: Text;
  /** One sentence for screen readers. */
  readonly description: string;
  /** The figure as plain text, such as its notation. By default its parts are listed. */
  readonly plain?: string;
}

export type Point = readonly [x: number, y: number];

export interface GraphNode extends Annotations {
  /** A `"\n"` in it starts a new line. */
  readonly label: Text;
  /** Circles are the default, and all have one size. */
  readonly shape?: "circle" | "box";
  /** Set above the label of a box, such as the number of an item set. */
  readonly title?: Text;
  readonly start?: boolean;
  readonly accepting?: boolean;
  /** Where the user put it, in points. */
  readonly position?: Point;
}

export interface GraphEdge extends Annotations {
  /** Indices into `nodes`. Merge parallel edges into one, with a label of several parts or lines. */
  readonly from: number;
  readonly to: number;
  readonly label?: Text;
  readonly dashed?: boolean;
}

/** In points, with y downwards. The entries follow the graph's `nodes` and `edges`. */
export interface GraphLayout {
  readonly nodes: readonly { readonly center: Point; readonly size: Point }[];
  /** `curve` is a start and three points per cubic segment; it ends at the tip of the arrow. */
  readonly edges: readonly { readonly curve: readonly Point[]; readonly label?: Point }[];
}

export interface Graph extends FigureBase {
  readonly kind: "graph";
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Left to right by default. */
  readonly direction?: "right" | "down";
  /** Filled in just before rendering; views leave it out. */
  readonly layout?: GraphLayout;
}

export interface TreeNode extends Annotations {
  readonly label: Text;
  /** The index of its parent, which comes earlier. A root has none. Siblings keep their order. */
  readonly parent?: number;
  /** Written on the edge from its parent. */
  readonly edge?: Text;
}

export interface Tree extends FigureBase {
  readonly kind: "tree";
  readonly nodes: readonly TreeNode[];
}

export type Track =
  | { readonly kind: "terminal" | "nonterminal"; readonly name: string }
  /** An empty sequence is a plain line. */
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Track[] }
  /** Once or more. */
  | { readonly kind: "loop"; readonly body: Track };

export interface Railroad extends FigureBase {
  readonly kind: "railroad";
  readonly name: string;
  readonly track: Track;
}

export interface Plot extends FigureBase {
  readonly kind: "plot";
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logY?: boolean;
  readonly series: readonly { readonly name: string; readonly points: readonly Point[] }[];
}

/** Columns that wrap to the next line where the page is too narrow. */
export interface SideBySide extends Annotations {
  readonly kind: "side-by-side";
  readonly columns: readonly View[];
}

/** Folded on screen until the reader opens it, and printed in full. */
export interface Section extends Annotations {
  readonly kind: "section";
  readonly summary: Text;
  readonly body: View;
}

export interface Step {
  /** One sentence on what happens and why. */
  readonly text: Text;
  /** Shown at this step only, such as the grammar after it or the stack and tape. */
  readonly body?: View;
}

/**
 * A working. Static formats print the numbered steps and then `body`. A stepper shows one step at
 * a time, while `body` grows by `at` and lights up by `active`. They do not nest.
 */
export interface Steps extends Annotations {
  readonly kind: "steps";
  readonly steps: readonly Step[];
  readonly body: View;
  /** Static formats print `body` alone, because it already says all that the steps do. */
  readonly bodySuffices?: boolean;
  /** The first step only sets the scene, like a run's start configuration, and is numbered 0. */
  readonly countsFromZero?: boolean;
}

/** A machine or grammar that a live view can run on a typed word. Static formats show `body`. */
export interface Playground extends Annotations {
  readonly kind: "playground";
  /** The name of a kind. */
  readonly notation: string;
  /** The value in that notation, complete in itself: the browser reads it without options. */
  readonly source: string;
  readonly body: View;
}
