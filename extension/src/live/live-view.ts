import { isFigure } from "../../../kernel/render/figures/draw-figure";
import { blockElements, textMarkup, viewElement } from "../../../kernel/render/html";
import { element as markupElement, type MarkupElement } from "../../../kernel/render/markup";
import { styleSheet } from "../../../kernel/render/style-sheet";
import type { Block, View } from "../../../kernel/view/model";
import { offerDetail } from "./details";
import { html, toDom } from "./dom";
import { frame } from "./frames/frame";
import { Links } from "./links";
import { Playground } from "./playground/playground";
import { fillIn, isQuiz } from "./quiz";
import type { Scope, Surroundings } from "./scope";
import { Stepper } from "./stepper";

/** The live form of a view. A saved one must have passed `readSavedOutput`. */
export function liveView(view: View, onBlock?: Surroundings["onBlock"]): HTMLElement {
  const root = liveRoot();
  root.append(...scopeOf({ links: new Links(root), onBlock }).view(view));
  return root;
}

/** An empty element within which both the static and the live styles hold. */
export function liveRoot(): HTMLElement {
  const id = "nerode-static-styles";
  if (!document.getElementById(id)) document.head.prepend(html("style", { id }, styleSheet()));
  const root = toDom(viewElement([])) as HTMLElement;
  root.classList.add("nerode-live");
  return root;
}

function takeOver({ kind }: Block): MarkupElement | undefined {
  return kind === "steps" || kind === "playground" ? markupElement("div") : undefined;
}

function scopeOf(surroundings: Surroundings): Scope {
  const { links, stage, onBlock } = surroundings;
  const enliven = (element: Element, { annotations, block }: MarkupElement): void => {
    if (annotations) {
      links.add(element, annotations);
      stage?.add(element, annotations);
      const { detail } = annotations;
      const aside = (): Scope => scopeOf({ links });
      if (detail?.length) offerDetail(element, () => aside().view(detail));
    }
    if (!block) return;
    element.classList.add("nerode-block");
    if (block.kind === "table" || isFigure(block)) frame(element, block);
    if (block.kind === "table" && isQuiz(block)) fillIn(element, block);
    if (block.kind === "playground") new Playground(element, block, scope);
    const stepper = block.kind === "steps" ? new Stepper(element, block, scope) : undefined;
    onBlock?.(block, element, stepper);
  };
  const build = (markup: MarkupElement | string): Node => toDom(markup, enliven);
  const scope: Scope = {
    view: (view) => blockElements(view, { takeOver }).map(build),
    text: (text) => textMarkup(text).map(build),
    within: (change) => scopeOf({ ...surroundings, ...change }),
  };
  return scope;
}
