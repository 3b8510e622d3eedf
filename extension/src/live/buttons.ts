import { html, onKeys, svg } from "./dom";

/** Outlines on a grid of 16 × 16, so that no font is needed. */
const ICONS = {
  back: "M10 3 5 8l5 5",
  forward: "m6 3 5 5-5 5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  zoomIn: "M3 8h10M8 3v10",
  zoomOut: "M3 8h10",
  fit: "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
  save: "M8 2v8M4.5 7 8 10.5 11.5 7M3 14h10",
  close: "m4 4 8 8M12 4l-8 8",
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H6",
  redo: "m10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H10",
};

export type IconName = keyof typeof ICONS;

export function textButton(label: string, action: () => void): HTMLButtonElement {
  const button = html("button", { type: "button", class: "nerode-button" }, label);
  button.addEventListener("click", () => button.ariaDisabled === "true" || action());
  // The notebook would take Enter to mean "edit this cell".
  onKeys(button, { Enter: () => button.click() });
  return button;
}

export function iconButton(icon: IconName, label: string, action: () => void): HTMLButtonElement {
  const button = textButton("", action);
  setIcon(button, icon, label);
  return button;
}

export function setIcon(button: HTMLButtonElement, icon: IconName, label: string): void {
  if (button.title === label) return;
  button.title = button.ariaLabel = label;
  const attributes = { class: "nerode-icon", viewBox: "0 0 16 16", "aria-hidden": "true" };
  button.replaceChildren(svg("svg", attributes, svg("path", { d: ICONS[icon] })));
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function setEnabled(button: HTMLButtonElement, enabled: boolean): void {
  button.ariaDisabled = String(!enabled);
}
