import { upgradeOutputs } from "./upgrade-outputs";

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
if (document.readyState === "loading") addEventListener("DOMContentLoaded", () => upgradeOutputs());
else upgradeOutputs();
