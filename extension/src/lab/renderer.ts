import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { type IRenderMime, IRenderMimeRegistry } from "@jupyterlab/rendermime";
import { Widget } from "@lumino/widgets";
import { kindNamed } from "../../../kernel/kinds/table";
import { readSavedView, unreadable } from "../../../kernel/view/read-saved-output";
import { LIVE_MIME_TYPES } from "../../../kernel/view/saved-output";
import { staticBlocks } from "../../../kernel/view/traverse";
import { html, messageOf } from "../live/dom";
import { liveView } from "../live/live-view";
import { pluginId } from "./names";

/** Ahead of HTML, whose rank is 50. */
const RANK = 20;

class LiveOutput extends Widget implements IRenderMime.IRenderer {
  async renderModel({ data }: IRenderMime.IMimeModel): Promise<void> {
    try {
      const view = readSavedView(data);
      for (const block of staticBlocks(view)) {
        if (block.kind === "playground" && !kindNamed(block.notation))
          throw unreadable("its notation is unknown");
      }
      this.node.replaceChildren(liveView(view));
    } catch (error) {
      const text = html("pre", {}, String(data["text/plain"] ?? ""));
      this.node.replaceChildren(text, html("p", {}, messageOf(error)));
    }
  }
}

export const rendererPlugin: JupyterFrontEndPlugin<void> = {
  id: pluginId("renderer"),
  description: "Shows the outputs of Nerode live.",
  autoStart: true,
  requires: [IRenderMimeRegistry],
  activate(_, registry: IRenderMimeRegistry): void {
    // Safe in an untrusted notebook: the data is validated, and never becomes markup or code.
    const createRenderer = (): LiveOutput => new LiveOutput();
    registry.addFactory({ safe: true, mimeTypes: LIVE_MIME_TYPES, createRenderer }, RANK);
  },
};
