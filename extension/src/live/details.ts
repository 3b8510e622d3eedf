import { iconButton } from "./buttons";
import { html, onKeys, scrollBehavior } from "./dom";

/** Each block shows one detail at a time. This closes the one that it shows. */
const closers = new WeakMap<Element, () => void>();

/** Makes a click on `trigger`, or Enter, open a panel under the block that holds it. */
export function offerDetail(trigger: Element, content: () => Node[]): void {
  trigger.classList.add("nerode-has-detail");
  trigger.setAttribute("tabindex", "0");
  // A cell must keep its role, or its table would lose a column for a screen reader.
  if (trigger.matches("span, g, tspan")) trigger.role = "button";
  else trigger.setAttribute("aria-description", "Press Enter for details");
  trigger.ariaExpanded = "false";
  const toggle = (): void => {
    const block = trigger.closest(".nerode-block")!;
    const wasOpen = trigger.ariaExpanded === "true";
    closers.get(block)?.();
    if (!wasOpen) open(trigger, block, content());
  };
  trigger.addEventListener("click", ({ target }) => {
    if ((target as Element).closest(".nerode-has-detail") === trigger) toggle();
  });
  onKeys(trigger, { Enter: toggle, " ": toggle });
}

function open(trigger: Element, block: Element, content: Node[]): void {
  const close = (): void => {
    panel.remove();
    trigger.ariaExpanded = "false";
    closers.delete(block);
  };
  const goBack = (): void => {
    close();
    (trigger as HTMLElement).focus();
  };
  const panel = html(
    "div",
    { class: "nerode-detail", role: "group", "aria-label": "Details", tabindex: -1 },
    iconButton("close", "Close details", goBack),
    ...content,
  );
  onKeys(panel, { Escape: goBack });
  closers.set(block, close);
  trigger.ariaExpanded = "true";
  block.after(panel);
  panel.focus({ preventScroll: true });
  panel.scrollIntoView({ block: "nearest", behavior: scrollBehavior() });
}
