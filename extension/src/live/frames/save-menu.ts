import { renderLatex } from "../../../../kernel/render/latex/latex";
import type { Figure, Table } from "../../../../kernel/view/model";
import { iconButton, textButton } from "../buttons";
import { clamp, download, html, messageOf, onKeys } from "../dom";
import { pngOf, svgOf } from "./images";

const NOTICE_MILLISECONDS = 2500;

/** The button that offers a table or a figure as SVG, PNG or LaTeX, and its menu. */
export function saveMenu(block: Table | Figure): HTMLElement[] {
  const notice = html("span", { class: "nerode-notice", role: "status" });
  const menu = html("div", { class: "nerode-menu", popover: "auto" });
  const close = (): void => {
    menu.hidePopover();
    button.focus();
  };
  const item = ([label, action]: [string, () => Promise<void> | void]): HTMLElement =>
    textButton(label, async () => {
      close();
      try {
        await action();
        notice.textContent = label.startsWith("Copy") ? "Copied" : "";
        setTimeout(() => notice.replaceChildren(), NOTICE_MILLISECONDS);
      } catch (error) {
        notice.textContent = messageOf(error);
      }
    });
  const button = iconButton("save", "Copy or save", () => {
    if (!menu.hasChildNodes()) menu.append(...Object.entries(actionsFor(block)).map(item));
    menu.showPopover();
    const { right, top } = button.getBoundingClientRect();
    menu.style.left = `${clamp(right + 2, 0, innerWidth - menu.offsetWidth)}px`;
    menu.style.top = `${clamp(top, 0, innerHeight - menu.offsetHeight)}px`;
    (menu.firstChild as HTMLElement).focus();
  });
  button.ariaHasPopup = "true";
  const focusNeighbour = (offset: number): void => {
    const items = [...menu.children] as HTMLElement[];
    const current = items.indexOf(document.activeElement as HTMLElement);
    items.at((current + offset) % items.length)!.focus();
  };
  onKeys(menu, {
    Escape: close,
    ArrowDown: () => focusNeighbour(1),
    ArrowUp: () => focusNeighbour(-1),
  });
  return [button, menu, notice];
}

function actionsFor(block: Table | Figure): Record<string, () => Promise<void> | void> {
  const name = block.kind === "graph" ? "diagram" : block.kind;
  const save = (text: string, type: string, extension: string): void =>
    download(new Blob([text], { type }), `${name}.${extension}`);
  return {
    "Copy as SVG": () => clipboard().writeText(svgOf(block)),
    "Copy as PNG": () => clipboard().write([new ClipboardItem({ "image/png": pngOf(block) })]),
    "Copy as LaTeX": () => clipboard().writeText(renderLatex([block])),
    "Save as SVG": () => save(svgOf(block), "image/svg+xml", "svg"),
    "Save as PNG": async () => download(await pngOf(block), `${name}.png`),
    "Save as LaTeX": () => save(renderLatex([block], { standalone: true }), "text/x-tex", "tex"),
  };
}

function clipboard(): Clipboard {
  if (navigator.clipboard) return navigator.clipboard;
  throw new Error("The browser allows copying only over HTTPS or on localhost. Save it instead.");
}
