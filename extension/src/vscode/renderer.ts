import { readSavedView } from "../../../kernel/view/read-saved-output";
import liveStyle from "../../style/live.css?text";
import { html, messageOf } from "../live/dom";
import { liveView } from "../live/live-view";

/** The part of VS Code's interface for notebook renderers that is used. */
interface OutputItem {
  readonly mime: string;
  json(): unknown;
}

/** The live views take their colours from JupyterLab's variables. An output's frame is as high as it is. */
const THEME = `.nerode-live.nerode-live {
  --jp-layout-color0: var(--vscode-editor-background);
  --jp-content-font-color0: var(--vscode-editor-foreground);
  --jp-ui-font-family: var(--vscode-font-family);
  --nerode-tallest: 640px;
}`;

export function activate(): { renderOutputItem(item: OutputItem, element: HTMLElement): void } {
  document.head.append(html("style", {}, liveStyle, THEME));
  return {
    renderOutputItem(item, element) {
      try {
        element.replaceChildren(liveView(readSavedView({ [item.mime]: item.json() })));
      } catch (error) {
        element.replaceChildren(html("p", {}, messageOf(error)));
      }
    },
  };
}
