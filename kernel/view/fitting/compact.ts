import type { Span, Text, View } from "../model";
import { isTextList } from "../text";

const TEXT_FIELDS = new Set(["text", "label", "title", "edge", "caption", "summary"]);

/** The same display in less JSON: texts are flat, and neighbours that are set alike are joined. */
export function compact(view: View): View {
  return compactData(view) as View;
}

function compactData(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(compactData);
  const result: Record<string, unknown> = {};
  for (const field in data) {
    const value: unknown = data[field as keyof object];
    if (value === undefined) continue;
    if (TEXT_FIELDS.has(field)) result[field] = compactText(value as Text);
    else if (field === "items") result[field] = (value as Text[]).map(compactText);
    else result[field] = field === "layout" ? value : compactData(value);
  }
  return result;
}

function compactText(text: Text): Text {
  if (typeof text === "string") return text;
  const parts: (string | Span)[] = [];
  let letters = false;
  const add = (part: Text): void => {
    if (isTextList(part)) return part.forEach(add);
    if (part === "") return;
    const last = parts.length - 1;
    const before = parts[last];
    const followsLetters = letters;
    letters = isLetter(part);
    if (typeof part === "string" && typeof before === "string") parts[last] = before + part;
    else if (letters && followsLetters) {
      parts[last] = { text: `${(before as Span).text}${(part as Span).text}`, style: "terminal" };
    } else parts.push(compactData(part) as string | Span);
  };
  add(text);
  return parts.length > 1 ? parts : (parts[0] ?? "");
}

/** Other terminals, such as ε or a space, are set differently alone than inside a longer name. */
function isLetter(part: string | Span): boolean {
  if (typeof part === "string" || typeof part.text !== "string") return false;
  return (
    part.style === "terminal" && /^[a-z0-9]$/i.test(part.text) && Object.keys(part).length === 2
  );
}
