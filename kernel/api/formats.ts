import { renderText } from "../render/text";
import type { View } from "../view/model";
import type { MimeBundle } from "./mime-bundle";

export const viewToText = renderText;
export declare function viewToHtml(view: View): string;
export declare function viewToSvg(view: View): string;
export declare function viewToLatex(view: View, options: { standalone?: boolean }): string;
export declare function viewToTikz(view: View): string;
export declare function viewToDot(view: View): string;

export function viewToBundle(view: View): MimeBundle {
  return { "text/plain": renderText(view) };
}
