import { wellFormed } from "../../notebook/json";
import { toBase64, toUtf8 } from "../../platform/bytes";
import { viewElement } from "../../render/html";
import { element, escapeMarkup, serialize } from "../../render/markup";
import { styleSheet } from "../../render/style-sheet";
import type { SavedOutput } from "../../view/saved-output";
import { Outline } from "../outline";
import { proseText } from "../prose/model";
import { allProse, type Part, type Publication } from "../publication";
import { formulaStyle, liveAssets } from "./assets";
import { PAGE_STYLE } from "./page-style";
import { htmlCode, htmlProse, wrap } from "./prose";

/** One file that loads nothing. Its policy lets no script run but ours, whatever the cells hold. */
export async function writeHtml(publication: Publication): Promise<Uint8Array> {
  const outline = new Outline(allProse(publication));
  const cells = publication.cells.map(({ parts, solution }) =>
    wrap("div", { class: solution ? "cell solution" : "cell" }, partsHtml(parts, outline)),
  );
  const body = [
    header(publication, outline),
    publication.contents ? contents(outline) : "",
    wrap("main", {}, cells.join("\n")),
  ].join("\n");

  const live = body.includes('<div class="nerode-output">') ? liveAssets() : undefined;
  const styles = [
    body.includes('<span class="katex') ? formulaStyle() : "",
    PAGE_STYLE,
    styleSheet(),
    live?.style ?? "",
  ];
  const digest = live && (await crypto.subtle.digest("SHA-256", toUtf8(live.script)));
  const hash = digest && toBase64(new Uint8Array(digest));
  const policy = [
    "default-src 'none'",
    ...(hash ? [`script-src 'sha256-${hash}'`, "worker-src blob:"] : []),
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const { title, name, language, authors } = publication;
  return toUtf8(`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="author" content="${escapeMarkup(authors.join(", "))}">
<title>${escapeMarkup(title ? proseText(title) : name)}</title>
<style>${styles.join("\n")}</style>
</head>
<body>
${body}
${live ? `<script>${live.script}</script>` : ""}
</body>
</html>
`);
}

function header({ title, subtitle, authors, date }: Publication, outline: Outline): string {
  const lines = [subtitle ?? "", authors.join(", "), date ?? ""].filter(Boolean);
  const heading = title ? wrap("h1", {}, htmlProse(title, outline)) : "";
  const html = heading + lines.map((line) => serialize(element("p", {}, [line]))).join("");
  return html && wrap("header", { class: "prose" }, html);
}

function contents(outline: Outline): string {
  const entries = outline.headings
    .filter((heading) => outline.levelOf(heading) <= 2)
    .map((heading) => {
      const link = wrap(
        "a",
        { href: `#${outline.anchorOf(heading)}` },
        htmlProse(heading.children, outline),
      );
      return wrap("li", { class: `level-${outline.levelOf(heading)}` }, link);
    });
  return wrap("nav", { "aria-label": "Contents" }, wrap("ul", {}, entries.join("")));
}

function partsHtml(parts: readonly Part[], outline: Outline): string {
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
          wrap("p", { class: "caption prose" }, htmlProse(part.caption, outline))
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
