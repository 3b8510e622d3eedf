import { MARK_COLORS, MONOSPACE, MONOSPACE_SCALE, SERIF } from "./look";

const RULE = "color-mix(in srgb,currentColor 22%,transparent)";

/**
 * Rules by the tag or class that needs them, so that an output carries only those it uses. `&` is
 * the output's root, whose class is doubled to be more specific than the table styles of Jupyter and VS Code.
 */
const RULES: readonly (readonly [needs: string, css: string])[] = [
  [
    "nerode",
    `&{font:16px/1.4 ${SERIF};font-variant-ligatures:none;text-align:left}` +
      "& p,& ol,& ul,& pre,& figure,& details,& .nerode-scroll{margin:.45em 0;text-align:left}" +
      "& sub,& sup{font-size:72%;line-height:0}& p{overflow-wrap:anywhere}",
  ],
  [
    "code",
    `& code{font-size:${MONOSPACE_SCALE}em;font-family:${MONOSPACE};line-height:1;white-space:inherit;background:none;color:inherit;padding:0}`,
  ],
  ["pre", `& pre{font:13px/1.4 ${MONOSPACE};background:none;color:inherit;overflow-x:auto}`],
  ["nerode-heading", "& p.nerode-heading{font-weight:bold;margin-top:.9em}"],
  ["nerode-note", "& .nerode-note{font-size:90%;opacity:.78}"],
  ["nerode-muted", "& .nerode-muted{opacity:.65}"],
  ["nerode-warning", "& .nerode-warning{border-left:3px solid #d19a1c;padding-left:.6em}"],
  ["nerode-success", `& .nerode-success>b:first-child{color:${MARK_COLORS.right}}`],
  ["nerode-failure", `& .nerode-failure>b:first-child{color:${MARK_COLORS.wrong}}`],
  ["li", "& ol,& ul{padding-left:2.2em}& ol{list-style:decimal}& li{margin:.15em 0}"],
  ["nerode-unmarked", "& ul.nerode-unmarked{list-style:none;padding-left:0}"],
  ["nerode-scroll", "& .nerode-scroll{max-width:100%;overflow-x:auto}"],
  ["nerode-caption", "& .nerode-caption{font-size:90%;margin:.2em 0}"],
  ["svg", "& svg{display:block;max-width:100%;height:auto}"],
  [
    "table",
    "& table{border:0;border-collapse:collapse;table-layout:auto;width:auto;margin:1px 0;font:inherit;color:inherit}" +
      "& table tr,& table tbody tr:is(:nth-child(n),:hover),& table thead{background:none;border:0}" +
      "& td,& th{border:0;padding:.16em .7em;max-width:none;font-weight:normal;line-height:inherit;vertical-align:baseline;white-space:nowrap}" +
      "& .nerode-wrap{white-space:normal;min-width:16em}",
  ],
  [
    "nerode-ruled",
    "& table.nerode-ruled{border-top:1.5px solid;border-bottom:1.5px solid}" +
      "& table.nerode-ruled thead{border-bottom:1px solid}",
  ],
  [
    "nerode-grid",
    `& .nerode-grid td,& .nerode-grid th{border:1px solid ${RULE}}` +
      "& .nerode-grid thead tr:last-child>*{border-bottom:1px solid}",
  ],
  [
    "nerode-bare",
    "& .nerode-bare td,& .nerode-bare th{padding:.06em .45em .06em 0;word-spacing:.12em}",
  ],
  ["nerode-group", `& table tbody tr.nerode-group>*{border-top:1px solid ${RULE}}`],
  [
    "nerode-columns",
    "& .nerode-columns{display:flex;flex-wrap:wrap;gap:0 2.2em;align-items:flex-start}" +
      "& .nerode-columns>div{max-width:100%}",
  ],
  ["nerode-yields", "& table .nerode-yields{white-space:normal}"],
  ["summary", "& summary{cursor:pointer}"],
  [
    "nerode-new",
    `& .nerode-new,& .nerode-new>:is(td,th){font-weight:bold;color:${MARK_COLORS.new}}` +
      "& .nerode-grid td.nerode-new{outline:1.5px solid;outline-offset:-1px}",
  ],
  ...(["conflict", "wrong"] as const).map((mark): [string, string] => [
    `nerode-${mark}`,
    `& .nerode-${mark}{outline:1.5px solid ${MARK_COLORS[mark]};outline-offset:-1.5px;background:${MARK_COLORS[mark]}22}` +
      `& span.nerode-${mark}{padding:0 .25em}`,
  ]),
  ["nerode-right", `& .nerode-right{color:${MARK_COLORS.right}}`],
  ["nerode-removed", "& .nerode-removed{text-decoration:line-through;opacity:.6}"],
];

/** The rules for the tags and classes in `used`, or all of them. */
export function styleSheet(used?: ReadonlySet<string>): string {
  return RULES.filter(([needs]) => used?.has(needs) ?? true)
    .map(([, css]) => css.replaceAll("&", ".nerode.nerode"))
    .join("");
}
