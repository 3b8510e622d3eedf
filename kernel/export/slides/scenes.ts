import { cheapest, most } from "../../render/numbers";
import { rowLines } from "../../render/print/fit-table";
import { viewHeight } from "../../render/print/height";
import { type Room, viewWidth } from "../../render/print/room";
import { atStep, withTablesCut } from "../../view/at-step";
import type { Block, Row, Steps, View } from "../../view/model";
import { mapBlocks, staticBlocks } from "../../view/traverse";
import { SLIDE_ROOM } from "./deck";

const MOST_LINES_OF_A_TABLE = 13;
const WIDENINGS = [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.4, 3];

/**
 * A wider room lets blocks stand side by side, which may leave them larger once all is scaled to
 * the slide. Gives the best one, and the factor by which it must shrink.
 */
export function bestRoom(views: readonly View[], height: number): { room: Room; excess: number } {
  const blocks = views.flatMap((view) => [...staticBlocks(view)]);
  const solids = blocks.filter(
    ({ kind }) => kind === "table" || kind === "graph" || kind === "tree",
  );
  const needed = most(solids.map((block) => viewWidth([block], SLIDE_ROOM.fontSize)));
  const options = WIDENINGS.map((factor) => {
    const room: Room = {
      ...SLIDE_ROOM,
      width: SLIDE_ROOM.width * factor,
      height: height * 3,
      isSlide: true,
    };
    const tallest = most(views.map((view) => viewHeight(view, room)));
    const squeeze = Math.max(1, (0.9 * needed) / room.width);
    return { room, excess: Math.max(factor, tallest / height) * squeeze };
  });
  return cheapest(options, ({ excess }) => excess);
}

const isText = (block: Block): boolean => "text" in block;

function columnsOf(blocks: View): View[] {
  return blocks.flatMap((block): View[] =>
    block.kind === "side-by-side"
      ? block.columns.flatMap((column) => (column.length > 1 ? [column] : columnsOf(column)))
      : [[block]],
  );
}

/** Ways to arrange columns: in a row, or with two neighbours one above the other. */
const STACKINGS: readonly ((columns: View[]) => View[])[] = [
  (columns) => columns,
  (columns) => [columns.slice(0, 2).flat(), ...columns.slice(2)],
  (columns) => [...columns.slice(0, -2), columns.slice(-2).flat()],
];

/** What each step of a working shows, in the arrangement that is largest on a slide. */
export function scenesOf({ steps, body }: Steps, height: number): { scenes: View[]; room: Room } {
  const linesOf = (row: Row): number =>
    rowLines(row, { table: { kind: "table", rows: [] }, widths: [], wraps: [] });
  // A step with no body of its own keeps the room of one, so that the figures beside it stand still.
  const standIn = (steps.find((step) => step.body?.length)?.body ?? []).map((block): Block => ({
    ...block,
    lit: "future",
  }));
  const sceneAt = (step: number, stack: (columns: View[]) => View[]): View => {
    const main = atStep(body, step);
    const own = [steps[step].body?.length ? steps[step].body : standIn].filter(
      (view) => view.length > 0,
    );
    // A heading belongs to the block under it, so a body with headings keeps its order.
    const scene: View = main.some(({ kind }) => kind === "heading")
      ? [{ kind: "side-by-side", columns: [main, ...own] }]
      : [
          {
            kind: "side-by-side",
            columns: [
              ...stack(columnsOf(main.filter((block) => !isText(block)))).filter(
                (column) => column.length > 0,
              ),
              ...own,
            ],
          },
          ...main.filter(isText),
        ];
    const shown = mapBlocks(scene, (block) => ({ ...block, screenOnly: false }));
    return withTablesCut(shown, MOST_LINES_OF_A_TABLE, linesOf);
  };
  const samples = [0, steps.length >> 1, steps.length - 1];
  const options = STACKINGS.map((stack) => ({
    stack,
    ...bestRoom(
      samples.map((step) => sceneAt(step, stack)),
      height,
    ),
  }));
  const { stack, room } = cheapest(options, ({ excess }) => excess);
  return { scenes: steps.map((_, step) => sceneAt(step, stack)), room };
}
