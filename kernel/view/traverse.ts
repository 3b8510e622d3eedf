import type { Block, View } from "./model";

/** Rebuilds a view from the inside out, replacing each block by what `change` gives. */
export function mapBlocks(view: View, change: (block: Block) => Block): View {
  const inside = (inner: View): View => mapBlocks(inner, change);
  return view.map((block) => {
    switch (block.kind) {
      case "side-by-side":
        return change({ ...block, columns: block.columns.map(inside) });
      case "section":
      case "playground":
        return change({ ...block, body: inside(block.body) });
      case "steps": {
        const steps = block.steps.map((step) =>
          step.body ? { ...step, body: inside(step.body) } : step,
        );
        return change({ ...block, steps, body: inside(block.body) });
      }
      default:
        return change(block);
    }
  });
}

/** Every block that a static format shows, containers before their contents. */
export function* staticBlocks(view: View): Generator<Block> {
  for (const block of view) {
    yield block;
    if (block.kind === "side-by-side") yield* staticBlocks(block.columns.flat());
    if (block.kind === "steps" && !block.bodySuffices) {
      yield* staticBlocks(block.steps.flatMap((step) => step.body ?? []));
    }
    if ("body" in block) yield* staticBlocks(block.body);
  }
}
