import type { Steps } from "../../../kernel/view/model";
import { counted } from "../../../kernel/view/text";
import { textButton } from "./buttons";
import { html } from "./dom";
import { reveal } from "./frames/pan-zoom";
import { Player } from "./player";
import type { Scope } from "./scope";
import { Stage } from "./stage";

/** How much of the steps' bodies, in characters of JSON, is laid out before it is asked for. */
const LAID_OUT_AHEAD = 60_000;
const MOST_STEPS_LISTED = 12;

/** Overlaid layers, of which one is visible. It is as large as the largest, so the page does not jump. */
class Stack {
  readonly element: HTMLElement;
  readonly #layers = new Map<number, HTMLElement>();

  constructor(
    name: string,
    private readonly content: (index: number) => (Node | string)[],
  ) {
    this.element = html("div", { class: `nerode-stack ${name}` });
  }

  prepare(index: number): HTMLElement {
    let layer = this.#layers.get(index);
    if (!layer) {
      this.#layers.set(index, (layer = html("div", {}, ...this.content(index))));
      this.element.append(layer);
    }
    return layer;
  }

  show(index: number): HTMLElement {
    this.element.querySelector(":scope > .nerode-current")?.classList.remove("nerode-current");
    const layer = this.prepare(index);
    layer.classList.add("nerode-current");
    return layer;
  }
}

/** Shows a working one step at a time. It opens with everything finished. */
export class Stepper {
  readonly player: Player;
  /** What a step shows besides its sentence, such as a tape. It stands beside the body. */
  readonly aside: HTMLElement;
  readonly count: number;
  readonly #stage = new Stage();
  readonly #sentences: Stack;
  readonly #bodies: Stack;
  readonly #showAll = textButton("Show all", () => this.#toggleList());
  readonly #announcer = html("div", { class: "nerode-unseen", "aria-live": "polite" });
  #list: HTMLElement | undefined;
  #position = 0;

  constructor(
    private readonly root: Element,
    private readonly block: Steps,
    private readonly scope: Scope,
  ) {
    const { steps, body, countsFromZero = false } = block;
    const ownScope = scope.within({ stage: undefined, onBlock: undefined });
    this.count = steps.length;
    this.player = new Player(steps.length, countsFromZero, (position) => this.#show(position));
    this.#sentences = new Stack("nerode-sentence", (position) =>
      position === 0
        ? [overviewHint(steps.length - Number(countsFromZero))]
        : ownScope.text(steps[position - 1].text),
    );
    this.#bodies = new Stack("nerode-aside", (step) => ownScope.view(steps[step].body ?? []));
    this.aside = this.#bodies.element;
    const main = html("div", {}, ...scope.within({ stage: this.#stage }).view(body));
    if (steps.length === 0) {
      root.append(main);
      return;
    }
    this.#layOutAhead();
    this.#showAll.classList.add("nerode-show-all");
    this.player.element.append(this.#showAll);
    this.player.listenTo(root);
    root.classList.add("nerode-stepper");
    root.setAttribute("tabindex", "-1");
    root.append(
      this.player.element,
      this.#sentences.element,
      html("div", { class: "nerode-scene" }, main, this.aside),
    );
    this.player.seek(body.length > 0 ? 0 : 1);
    if (opensListed(block)) this.#toggleList();
    root.append(this.#announcer);
  }

  #layOutAhead(): void {
    const { steps } = this.block;
    for (let position = 0; position <= steps.length; position++) this.#sentences.prepare(position);
    const largestFirst = steps
      .flatMap(({ body }, step) => (body ? [{ step, size: JSON.stringify(body).length }] : []))
      .sort((a, b) => b.size - a.size);
    this.aside.hidden = largestFirst.length === 0;
    let spent = 0;
    for (const { step, size } of largestFirst) {
      if (spent > LAID_OUT_AHEAD) break;
      this.#bodies.prepare(step);
      spent += size;
    }
  }

  #show(position: number): void {
    this.#position = position;
    this.#closeList();
    this.root.classList.toggle("nerode-stepping", position > 0);
    this.#announcer.textContent = this.#sentences.show(position).textContent;
    this.#bodies.show(position === 0 ? this.#lastWithBody() : position - 1);
    const prominent = this.#stage.show(position === 0 ? undefined : position - 1);
    // In reverse, so that each table or diagram ends up scrolled to its first highlighted part.
    for (const element of prominent.slice(0, 20).reverse()) reveal(element);
  }

  #lastWithBody(): number {
    const last = this.block.steps.findLastIndex(({ body }) => body?.length);
    return Math.max(0, last);
  }

  #toggleList(): void {
    const position = this.#position;
    if (this.#list) return this.player.seek(position);
    this.player.seek(0);
    const scope = this.scope.within({ stage: undefined, onBlock: undefined });
    const items = this.block.steps.map(({ text, body = [] }) =>
      html("li", {}, ...scope.text(text), ...scope.view(body)),
    );
    this.#position = position;
    this.#list = html("ol", { start: this.block.countsFromZero ? 0 : 1 }, ...items);
    this.#sentences.element.after(this.#list);
    this.root.classList.add("nerode-listing");
    this.#showAll.ariaPressed = "true";
  }

  #closeList(): void {
    this.#list?.remove();
    this.#list = undefined;
    this.root.classList.remove("nerode-listing");
    this.#showAll.ariaPressed = "false";
  }
}

/** Whether a working opens with all steps listed: it is short, and its body alone says too little. */
function opensListed({ steps, body, bodySuffices }: Steps): boolean {
  if (bodySuffices || steps.length > MOST_STEPS_LISTED) return false;
  return steps.length === 1 || body.length === 0 || steps.some((step) => step.body?.length);
}

function overviewHint(count: number): HTMLElement {
  const hint = `The result of ${counted(count, "step")}. Play, or step with the arrow keys.`;
  return html("span", { class: "nerode-hint" }, hint);
}
