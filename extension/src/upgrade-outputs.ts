import "../style/live.css";
import { readSavedOutput } from "../../kernel/view/read-saved-output";
import { liveView } from "./live/live-view";
import type { Stepper } from "./live/stepper";

/** Makes the outputs of an exported page live. One that cannot be read keeps its static form. */
export function upgradeOutputs(onStepper?: (output: Element, stepper: Stepper) => void): void {
  for (const data of document.querySelectorAll(".nerode-output > script.nerode-data")) {
    const output = data.parentElement!;
    try {
      const { view } = readSavedOutput(JSON.parse(data.textContent));
      output.replaceChildren(
        liveView(view, (block, _, stepper) => {
          if (stepper && view.includes(block)) onStepper?.(output, stepper);
        }),
      );
    } catch (error) {
      console.warn(error);
    }
  }
}
