import { layOutAsDrawn, layOutInLayers } from "../../../../kernel/layout/as-drawn";
import { warning } from "../../../../kernel/view/blocks";
import type {
  Block,
  Graph,
  Playground as PlaygroundBlock,
  View,
} from "../../../../kernel/view/model";
import { mapBlocks } from "../../../../kernel/view/traverse";
import { LINE_BREAK, takesLists } from "../../worker/protocol";
import { textButton } from "../buttons";
import { consume, html } from "../dom";
import { borrowLayout, firstGraph } from "../saved-layout";
import type { Scope } from "../scope";
import type { Stepper } from "../stepper";
import { pumpingGame } from "./pumping-game";
import { Runner } from "./runner";

const isVerdict = (block: Block): boolean =>
  block.kind === "paragraph" && block.tone !== undefined && block.tone !== "note";

/** A machine or grammar with a field in which to type a word. The run shows on its own diagram. */
export class Playground {
  readonly #runner = new Runner();
  readonly #field: HTMLInputElement;
  readonly #verdict = html("div", { class: "nerode-verdict", role: "status" });
  readonly #result = html("div", { class: "nerode-result" });
  readonly #savedGraph: Graph | undefined;
  /** Holds the saved diagram, or during a run its lit copy and the tape beside it. */
  readonly #scene = html("div", { class: "nerode-scene" });
  #savedFigure: Element | undefined;

  constructor(
    root: Element,
    private readonly block: PlaygroundBlock,
    private readonly scope: Scope,
  ) {
    this.#savedGraph = firstGraph(block.body);
    const body = scope.within({
      onBlock: (inner, element) => {
        if (inner === this.#savedGraph) this.#savedFigure = element;
      },
    });
    root.classList.add("nerode-playground");
    root.append(...body.view(block.body));
    if (this.#savedFigure) {
      this.#savedFigure.replaceWith(this.#scene);
      this.#scene.append(this.#savedFigure);
    }
    const noun = block.notation === "grammar" || block.notation === "ebnf" ? "sentence" : "word";
    this.#field = html("input", {
      type: "text",
      "aria-label": `A ${noun} to try`,
      placeholder: takesLists(block.notation) ? "Type a word, or a list" : `Type a ${noun}`,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
    });
    this.#field.addEventListener("input", () => {
      if (this.#field.value === "") this.#clear();
      else this.#run(false);
    });
    this.#field.addEventListener("paste", (event) => {
      const lines = event.clipboardData?.getData("text").trim().split(/\r?\n/) ?? [];
      if (lines.length < 2 || !takesLists(block.notation)) return;
      event.preventDefault();
      const { selectionStart, selectionEnd } = this.#field;
      this.#field.setRangeText(
        lines.join(` ${LINE_BREAK} `),
        selectionStart!,
        selectionEnd!,
        "end",
      );
      this.#run(false);
    });
    this.#field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      consume(event);
      this.#run(true);
    });
    const run = textButton("Run", () => this.#run(true));
    run.title = `Run from the start. An empty field is the empty ${noun}.`;
    root.append(
      html("div", { class: "nerode-entry" }, this.#field, run, this.#verdict),
      this.#result,
      ...(block.notation === "language" ? [pumpingGame(block, scope)] : []),
    );
  }

  #run(play: boolean): void {
    const { notation, source } = this.block;
    this.#result.ariaBusy = "true";
    this.#runner.run({ notation, source, word: this.#field.value }, (reply) => {
      this.#clear();
      this.#show("view" in reply ? reply.view : [warning(reply.error)], play);
    });
  }

  #clear(): void {
    this.#runner.cancel();
    this.#result.ariaBusy = "false";
    this.#result.replaceChildren();
    this.#verdict.replaceChildren();
    if (this.#savedFigure) this.#scene.replaceChildren(this.#savedFigure);
  }

  #show(view: View, play: boolean): void {
    let twin: Graph | undefined;
    const laidOut = mapBlocks(view, (block) => {
      if (block.kind !== "graph") return block;
      const layout = this.#savedGraph && borrowLayout(block, this.#savedGraph);
      if (!layout) return { ...block, layout: layOutAsDrawn(block) ?? layOutInLayers(block) };
      return (twin = { ...block, layout });
    });
    let figure: Element | undefined;
    let stepper: Stepper | undefined;
    const scope = this.scope.within({
      onBlock: (block, element, itsStepper) => {
        if (block === twin) figure = element;
        stepper ??= itsStepper;
      },
    });
    const rest = laidOut.findIndex((block) => !isVerdict(block));
    const verdictCount = rest < 0 ? laidOut.length : rest;
    this.#verdict.append(...scope.view(laidOut.slice(0, verdictCount)));
    this.#result.append(...scope.view(laidOut.slice(verdictCount)));
    if (figure) this.#scene.replaceChildren(figure);
    if (!stepper) return;
    if (figure) {
      this.#scene.append(stepper.aside);
      stepper.player.listenTo(figure);
    }
    // While the word is typed, the states that it has reached stay lit.
    if (play) stepper.player.togglePlay();
    else stepper.player.seek(stepper.count);
  }
}
