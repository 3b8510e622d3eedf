import { MONOSPACE, SERIF } from "../../render/look";
import { TOKEN_COLORS } from "../highlight";
import { ALERT_COLORS, SOLUTION_COLOR, STATEMENT_COLORS } from "../prose/colors";

const tokenRules = Object.entries(TOKEN_COLORS).map(
  ([kind, color]) => `.token-${kind} { color: ${color} }`,
);
const alertRules = Object.entries(ALERT_COLORS).map(
  ([kind, color]) => `.alert-${kind} { border-color: ${color}; background: ${color}18 }`,
);

const statementRules = Object.entries(STATEMENT_COLORS).map(
  ([kind, color]) =>
    `.${kind} { border-color: ${color}; background: ${kind === "example" ? "none" : `${color}12`} }`,
);

/** An output that cannot be as narrow as the text spreads evenly into both margins. */
export const PAGE_STYLE = `
html { color-scheme: light; color: #111; background: #fff }
body { font: 18px/1.5 ${SERIF}; max-width: 50rem; margin: 3rem auto; padding: 0 1.2rem }
header { text-align: center; margin-bottom: 2.5rem }
header p { margin: 0.2em }
h1, h2, h3, h4 { line-height: 1.2 }
h2 { margin-top: 1.8em }
a { color: ${TOKEN_COLORS.name} }
nav ul { list-style: none; padding: 0 }
nav .level-2 { padding-left: 1.5em }
img { max-width: 100% }
.prose p > img:only-child { display: block; margin: auto }
.prose code, .source, .printed { font: 14px/1.45 ${MONOSPACE} }
.source, .printed { padding: 0.6em 0.8em; margin: 0.8em 0; overflow-x: auto; border-radius: 3px }
.source { background: #f5f5f5 }
.printed.error { background: ${ALERT_COLORS.danger}14 }
.prose blockquote, .alert, :where(.theorem, .definition, .example) { margin: 1em 0; padding: 0.3em 1em; border-left: 3px solid #ccc }
:is(.theorem, .definition, .example, .footnotes) > * { margin-block: 0.35em }
.proof { display: flow-root }
.qed { float: right }
.footnotes { padding-top: 0.1em; background: linear-gradient(#999 0 0) top left / 8em 1px no-repeat; font-size: 85% }
.chapter h2 { margin-top: 3em; padding-top: 1em; border-top: 1px solid #ccc; font-size: 180% }
.prose figure { text-align: center }
.prose figcaption, .caption { font-size: 90% }
.caption { margin: 1em 0 }
.table, .katex-display { overflow: auto hidden }
.prose .katex { font-size: 1.08em }
.prose table { margin: 1em auto; border-collapse: collapse; border: solid; border-width: 1.5px 0 }
.prose thead { border-bottom: 1px solid }
.prose td, .prose th { padding: 0.2em 0.7em; text-align: left; vertical-align: baseline }
.folded > summary { cursor: pointer; font-size: 85%; color: #555 }
.solution { display: flow-root; margin-left: -0.9rem; padding-left: 0.7rem; border-left: 0.2rem solid ${SOLUTION_COLOR} }
.nerode-output { margin: 0.8em 0 }
.nerode-output:has(.nerode-scroll) { width: min-content; min-width: 100%; max-width: calc(100vw - 3.5rem) }
.cell:not(.solution) .nerode-output:has(.nerode-scroll) { position: relative; left: 50%; translate: -50% }
${[...tokenRules, ...alertRules, ...statementRules].join("\n")}
`;
