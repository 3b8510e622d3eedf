import { withMacrosExpanded } from "./macros";
import { withoutMarkdown } from "./markdown";
import { OUTSIDE_NOTATION } from "./quoted";
import { Source } from "./source";
import { TYPESET_LETTER } from "./spelling";

const TYPESET = new RegExp(`${OUTSIDE_NOTATION}|(${TYPESET_LETTER.source})`, "gmu");

let takesVerbatim = false;

/** Whether the text that is being read holds no LaTeX, Markdown or letters from a PDF. */
export const isVerbatim = (): boolean => takesVerbatim;

/** Runs a reader with no clean-up of pasted text. */
export function verbatim<Value>(read: () => Value): Value {
  takesVerbatim = true;
  try {
    return read();
  } finally {
    takesVerbatim = false;
  }
}

/** Where every reader starts: the typed text after the clean-up that is the same in all notations. */
export function pastedSource(text: string): Source {
  if (takesVerbatim) return Source.of(text);
  return withMacrosExpanded(withoutMarkdown(withPlainLetters(Source.of(text))));
}

/** `𝑎` is `a` and `ﬁ` is `fi`, unless two forms of one letter are used, which may be two symbols. */
function withPlainLetters(source: Source): Source {
  if (!TYPESET_LETTER.test(source.text)) return source;
  const forms = new Map<string, Set<string>>();
  for (const [, letter] of source.text.matchAll(TYPESET)) {
    const plain = letter?.normalize("NFKC");
    if (letter) forms.set(plain, (forms.get(plain) ?? new Set<string>()).add(letter));
  }
  return source.replace(TYPESET, ([found, letter]) => {
    const plain = letter?.normalize("NFKC");
    return forms.get(plain)?.size === 1 ? plain : found;
  });
}
