import type { Block, Figure } from "../../view/model";
import type { Drawing } from "../drawing";
import { drawGraph } from "./graph";
import { drawPlot } from "./plot";
import { drawRailroad } from "./railroad";
import { drawTree } from "./tree";

export function isFigure(block: Block): block is Figure {
  return ["graph", "tree", "railroad", "plot"].includes(block.kind);
}

export function drawFigure(figure: Figure): Drawing {
  switch (figure.kind) {
    case "graph":
      return drawGraph(figure);
    case "tree":
      return drawTree(figure);
    case "railroad":
      return drawRailroad(figure);
    case "plot":
      return drawPlot(figure);
  }
}
