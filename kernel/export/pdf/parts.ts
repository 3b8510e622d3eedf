import { renderText } from "../../render/text";
import { NOTHING, sequence } from "../../render/typst/syntax";
import { renderTypst } from "../../render/typst/typst";
import type { Part } from "../publication";
import { typstCode, typstPrinted } from "./code";
import { type ProseContext, typstProse } from "./prose";

/** `sticky` keeps the end of the parts on the page of what follows them. */
export function partsContent(
  parts: readonly Part[],
  context: ProseContext,
  sticky: boolean = false,
): string {
  const { room, warn, checked } = context;
  const gap = sticky ? NOTHING : "after-output";
  const partContent = (part: Part, index: number): string => {
    const isLast = index === parts.length - 1;
    const held = (content: string): string => (sticky && isLast ? `lead-in(${content})` : content);
    switch (part.kind) {
      case "prose":
        return held(sequence([typstProse(part.prose, context), "parbreak()"]));
      case "code":
        return typstCode(part.code, "typescript", !isLast);
      case "text":
        return sequence([held(typstPrinted(part.text, part.error)), gap]);
      case "folded":
        return partsContent(part.parts, context);
      case "captioned": {
        const caption = `caption(${typstProse(part.caption, context)})`;
        return sequence([partsContent(part.parts, context, true), caption]);
      }
      case "view":
        try {
          const view = renderTypst(part.view, room, {
            centered: true,
            sticky: sticky && isLast,
            warn,
          });
          return sequence([checked(view), gap]);
        } catch (error) {
          warn(`An output cannot be set (${(error as Error).message}), so it is printed as text.`);
          return typstPrinted(renderText(part.view));
        }
    }
  };
  return sequence(parts.map(partContent), "\n");
}
