import { NerodeError } from "../theory/core/errors";

/** A notation can be used as a template tag, which is read raw, or called with text and options. */
export interface Notation<Value, Options> {
  (strings: TemplateStringsArray, ...values: unknown[]): Value;
  (text: string, options?: Options): Value;
}

/** @internal */
export function notationTag<Value, Options>(
  name: string,
  read: (text: string, options: Partial<Options>) => Value,
): Notation<Value, Options> {
  return (first: TemplateStringsArray | string, ...rest: unknown[]): Value => {
    if (typeof first === "string") return read(first, rest[0] ?? {});
    if (!Array.isArray(first?.raw)) {
      throw new NerodeError(`${name} needs text. Write ${name}\`…\` or ${name}("…").`);
    }
    // These two escapes belong to the template literal, not to the notation.
    const raw = first.raw.map((part) => part.replace(/\\(`|\$(?=\{))/g, "$1"));
    return read(String.raw({ raw }, ...rest), {});
  };
}
