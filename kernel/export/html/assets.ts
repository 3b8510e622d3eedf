import { fromUtf8, toBase64 } from "../../platform/bytes";
import { platform } from "../../platform/platform";

/** KaTeX's style sheet with its fonts inside. */
export function formulaStyle(): string {
  const asset = platform("asset");
  return fromUtf8(asset("katex/katex.min.css")).replace(
    /src:url\((fonts\/[\w-]+\.woff2)\)[^;}]*/g,
    (_, font: string) => `src:url(data:font/woff2;base64,${toBase64(asset(`katex/${font}`))})`,
  );
}

/** The extension's components, built to run without JupyterLab. */
export function liveAssets(name: "standalone" | "slides"): { script: string; style: string } {
  const read = (ending: string): string =>
    fromUtf8(platform("asset")(`extension/${name}.${ending}`));
  // Either of these would end the script element early, or keep it from ending.
  const script = read("js").replace(/<(?=\/script|!--)/gi, "\\x3c");
  return { script: script.replace(/\r\n?/g, "\n"), style: read("css") };
}
