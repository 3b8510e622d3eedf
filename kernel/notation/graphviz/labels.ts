import { Parser } from "htmlparser2";
import type { Token } from "./scan";

/** What a label prints, with `\n` between its lines. `\N` stands for `name`. */
export function printedText(label: Token, name: string = ""): string {
  const text = label.kind === "html" ? htmlText(label.text) : withoutCodes(label.text, name);
  return text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? "\n" : " "));
}

function withoutCodes(text: string, name: string): string {
  return text.replace(/\\(?:lambda|rightarrow|[^])|&#?\w+;/g, (code) => {
    if (code.startsWith("&")) return htmlText(code);
    if (code === "\\N") return name;
    if (/^\\[nlr]$/.test(code)) return "\n";
    // A file for dot2tex has macros such as \epsilon, which the notation reads.
    return /^\\[a-zA-Z]/.test(code) ? code : code.slice(1);
  });
}

/** A subscript of digits joins its name, as in q0. Any other follows an underscore. */
function htmlText(html: string): string {
  let text = "";
  let opensSubscript = false;
  const parser = new Parser(
    {
      onopentag(tag) {
        if (tag === "br" || tag === "tr") text += "\n";
        else if (tag === "td") text += " ";
        else if (tag === "sup") text += "^";
        else if (tag === "sub") opensSubscript = true;
      },
      ontext(piece) {
        text += (opensSubscript && /^\D/.test(piece) ? "_" : "") + piece.replace(/\s+/g, " ");
        opensSubscript = false;
      },
    },
    { recognizeSelfClosing: true },
  );
  // Only these tags are opened, and each is closed at once, so that nesting costs the parser nothing.
  parser.end(
    html.replace(/<(\/?)(\w*)(?!\w)[^<>]*>/g, (_, closing: string, tag: string) =>
      !closing && /^(?:br|tr|td|sub|sup)$/i.test(tag) ? `<${tag}/>` : "",
    ),
  );
  return text;
}
