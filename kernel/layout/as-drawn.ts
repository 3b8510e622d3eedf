import type { Parts } from "../render/figures/edge-shapes";
import { nodeSizes } from "../render/figures/node-sizes";
import { routeEdges } from "../render/figures/route-edges";
import type { GraphLayout } from "../view/model";
import { arrange } from "./arrange";
import { layers, longestPaths, readingOrder } from "./candidates";
import { layOutNested } from "./nested";
import { Spacing } from "./spacing";

// These layouts need no Graphviz, so a live output can make them in the browser.

/** For a small graph, a product or a Thompson automaton: the figure that a person would draw. */
export function layOutAsDrawn(graph: Parts): GraphLayout | undefined {
  const nested = layOutNested(graph);
  if (nested) return nested;
  const arranged = arrange(graph);
  return arranged?.collisions === 0 ? arranged.layout : undefined;
}

/** For any graph: columns from left to right, in which only repetition leads back. */
export function layOutInLayers(graph: Parts): GraphLayout {
  const order = readingOrder(graph);
  const points = layers(longestPaths(graph, order), order);
  return routeEdges(graph, new Spacing(graph, nodeSizes(graph), false).centers(points, 1));
}
