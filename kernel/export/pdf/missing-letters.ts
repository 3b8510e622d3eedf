import { platform } from "../../platform/platform";
import { PRELUDE } from "../../render/typst/prelude";
import { string } from "../../render/typst/syntax";

/** Latin, Greek, Cyrillic and the usual signs are in the built-in fonts. */
const RARE = /[^\0-\u024f\u0391-\u03c9\u0400-\u045f\u2000-\u22ff✓✗⟨⟩␣□\p{M}\p{Cf}]/gu;
/** No font has this one, so it shows what a missing letter looks like. */
const UNASSIGNED = "\u{10fffd}";

/** The characters of `text` for which there is no font on this machine. */
export function missingLetters(text: string): string[] {
  const rare = [...new Set(text.match(RARE))];
  if (rare.length === 0) return [];
  const { hasLetter } = platform("typesetter");
  if (hasLetter) return rare.filter((letter) => !hasLetter(letter));
  const boxes = [UNASSIGNED, ...rare].map((letter) => `#box(${string(letter)})`);
  const svg = platform("typesetter").svg(
    `${PRELUDE}#set page(height: auto)\n${boxes.join(" \\\n")}`,
  );
  const texts = svg.split('<g class="typst-text"').slice(1);
  const [missing, ...glyphs] = texts.map((group) => /href="#(\w+)"/.exec(group)?.[1]);
  return glyphs.length === rare.length ? rare.filter((_, index) => glyphs[index] === missing) : [];
}
