import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NerodeError } from "../../theory/core/errors";

/** KaTeX's style sheet with its fonts inside. */
export function formulaStyle(): string {
  const sheet = require.resolve("katex/dist/katex.min.css");
  return readFileSync(sheet, "utf8").replace(
    /src:url\((fonts\/[\w-]+\.woff2)\)[^;}]*/g,
    (_, font: string) => {
      const data = readFileSync(join(dirname(sheet), font), "base64");
      return `src:url(data:font/woff2;base64,${data})`;
    },
  );
}

/** The extension's components, built to run without JupyterLab. */
export function liveAssets(): { script: string; style: string } {
  const read = (name: string): string => {
    const path = join(__dirname, "..", "..", "..", "extension", "build", name);
    try {
      return readFileSync(path, "utf8");
    } catch {
      throw new NerodeError(`${path} is missing. Run "node scripts/build.mjs" in Nerode's folder.`);
    }
  };
  // Either of these would end the script element early, or keep it from ending.
  const script = read("standalone.js").replace(/<(?=\/script|!--)/gi, "\\x3c");
  return { script: script.replace(/\r\n?/g, "\n"), style: read("standalone.css") };
}
