import { posix } from "node:path";
import { SERIF } from "../render/look";
import { element, escapeMarkup, serialize } from "../render/markup";
import { groupBy } from "../theory/core/maps";

export interface Listed {
  readonly path: string;
  readonly title: string;
}

export const pageOf = (path: string): string => `read/${path.replace(/\.ipynb$/, ".html")}`;

const address = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

const STYLE = `
body { font: 19px/1.5 ${SERIF}; max-width: 44rem; margin: 3rem auto; padding: 0 1.2rem; color: #111; background: #fff }
h1, h2 { line-height: 1.2 }
ul { padding: 0; border-top: 1px solid #ddd }
li { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 0.6rem; padding: 0.6rem 0; border-bottom: 1px solid #ddd }
li > span { flex: 1 1 16rem }
a { color: #1a4fa0 }
li > a { padding: 0.25rem 0.8rem; border: 1px solid; border-radius: 4px; font: 15px system-ui, sans-serif; text-decoration: none }
li > a:last-child { border-color: #1a4fa0; background: #1a4fa0; color: #fff }
footer { font-size: 85%; color: #555 }`;

/** Lists the notebooks, each to read at once or to open and run. */
export function frontPage(title: string, notebooks: readonly Listed[]): string {
  const item = ({ path, title }: Listed): ReturnType<typeof element> =>
    element("li", {}, [
      element("span", {}, [title]),
      element("a", { href: address(pageOf(path)), "aria-label": `Read ${title}` }, ["Read"]),
      element(
        "a",
        {
          href: `app/lab/index.html?path=${encodeURIComponent(path)}`,
          "aria-label": `Open and run ${title}`,
        },
        ["Open and run"],
      ),
    ]);
  const sections = [...groupBy(notebooks, ({ path }) => posix.dirname(path))]
    .sort(([a], [b]) => Number(b === ".") - Number(a === "."))
    .flatMap(([folder, listed]) => [
      ...(folder === "." ? [] : [element("h2", {}, [folder])]),
      element("ul", {}, listed.map(item)),
    ]);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
</head>
<body>
${serialize(element("main", {}, [element("h1", {}, [title]), ...sections]))}
<footer><p>Notebooks run in your browser, with nothing to install. Your work is kept in this browser
only, so download what you want to hand in or keep safe. <a href="app/lab/index.html">All your files</a></p></footer>
</body>
</html>
`;
}
