/** The arithmetic that TikZ allows in lengths and angles. What is not understood is NaN. */

export const CENTIMETRE = 28.45;

const UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    pt: 1,
    bp: 1,
    px: 1,
    cm: CENTIMETRE,
    mm: 2.845,
    in: 72.27,
    em: 10,
    ex: 4.3,
    pc: 12,
  }),
);
export const DEGREE: number = Math.PI / 180;
const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ["sin", (angle) => Math.sin(angle * DEGREE)],
  ["cos", (angle) => Math.cos(angle * DEGREE)],
  ["tan", (angle) => Math.tan(angle * DEGREE)],
  ["mod", (a, b) => a % b],
  ["Mod", (a, b) => ((a % b) + b) % b],
  ["int", Math.trunc],
  ...(["sqrt", "abs", "floor", "ceil", "round", "min", "max", "pow"] as const).map(
    (name) => [name, Math[name]] as const,
  ),
]);
/** It also bounds the depth of the recursion. */
const LONGEST = 200;

export interface Quantity {
  /** In points, if there is a unit. */
  readonly value: number;
  readonly hasUnit: boolean;
}

export function evaluate(text: string): Quantity {
  if (text.length > LONGEST) return { value: NaN, hasUnit: false };
  const tokens: string[] = text.match(/\d+\.?\d*|\.\d+|[a-zA-Z]+|\S/g) ?? [];
  let at = 0;
  const take = (...signs: string[]): string | undefined =>
    signs.includes(tokens[at]) ? tokens[at++] : undefined;
  const sum = (): number => {
    let value = product();
    for (let sign; (sign = take("+", "-"));) value += (sign === "+" ? 1 : -1) * product();
    return value;
  };
  const product = (): number => {
    let value = factor();
    for (let sign; (sign = take("*", "/"));)
      value = sign === "*" ? value * factor() : value / factor();
    return value;
  };
  const factor = (): number => {
    const sign = take("+", "-");
    if (sign) return (sign === "+" ? 1 : -1) * factor();
    const value = atom() * (UNITS.get(take(...UNITS.keys()) ?? "") ?? 1);
    return take("^") ? value ** factor() : value;
  };
  const atom = (): number => {
    const name = take(...FUNCTIONS.keys());
    if (!take("(", "{")) return take("pi") ? Math.PI : Number(tokens[at++]);
    const values = [sum()];
    while (take(",")) values.push(sum());
    if (!take(")", "}")) return NaN;
    return name ? FUNCTIONS.get(name)!(...values) : values[0];
  };
  const value = sum();
  return {
    value: at === tokens.length ? value : NaN,
    hasUnit: tokens.some((token) => UNITS.has(token)),
  };
}

export const numberOf = (text: string): number => evaluate(text).value;

/** In points. A bare number counts in `unit`. */
export function lengthOf(text: string, unit: number = 1): number {
  const { value, hasUnit } = evaluate(text);
  return hasUnit ? value : value * unit;
}
