/** Signs that print alike: the one on the keyboard, and those that typesetting puts for it. */
export const LOOK_ALIKES: readonly string[] = ["-−–‐‑", "*∗", "~∼", "·⋅"];

/**
 * Gives a function that respells a text with the alphabet's own signs, as `a-b` with the `−` that
 * was copied from a PDF. Offsets stay as they are. Where the alphabet has two signs of one look, they
 * stay apart.
 */
export function signRespeller(alphabet: readonly string[]): (text: string) => string {
  const own = new Map<string, string>();
  for (const signs of LOOK_ALIKES) {
    const used = [...signs].filter((sign) => alphabet.some((name) => name.includes(sign)));
    if (used.length === 1) for (const sign of signs) if (sign !== used[0]) own.set(sign, used[0]);
  }
  if (own.size === 0) return (text) => text;
  const others = new RegExp(`[${[...own.keys()].join("").replace("-", "\\-")}]`, "g");
  return (text) => text.replace(others, (sign) => own.get(sign)!);
}
