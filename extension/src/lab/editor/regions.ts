import { language, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { Kind } from "../../../../kernel/kinds/kind";
import { kindNamed } from "../../../../kernel/kinds/table";
import type { TextRange } from "../../../../kernel/theory/core/errors";
import { type Magic, magicOf } from "../magic";

/** A stretch of a cell that is written in one of our notations. */
export interface Region extends TextRange {
  readonly kind: Kind;
  readonly magic?: Magic;
  /** The `${…}` of a template, which stay TypeScript. */
  readonly holes: readonly TextRange[];
}

/** The body of a magic cell, or the templates that have one of our tags. */
export function regionsOf(state: EditorState): Region[] {
  if (state.facet(language)?.name !== "typescript") return [];
  const { length } = state.doc;
  const magic = magicOf(state.doc.toString());
  if (magic) {
    const from = Math.min(magic.lineEnd + 1, length);
    return [{ kind: magic.kind, magic, from, to: length, holes: [] }];
  }
  const regions: Region[] = [];
  syntaxTree(state).iterate({
    enter({ name, node }) {
      if (name !== "TaggedTemplateExpression") return;
      const template = node.getChild("TemplateString")!;
      const kind = kindNamed(
        state
          .sliceDoc(node.from, template.from)
          .replace(/^nerode\./, "")
          .trim(),
      );
      if (!kind) return;
      const from = template.from + 1;
      const isClosed = template.to > from && state.sliceDoc(template.to - 1, template.to) === "`";
      const holes = template.getChildren("Interpolation");
      regions.push({ kind, from, to: isClosed ? template.to - 1 : template.to, holes });
    },
  });
  return regions;
}
