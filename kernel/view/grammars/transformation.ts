import { limits } from "../../theory/core/limits";
import { type Listener, recordSteps } from "../../theory/core/listener";
import { type Cfg, CfgBuilder } from "../../theory/grammars/cfg";
import type { Change, Edit } from "../../theory/grammars/transform/change";
import { Draft, keyOf, type Transformation } from "../../theory/grammars/transform/draft";
import { advice } from "../audience";
import { heading, note, omissionNote, paragraph, raiseLimit } from "../blocks";
import { grammarListing } from "./listing";
import type { Annotations, Step, View } from "../model";
import { counted, muted } from "../text";
import { emptyLanguageNote } from "./notes";
import { reasonText } from "./reasons";

/** Alternatives shown on either side of one step. */
const MOST_SHOWN = 60;

/** All steps together show at most `limits.shownSteps` times this many symbols of rules. */
const SYMBOLS_PER_STEP = 20;

/** The grammar before, each change with the rules it touched, and the grammar after. */
export function transformationView(cfg: Cfg, transform: Transformation, unchanged: string): View {
  const run = (listen: Listener<Change>): Draft => {
    const listened = new Draft(cfg, listen);
    transform(listened);
    return listened;
  };
  const [draft, changes, total] = recordSteps(run, [], limits.shownSteps);
  let room = limits.shownSteps * SYMBOLS_PER_STEP;
  let illustrated = 0;
  const steps = changes.map(({ reason, edits }): Step => {
    const text = reasonText(draft, reason);
    if (room <= 0) return { text };
    illustrated++;
    for (const side of [
      edits.flatMap((edit) => edit.before),
      edits.flatMap((edit) => edit.after),
    ]) {
      for (const rhs of side.slice(0, MOST_SHOWN)) room -= rhs.length + 1;
    }
    return edits.length > 0 ? { text, body: editsView(draft, edits) } : { text };
  });
  const raise = raiseLimit("shownSteps", Infinity);
  const bare = note([
    "Only the first ",
    counted(illustrated, "step"),
    " show their rules.",
    advice([" To see more, run ", raise, "."]),
  ]);
  const given = cfg.helpers?.size ? "Given, in BNF" : "Given";
  return [
    ...(total > 0 ? [heading(given), ...grammarListing(cfg), heading("Steps")] : []),
    {
      kind: "steps",
      steps: total > 0 ? steps : [{ text: unchanged }],
      body: [
        ...omissionNote("shownSteps", total, "steps"),
        ...(illustrated < steps.length ? [bare] : []),
        heading("Result"),
        ...resultView(draft, changes),
      ],
    },
    ...emptyLanguageNote(cfg),
  ];
}

/** Each rule appears at the step that made it. */
function resultView(draft: Draft, changes: readonly Change[]): View {
  const madeAt = new Map<string, number>();
  changes.forEach(({ edits }, step) => {
    for (const { lhs, before, after } of edits) {
      const old = new Set(before.map(keyOf));
      for (const key of after.map(keyOf)) if (!old.has(key)) madeAt.set(`${lhs} ${key}`, step);
    }
  });
  const { cfg, symbols } = draft.snapshot();
  return grammarListing(cfg, (rule) => {
    const { lhs, rhs } = cfg.rules[rule];
    const at = madeAt.get(`${symbols[lhs]} ${keyOf(rhs.map((symbol) => symbols[symbol]))}`);
    return at === undefined ? undefined : { at, active: [at] };
  });
}

function editsView(draft: Draft, edits: readonly Edit[]): View {
  const before = sideView(draft, edits, "before");
  const after = sideView(draft, edits, "after");
  if (before.length === 0 || after.length === 0) return [...before, ...after];
  return [{ kind: "side-by-side", columns: [before, [paragraph(muted("becomes"))], after] }];
}

function sideView(draft: Draft, edits: readonly Edit[], side: "before" | "after"): View {
  const builder = new CfgBuilder();
  const numberOf = (symbol: number): number =>
    draft.isTerminal(symbol)
      ? builder.terminal(draft.names[symbol])
      : builder.nonterminal(draft.names[symbol]);
  const isNew = (edit: Edit): number => Number(edit.before.length === 0);
  const present = edits.filter((edit) => edit[side].length > 0).sort((a, b) => isNew(a) - isNew(b));
  const marks: (Annotations | undefined)[] = [];
  const onlyRemoves = edits.every(({ before, after }) => {
    const old = new Set(before.map(keyOf));
    return after.every((rhs) => old.has(keyOf(rhs)));
  });
  if (present.length === 0 || (onlyRemoves && side === "after")) return [];
  const listed = new Set<number>();
  for (const edit of present.slice(0, MOST_SHOWN)) {
    const other = new Set(edit[side === "before" ? "after" : "before"].map(keyOf));
    const mark = side === "after" ? "new" : onlyRemoves ? "removed" : undefined;
    for (const rhs of edit[side].slice(0, MOST_SHOWN - marks.length)) {
      listed.add(numberOf(edit.lhs));
      builder.addRule(numberOf(edit.lhs), rhs.map(numberOf));
      marks.push(mark && !other.has(keyOf(rhs)) ? { mark } : undefined);
    }
  }
  const hidden = present.reduce((sum, edit) => sum + edit[side].length, 0) - marks.length;
  return [
    ...grammarListing(builder.build(0), (rule) => marks[rule], [...listed]),
    ...(hidden > 0 ? [note(`And ${counted(hidden, "more rule")}.`)] : []),
  ];
}
