import type { MimeBundle } from "../api/mime-bundle";
import { platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";

/** The notebook format allows any JSON under these types, and only text under the others. */
const JSON_TYPE = /^application\/(.*\+)?json$/;

/** What a `toMimeBundle()` gave, as plain data that a notebook can hold. Throws if it is not. */
export function checkedBundle(given: unknown): MimeBundle {
  const plain = (given as Partial<MimeBundle> | null | undefined)?.["text/plain"];
  if (typeof plain !== "string") {
    throw new NerodeError('toMimeBundle() must give an object with text under "text/plain".');
  }
  const forms = Object.entries(given as object)
    .filter(([, form]) => form !== undefined)
    .map(([type, form]) => [type, JSON_TYPE.test(type) ? asJson(type, form) : asText(type, form)]);
  return { ...Object.fromEntries(forms), "text/plain": plain };
}

function asText(type: string, form: unknown): string {
  if (typeof form === "string") return form;
  if (Array.isArray(form) && form.every((line) => typeof line === "string")) return form.join("");
  const inspect = platform("inspect");
  const shown = inspect(form, { depth: 0, maxArrayLength: 3, breakLength: Infinity }).slice(0, 60);
  const fix = ArrayBuffer.isView(form)
    ? 'Give bytes as Buffer.from(bytes).toString("base64").'
    : 'Turn it into a string, or put data under "application/json".';
  throw new NerodeError(`toMimeBundle() must give text under "${type}", not ${shown}. ${fix}`);
}

function asJson(type: string, form: unknown): unknown {
  let cause = `It gave a ${typeof form}.`;
  try {
    if (JSON.stringify(form) !== undefined) return form;
  } catch (error) {
    cause = `${String(error).split("\n")[0]}.`;
  }
  throw new NerodeError(`toMimeBundle() must give JSON data under "${type}". ${cause}`);
}
