import { wellFormed } from "../../notebook/json";
import { viewElement } from "../../render/html";
import { element, serialize } from "../../render/markup";
import type { SavedOutput } from "../../view/saved-output";
import type { Outline } from "../outline";
import type { Part } from "../publication";
import { htmlCode, htmlProse, wrap } from "./prose";

export function partsHtml(parts: readonly Part[], outline: Outline): string {
  const partHtml = (part: Part): string => {
    switch (part.kind) {
      case "prose":
        return wrap("div", { class: "prose" }, htmlProse(part.prose, outline));
      case "code":
        return htmlCode(part.code, "typescript");
      case "text":
        return serialize(
          element("pre", { class: part.error ? "printed error" : "printed" }, [part.text]),
        );
      case "folded": {
        const summary = serialize(element("summary", {}, [part.summary]));
        return wrap("details", { class: "folded" }, summary + partsHtml(part.parts, outline));
      }
      case "captioned":
        return (
          partsHtml(part.parts, outline) +
          wrap("div", { class: "caption prose" }, htmlProse(part.caption, outline))
        );
      case "view": {
        const json = JSON.stringify(
          { view: part.view } satisfies SavedOutput,
          (_, value: unknown) => (typeof value === "string" ? wellFormed(value) : value),
        ).replaceAll("<", "\\u003c");
        const data = wrap("script", { type: "application/json", class: "nerode-data" }, json);
        return wrap("div", { class: "nerode-output" }, serialize(viewElement(part.view)) + data);
      }
    }
  };
  return parts.map(partHtml).join("\n");
}
