import { NotationError } from "../../../../kernel/theory/core/errors";
import type { Point } from "../../../../kernel/view/model";
import { consume, html, messageOf } from "../dom";

export interface Question {
  readonly label: string;
  readonly value: string;
  /** In pixels, within the canvas. */
  readonly at: Point;
  /** May throw to refuse the answer. */
  readonly accept: (answer: string) => void;
  readonly onRefusal: (message: string) => void;
  readonly onEnd: (byKey: boolean) => void;
}

/** The reason and the fix, without the excerpt, as the text is on the screen already. */
export function shortMessage(error: unknown): string {
  return error instanceof NotationError ? `${error.reason} ${error.fix}` : messageOf(error);
}

/** A field on the canvas. Enter answers, Escape does not, and leaving it answers if it was changed. */
export function prompt(canvas: HTMLElement, question: Question): void {
  const { label, value, at, accept, onRefusal, onEnd } = question;
  const field = html("input", {
    type: "text",
    class: "nerode-prompt",
    // JupyterLab 4.0 would take Escape before the field saw it.
    "data-lm-suppress-shortcuts": "",
    "aria-label": label,
    autocapitalize: "off",
    spellcheck: "false",
    value,
  });
  const fitWidth = (): void =>
    void (field.style.width = `${Math.max(7, field.value.length + 3)}ch`);
  fitWidth();
  field.oninput = fitWidth;
  [field.style.left, field.style.top] = at.map((pixels) => `${pixels}px`);
  const tryAnswer = (): boolean => {
    try {
      accept(field.value.trim());
      return true;
    } catch (error) {
      onRefusal(shortMessage(error));
      return false;
    }
  };
  const end = (byKey: boolean): void => {
    field.onblur = null;
    field.remove();
    onEnd(byKey);
  };
  field.onblur = () => {
    if (field.value !== value) tryAnswer();
    end(false);
  };
  field.onkeydown = (event) => {
    event.stopPropagation();
    if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
    consume(event);
    if (event.key === "Escape" || tryAnswer()) end(true);
  };
  canvas.append(field);
  field.focus();
  field.select();
}
