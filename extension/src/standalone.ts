import "../style/live.css";
import { readSavedOutput } from "../../kernel/view/read-saved-output";
import { liveView } from "./live/live-view";

/** Makes the outputs of an exported page live. One that cannot be read keeps its static form. */
function upgradeOutputs(): void {
  for (const data of document.querySelectorAll(".nerode-output > script.nerode-data")) {
    try {
      const { view } = readSavedOutput(JSON.parse(data.textContent));
      data.parentElement!.replaceChildren(liveView(view));
    } catch (error) {
      console.warn(error);
    }
  }
}

/** Paper has no buttons, so every working is listed in full while the page is printed. */
function listStepsInPrint(): void {
  addEventListener("beforeprint", () => {
    const buttons = document.querySelectorAll<HTMLElement>(".nerode-show-all[aria-pressed=false]");
    const toggle = (): void => buttons.forEach((button) => button.click());
    toggle();
    addEventListener("afterprint", toggle, { once: true });
  });
}

listStepsInPrint();
if (document.readyState === "loading") addEventListener("DOMContentLoaded", upgradeOutputs);
else upgradeOutputs();
