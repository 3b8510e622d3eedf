const NOT_SYNTAX = /^[ \t]*%[a-z]{4,}(?!\S).*|"[^"\r\n]*"|'[^'\r\n]*'|<[^<>\r\n]*>|;.*/gm;

/**
 * A text with its strings emptied and its `%` lines removed. What may be a comment becomes `;c` if
 * it is words, `;=` if it is like a rule, and otherwise `;`.
 */
export function abnfSkeleton(text: string): string {
  return text.replace(NOT_SYNTAX, (piece) => {
    if (piece[0] !== ";") return { '"': '""', "'": "''", "<": "<>" }[piece[0]] ?? "";
    if (/^;\s*[\w-]+\s*(?:=|->|→|:)/.test(piece)) return ";=";
    return /^;+\s*\w/.test(piece) ? ";c" : ";";
  });
}

/** Whether a text has rules with `=`, a value such as `%x41`, and no sign of another EBNF. */
export function isSurelyAbnf(text: string): boolean {
  if (!/%[xdbsi]/i.test(text)) return false;
  const skeleton = abnfSkeleton(text);
  return (
    /^[ \t]*[A-Za-z][\w-]*[ \t]*=(?![=>])/m.test(skeleton) &&
    /[\s=/([*\d]%(?:x[\da-f]{2}|d\d|b[01]|[si]"")/i.test(skeleton) &&
    !/[{}]|::=|->|\(\* |\/\* |\/\//.test(skeleton)
  );
}
