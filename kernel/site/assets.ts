import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { LOGO_FOLDER, readAsset } from "../node/package-files";
import { toUtf8 } from "../platform/bytes";
import type { SiteFiles } from "./course-folder";
import { typstFonts } from "./fonts";

/** What the workers of a site load. All but the first script are asked for only when they are needed. */
export function workerAssets(): SiteFiles {
  const katexFonts = readdirSync(
    join(dirname(require.resolve("katex/dist/katex.min.css")), "fonts"),
  );
  const forPages = [
    ...["standalone", "slides"].flatMap((name) => [
      `extension/${name}.js`,
      `extension/${name}.css`,
    ]),
    "katex/katex.min.css",
    ...katexFonts.filter((name) => name.endsWith(".woff2")).map((name) => `katex/fonts/${name}`),
  ];
  const typst = join(
    dirname(require.resolve("@myriaddreamin/typst-ts-web-compiler")),
    "typst_ts_web_compiler_bg.wasm",
  );
  const fonts = [...typstFonts()].map(
    ([name, font]) => [`${name}.packed`, gzipSync(font)] as const,
  );
  return new Map<string, Uint8Array>([
    ...["cells.js", "graphviz.js", "exporter.js"].map(
      (name) => [name, readAsset(`extension/site/${name}`)] as const,
    ),
    ...["logo-32x32.png", "logo-64x64.png"].map(
      (name) => [name, readFileSync(join(LOGO_FOLDER, name))] as const,
    ),
    ...forPages.map((name) => [name, readAsset(name)] as const),
    ["typst.packed", gzipSync(readFileSync(typst), { level: 4 })],
    ["fonts.json", toUtf8(JSON.stringify(fonts.map(([name]) => name)))],
    ...fonts,
  ]);
}
