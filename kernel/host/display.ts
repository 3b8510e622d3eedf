import type { MimeBundle } from "../api/mime-bundle";
import { Displayable } from "../api/displayable";

type Screen = (bundle: MimeBundle) => void;

/** What stock tslab leaves on the global object. Its outputs hold one MIME type each. */
interface StockTslab {
  require(name: "tslab"): { display: { raw(mimeType: string, data: string): void } };
}

let screen: Screen | undefined;

/** @internal Nerode's own kernel takes whole bundles. */
export function setScreen(next: Screen): void {
  screen = next;
}

/**
 * Shows values at this point of a cell, each as an output of its own. An array of grammars, trees
 * or machines is shown side by side. In stock tslab it shows static HTML, and in Node it prints text.
 *
 * @example for (const word of ["ab", "ba"]) display(N.run(word))
 */
export function display(...values: unknown[]): void {
  const { bundleOf } = require("./bundle") as typeof import("./bundle");
  const tslab = (globalThis as { __tslab__?: StockTslab }).__tslab__;
  for (const value of values) {
    if (screen) {
      screen(bundleOf(value));
    } else if (tslab) {
      const bundle = bundleOf(value);
      const type = "text/html" in bundle ? "text/html" : "text/plain";
      tslab.require("tslab").display.raw(type, bundle[type] ?? "");
    } else {
      console.log(value instanceof Displayable ? value.toText() : bundleOf(value)["text/plain"]);
    }
  }
}
