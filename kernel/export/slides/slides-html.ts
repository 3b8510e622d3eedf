import { escapeMarkup } from "../../render/markup";
import { partsHtml } from "../html/parts";
import { htmlProse, wrap } from "../html/prose";
import type { Outline } from "../outline";
import { proseText } from "../prose/model";
import type { Publication } from "../publication";
import { workingOf } from "./atoms";
import { deckOf } from "./deck";

/** The markup that reveal.js takes. The page's script carries on what does not fit a slide. */
export function slidesHtml(publication: Publication, header: string, outline: Outline): string {
  const cover = header || wrap("header", {}, wrap("h1", {}, escapeMarkup(publication.name)));
  const slides = deckOf(publication).map(({ heading = [], atoms, notes }) => {
    const content = atoms.map(({ part, fragment }) => {
      const leadsIn =
        part.kind === "code" ||
        (part.kind === "prose" && proseText(part.prose).trim().endsWith(":"));
      const classes = [
        "atom",
        ...(workingOf(part) ? ["walked"] : []),
        ...(leadsIn ? ["leads-in"] : []),
      ];
      return wrap(
        "div",
        { class: classes.join(" "), "data-fragment": fragment },
        partsHtml([part], outline),
      );
    });
    return wrap(
      "section",
      { class: atoms.length === 0 ? "cover" : undefined },
      wrap("div", { class: "slide-title prose" }, htmlProse(heading, outline)) +
        wrap("div", { class: "slide-body" }, content.join("\n")) +
        (notes.length > 0 ? wrap("aside", { class: "notes" }, partsHtml(notes, outline)) : ""),
    );
  });
  const all = [wrap("section", { class: "cover" }, cover), ...slides].join("\n");
  return wrap("main", { class: "reveal" }, wrap("div", { class: "slides" }, all));
}
