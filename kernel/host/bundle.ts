import { Displayable, Exhibit } from "../api/displayable";
import type { MimeBundle } from "../api/mime-bundle";
import { platform } from "../platform/platform";
import { limits } from "../theory/core/limits";
import { heading, omissionNote } from "../view/blocks";
import { fitText } from "../view/fitting/fit";
import type { View } from "../view/model";
import { storedBundle } from "../view/saved-output";
import { checkedBundle } from "./check-bundle";

/** How deep in arrays and objects a displayable value is still drawn. */
const GALLERY_DEPTH = 3;

type Entry = readonly [label: string | undefined, value: unknown];

/** Every form in which a value can be shown. Any object may bring its own `toMimeBundle()`. */
export function bundleOf(value: unknown): MimeBundle {
  const own = value as Partial<Displayable> | null | undefined;
  if (typeof own?.toMimeBundle === "function") {
    const isOurs = own.toMimeBundle === Displayable.prototype.toMimeBundle;
    return isOurs ? storedBundle(own.toMimeBundle()) : checkedBundle(own.toMimeBundle());
  }
  if (holdsDisplayable(value, GALLERY_DEPTH)) {
    return storedBundle(new Exhibit(() => gallery(value, GALLERY_DEPTH)).toMimeBundle());
  }
  return { "text/plain": fitText(plainText(value)) + callingAdvice(value) };
}

/** A function is mostly shown by mistake, as in `G.toCnf`. */
function callingAdvice(value: unknown): string {
  if (typeof value !== "function" || value.name === "" || /^class\b/.test(String(value))) return "";
  return `\nTo call it, add parentheses: ${value.name}(${value.length > 0 ? "…" : ""})`;
}

function plainText(value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  return platform("inspect")(value, { depth: 4, maxArrayLength: limits.tableRows });
}

/** The first entries of an array, set, map or plain object, and how many it has in all. */
function entriesOf(value: unknown): { entries: Entry[]; total: number } {
  const first = <Item>(
    items: Iterable<Item>,
    total: number,
    entry: (item: Item) => Entry,
  ): ReturnType<typeof entriesOf> => {
    const entries: Entry[] = [];
    for (const item of items) {
      if (entries.length >= limits.tableRows) break;
      entries.push(entry(item));
    }
    return { entries, total };
  };
  if (Array.isArray(value)) return first(value, value.length, (item) => [undefined, item]);
  if (value instanceof Set) return first(value, value.size, (item) => [undefined, item]);
  if (value instanceof Map) {
    return first(value, value.size, ([key, item]) => [plainText(key), item]);
  }
  if (typeof value === "object" && value && Object.getPrototypeOf(value) === Object.prototype) {
    const keys = Object.keys(value);
    // By descriptor, since showing an object must not run its getters.
    return first(keys, keys.length, (key) => [
      key,
      Object.getOwnPropertyDescriptor(value, key)?.value,
    ]);
  }
  return { entries: [], total: 0 };
}

function holdsDisplayable(value: unknown, depth: number): boolean {
  if (value instanceof Displayable) return true;
  return (
    depth > 0 && entriesOf(value).entries.some(([, item]) => holdsDisplayable(item, depth - 1))
  );
}

function gallery(value: unknown, depth: number): View {
  if (value instanceof Displayable) return value.view();
  if (!holdsDisplayable(value, depth)) return [{ kind: "code", code: plainText(value) }];
  const { entries, total } = entriesOf(value);
  const columns = entries.map(([label, item]) => [
    ...(label === undefined ? [] : [heading(label)]),
    ...gallery(item, depth - 1),
  ]);
  return [{ kind: "side-by-side", columns }, ...omissionNote("tableRows", total, "items")];
}
