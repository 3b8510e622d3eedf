type Words = [readonly string[], readonly string[]];

/**
 * Two different words over these symbols that are the same text, such as `1 0` and `10`, if there
 * are any. This is the test of Sardinas and Patterson: one word is ahead by some text, and the
 * other tries to catch up. Each such text is a suffix of a symbol, and is tried once.
 */
export function wordsSpelledAlike(symbols: readonly string[]): Words | undefined {
  const leads = new Map<string, Words>();
  const known = new Set(symbols);
  for (const symbol of symbols) {
    for (let length = 1; length < symbol.length; length++) {
      const prefix = symbol.slice(0, length);
      if (known.has(prefix)) leads.set(symbol.slice(length), [[symbol], [prefix]]);
    }
  }
  const reach = (lead: string, words: Words): void => {
    if (!leads.has(lead)) leads.set(lead, words);
  };
  for (const [lead, [ahead, behind]] of leads) {
    if (known.has(lead)) return [ahead, [...behind, lead]];
    for (const symbol of symbols) {
      if (lead.startsWith(symbol)) reach(lead.slice(symbol.length), [ahead, [...behind, symbol]]);
      if (symbol.startsWith(lead)) reach(symbol.slice(lead.length), [[...behind, symbol], ahead]);
    }
  }
  return undefined;
}
