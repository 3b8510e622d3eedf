import { KIND_NAMES } from "../kinds/table";
import { completePath } from "./complete-path";
import { nextIndent } from "./continuation";
import { nodesOf, parse } from "./emit";
import { optionsOf } from "./library";
import { allowedValues, magicLine, type MagicLine } from "./magic";
import type { Completions, Request } from "./protocol";
import { completionsAt, quickInfoAt } from "./tslab";
import { ts } from "./typescript";

/** Answers a request that runs no code. */
export function assist(
  declarations: string,
  request: Exclude<Request, { kind: "execute" }>,
): unknown {
  try {
    if (request.kind === "continuation") return nextIndent(request.code);
    const help = request.kind === "complete" ? complete : documentation;
    return help(declarations, request.code, request.at);
  } catch {
    // The compiler can trip over half-typed code, and then there is just nothing to offer.
    return undefined;
  }
}

/** What Tab offers at an offset. */
function complete(declarations: string, code: string, at: number): Completions {
  const magic = magicLine(code);
  if (magic) return completeMagic(code, magic, at);
  const files = completePath(code, at);
  if (files) return files;
  const { start, end, candidates, original } = completionsAt(declarations, code, at);
  const kinds = new Map(original?.entries.map((entry) => [entry.name, String(entry.kind)]));
  const matches = candidates
    .filter((text) => text !== "$nerode")
    .map((text) => ({ text, kind: kinds.get(text) ?? "" }));
  // In a string, such as the argument of lr("…"), the choices replace what was typed of it.
  const span = original?.optionalReplacementSpan;
  if (span && matches.every(({ kind }) => kind === "string")) {
    const typed = code.slice(span.start, at);
    const fitting = matches.filter(({ text }) => text.startsWith(typed));
    return { from: span.start, to: at, matches: fitting };
  }
  return { from: start, to: end, matches };
}

function completeMagic(code: string, { name, nameEnd, to }: MagicLine, at: number): Completions {
  const offer = (typed: string, texts: readonly string[], kind: string): Completions => ({
    from: at - typed.length,
    to: at,
    matches: texts.filter((text) => text.startsWith(typed)).map((text) => ({ text, kind })),
  });
  if (at > to) return offer("", [], "");
  const word = code.slice(0, at).split(/\s/).at(-1)!;
  if (at <= nameEnd) {
    return offer(
      word,
      KIND_NAMES.map((magic) => `%%${magic}`),
      "magic",
    );
  }
  const options = optionsOf(name);
  const [key, value] = word.split("=");
  if (value === undefined) {
    return offer(
      word,
      options.map((option) => `${option.name}=`),
      "property",
    );
  }
  const choices = options.find((option) => option.name === key)?.choices ?? [];
  return offer(value, choices.map(String), "string");
}

/** What Shift-Tab shows: the name at an offset, or else the function whose arguments it is among. */
function documentation(declarations: string, code: string, at: number): string | undefined {
  const magic = magicLine(code);
  if (magic) return magicDocumentation(magic.name);
  // A call that is not closed yet ends at its last comma.
  const lastTyped = code.slice(0, at).trimEnd().length;
  const around = [...nodesOf(parse(code))].filter(
    (node) => node.getStart() <= at && (ts.isIdentifier(node) ? at : lastTyped) <= node.end,
  );
  const callees = around.reverse().flatMap((node) => {
    if (ts.isIdentifier(node)) return [node];
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return [node.expression];
    return ts.isTaggedTemplateExpression(node) ? [node.tag] : [];
  });
  return callees.length > 0 ? describe(declarations, code, callees[0].end - 1) : undefined;
}

function describe(declarations: string, code: string, at: number): string | undefined {
  const info = quickInfoAt(declarations, code, at);
  if (!info) return undefined;
  const signature = ts
    .displayPartsToString(info.displayParts)
    .replace(/^\(alias\) |\nimport .*$/g, "");
  const tags = (info.tags ?? []).map(({ name, text }) =>
    name === "example"
      ? `Example:\n${ts.displayPartsToString(text)}`
      : `@${name} ${ts.displayPartsToString(text)}`,
  );
  return [signature, ts.displayPartsToString(info.documentation), ...tags]
    .filter((part) => part !== "")
    .join("\n\n")
    .replace(/\{@link ([^}]*?) ?\}/g, "$1");
}

function magicDocumentation(name: string): string | undefined {
  if (!KIND_NAMES.includes(name)) return undefined;
  const about = describe(
    'import * as $nerode from "nerode";',
    `$nerode.${name}`,
    "$nerode.".length,
  );
  const options = optionsOf(name).map(
    (option) => `${option.name}=… (${allowedValues(option)})\n  ${option.documentation}`,
  );
  const usage = `%%${name} [variable] [option=value …]`;
  return [usage, ...(about ?? "").split("\n\n").slice(1), ...options].join("\n\n");
}
