import { toBase64, toUtf8 } from "../../platform/bytes";
import { element, escapeMarkup, serialize } from "../../render/markup";
import { styleSheet } from "../../render/style-sheet";
import { Outline } from "../outline";
import { proseText } from "../prose/model";
import { allProse, type Publication } from "../publication";
import { slidesHtml } from "../slides/slides-html";
import { formulaStyle, liveAssets } from "./assets";
import { PAGE_STYLE } from "./page-style";
import { partsHtml } from "./parts";
import { htmlProse, wrap } from "./prose";

/** One file that loads nothing. Its policy lets no script run but ours, whatever the cells hold. */
export async function writeHtml(publication: Publication): Promise<Uint8Array> {
  const outline = new Outline(allProse(publication));
  const { isSlides } = publication;
  const top = header(publication, outline);
  const body = isSlides
    ? slidesHtml(publication, top, outline)
    : top + pageHtml(publication, outline);
  const isLive = isSlides || body.includes('<div class="nerode-output">');
  const live = isLive ? liveAssets(isSlides ? "slides" : "standalone") : undefined;
  const styles = [
    body.includes('<span class="katex') ? formulaStyle() : "",
    PAGE_STYLE,
    styleSheet(),
    live?.style ?? "",
  ];
  // A page that came by plain HTTP cannot compute a hash, and marks the script by a random word.
  const nonce =
    "subtle" in (crypto as object)
      ? undefined
      : toBase64(crypto.getRandomValues(new Uint8Array(18)));
  const digest = live && !nonce && (await crypto.subtle.digest("SHA-256", toUtf8(live.script)));
  const allowed = digest ? `sha256-${toBase64(new Uint8Array(digest))}` : `nonce-${nonce}`;
  const policy = [
    "default-src 'none'",
    ...(live ? [`script-src '${allowed}'`, "worker-src blob:"] : []),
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
${live ? `<script${nonce ? ` nonce="${nonce}"` : ""}>${live.script}</script>` : ""}
</body>
</html>
`);
}

function pageHtml(publication: Publication, outline: Outline): string {
  const cells = publication.cells.map(({ parts, solution, opensChapter }) => {
    const kind = solution ? " solution" : opensChapter ? " chapter" : "";
    return wrap("div", { class: `cell${kind}` }, partsHtml(parts, outline));
  });
  return [
    "",
    publication.contents ? contents(outline) : "",
    wrap("main", {}, cells.join("\n")),
  ].join("\n");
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
